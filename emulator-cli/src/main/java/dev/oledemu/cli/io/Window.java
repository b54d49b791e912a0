package dev.oledemu.cli.io;

import java.util.Optional;

/**
 * The size of what standard output leads to, in characters.
 *
 * @param columns from COLUMNS, or else from the terminal
 * @param rows from LINES, or else from the terminal
 */
public record Window(Optional<Integer> columns, Optional<Integer> rows) {
  public static Window of(Terminal terminal) {
    Optional<Integer> columns = count(terminal.environment().getOrDefault("COLUMNS", ""));
    Optional<Integer> rows = count(terminal.environment().getOrDefault("LINES", ""));
    if (!terminal.onOutput() || (columns.isPresent() && rows.isPresent())) {
      return new Window(columns, rows);
    }
    String[] size = Stty.run("size").split(" ", -1);
    return new Window(
        columns.or(() -> count(size[size.length - 1])), rows.or(() -> count(size[0])));
  }

  private static Optional<Integer> count(String text) {
    return text.matches("[1-9][0-9]{0,4}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
  }
}
