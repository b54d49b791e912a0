package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Interrupt;
import dev.oledemu.cli.output.picture.Painter;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a moving picture and a caption on the terminal's alternate screen, and leaves the last
 * picture behind on the normal screen. Where the cursor cannot move, the pictures follow one
 * another.
 */
final class Screen implements AutoCloseable {
  private static final String ENTER = "\033[?1049h\033[?25l\033[2J";
  private static final String LEAVE = Ink.RESET + "\033[?25h\033[?1049l";

  private final PrintWriter out;
  private final Abilities terminal;
  private final Renderer renderer;
  private final Painter painter;
  private final Interrupt.Scope restoration;
  private @Nullable Frame shown;
  private List<String> lines = List.of();
  private String caption = "";
  private boolean left;

  Screen(Console console, Painter painter) {
    this.out = console.out();
    this.terminal = Abilities.of(console.terminal());
    this.renderer = Renderer.of(console, terminal);
    this.painter = painter;
    restoration = console.interrupt().finallyRun(this::leave);
  }

  boolean isInteractive() {
    return terminal.movesCursor();
  }

  synchronized boolean shows(Frame frame) {
    return Objects.equals(frame, shown);
  }

  /** False when nobody reads the output any more, or the user has pressed Ctrl-C. */
  synchronized boolean show(Frame frame, String newCaption) {
    if (left) {
      return false;
    }
    if (terminal.movesCursor()) {
      redraw(frame, newCaption);
    } else if (!shows(frame)) {
      renderer.still(painter.paint(frame)).forEach(out::println);
    }
    shown = frame;
    return !out.checkError();
  }

  @Override
  public void close() {
    restoration.close();
  }

  private void redraw(Frame frame, String newCaption) {
    int height = lines.size();
    if (!shows(frame)) {
      List<String> next = renderer.moving(painter.paint(frame), Math.max(1, terminal.rows() - 1));
      out.print(shown == null ? ENTER : "");
      if (shown != null && next.size() != height) {
        out.print(Redraw.clearFrom(0));
        lines = List.of();
      }
      out.print(Redraw.changes(0, lines, next));
      lines = next;
    }
    if (!newCaption.equals(caption) || lines.size() != height) {
      caption = newCaption;
      int length = Math.min(caption.length(), terminal.columns() - 1);
      out.print(Redraw.at(lines.size()) + caption.substring(0, length) + "\033[K");
    }
  }

  private synchronized void leave() {
    if (!left && terminal.movesCursor() && shown != null) {
      out.print(renderer.removal() + LEAVE);
      renderer.still(painter.paint(shown)).forEach(out::println);
      out.flush();
    }
    left = true;
  }
}
