package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a moving picture at the foot of the terminal, while other output scrolls above it. */
public final class Inset implements Closeable {
  /** What is left for the program's own output, at least. */
  private static final int TEXT_ROWS = 5;

  private static final String SAVE_CURSOR = "\0337";
  private static final String RESTORE_CURSOR = "\0338";
  private static final String NO_MARGINS = "\033[r";

  private final Console console;
  private final Abilities terminal;
  private final Renderer renderer;
  private List<String> lines = List.of();
  private @Nullable Frame shown;

  /** This may ask the terminal what it can do, so it comes before the program starts. */
  public Inset(Console console) {
    this.console = console;
    terminal = Abilities.of(console.terminal());
    Renderer best = Renderer.of(console, terminal);
    renderer = best.keepsToMargins() ? best : new TextRenderer(terminal);
  }

  /** Whether there is a terminal to show anything on. */
  public boolean isVisible() {
    return terminal.movesCursor() && terminal.rows() > 2 * TEXT_ROWS;
  }

  public void show(Frame picture) {
    if (Objects.equals(picture, shown)) {
      return;
    }
    shown = picture;
    List<String> next = renderer.moving(picture, room());
    StringBuilder text = new StringBuilder();
    int above = terminal.rows() - next.size();
    if (next.size() != lines.size()) {
      close();
      // Index, unlike a line feed, scrolls without leaving the column.
      text.append("\033D".repeat(next.size())).append("\033[").append(next.size()).append('A');
      text.append(renderer.beforeMargins());
    }
    // The margins are lifted meanwhile, because an image drawn below them may scroll what is
    // within.
    text.append(SAVE_CURSOR + NO_MARGINS)
        .append(lines.isEmpty() ? Redraw.clearFrom(above) : "")
        .append(Redraw.changes(above, lines, next))
        .append("\033[1;" + above + "r" + RESTORE_CURSOR);
    lines = next;
    send(text.toString());
  }

  /** Takes the picture away, and gives the whole terminal back. */
  @Override
  public void close() {
    if (!lines.isEmpty()) {
      send(
          renderer.removal()
              + SAVE_CURSOR
              + NO_MARGINS
              + Redraw.clearFrom(terminal.rows() - lines.size())
              + RESTORE_CURSOR);
      lines = List.of();
    }
  }

  /** Text needs every row that it can get, but pixels are legible in half of them. */
  private int room() {
    return renderer instanceof ImageRenderer ? terminal.rows() / 2 : terminal.rows() - TEXT_ROWS;
  }

  /** In one write, which the program's own output cannot split. */
  private void send(String text) {
    try {
      console.rawOut().write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException terminalIsGone) {
      return;
    }
  }
}
