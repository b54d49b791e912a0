package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.picture.Painter;
import java.io.Closeable;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shows a moving picture on the terminal's alternate screen, and leaves the last one behind on the
 * normal screen. Where the cursor cannot move, the pictures follow one another.
 */
final class Screen implements Closeable {
  private static final String ENTER = "\033[?1049h\033[?25l\033[2J";
  private static final String LEAVE = Ink.RESET + "\033[?25h\033[?1049l";

  private final PrintWriter out;
  private final Abilities terminal;
  private final Painter painter;
  private @Nullable Frame shown;
  private List<String> lines = List.of();
  private boolean closed;

  /** Ends the play when nobody reads the output any more, or the user has pressed Ctrl-C. */
  static final class Gone extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  Screen(Console console, Painter painter) {
    this.out = console.out();
    this.terminal = Abilities.of(console.terminal());
    this.painter = painter;
    if (terminal.movesCursor()) {
      Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    }
  }

  synchronized void show(Frame frame) {
    if (closed) {
      throw new Gone();
    }
    if (Objects.equals(frame, shown)) {
      return;
    }
    int rows = terminal.movesCursor() ? terminal.rows() : Abilities.UNLIMITED;
    List<String> next = TextPicture.lines(painter.paint(frame), terminal, rows);
    if (terminal.movesCursor()) {
      redraw(next);
    } else {
      next.forEach(out::println);
    }
    shown = frame;
    lines = next;
    if (out.checkError()) {
      throw new Gone();
    }
  }

  @Override
  public synchronized void close() {
    if (!closed && terminal.movesCursor() && shown != null) {
      out.print(LEAVE);
      lines.forEach(out::println);
      out.flush();
    }
    closed = true;
  }

  private void redraw(List<String> next) {
    out.print(shown == null ? ENTER : "");
    for (int row = 0; row < next.size(); row++) {
      if (shown == null || !next.get(row).equals(lines.get(row))) {
        out.print("\033[" + (row + 1) + ";1H" + next.get(row));
      }
    }
  }
}
