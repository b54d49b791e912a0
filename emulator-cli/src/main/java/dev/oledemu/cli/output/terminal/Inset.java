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

  private final Console console;
  private final Abilities terminal;
  private List<String> lines = List.of();
  private @Nullable Frame shown;

  public Inset(Console console) {
    this.console = console;
    terminal = Abilities.of(console.terminal());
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
    List<String> next = TextPicture.lines(picture, terminal, terminal.rows() - TEXT_ROWS);
    StringBuilder text = new StringBuilder();
    int above = terminal.rows() - next.size();
    if (next.size() != lines.size()) {
      close();
      // Index, unlike a line feed, scrolls without leaving the column.
      text.append("\033D".repeat(next.size())).append("\033[").append(next.size()).append('A');
      text.append(SAVE_CURSOR).append("\033[1;").append(above).append('r').append(RESTORE_CURSOR);
    }
    for (int row = 0; row < next.size(); row++) {
      if (lines.isEmpty() || !next.get(row).equals(lines.get(row))) {
        text.append(SAVE_CURSOR)
            .append(at(above + row))
            .append(next.get(row))
            .append("\033[K")
            .append(RESTORE_CURSOR);
      }
    }
    lines = next;
    send(text.toString());
  }

  /** Takes the picture away, and gives the whole terminal back. */
  @Override
  public void close() {
    if (!lines.isEmpty()) {
      send(SAVE_CURSOR + "\033[r" + at(terminal.rows() - lines.size()) + "\033[J" + RESTORE_CURSOR);
      lines = List.of();
    }
  }

  private static String at(int row) {
    return "\033[" + (row + 1) + ";1H";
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
