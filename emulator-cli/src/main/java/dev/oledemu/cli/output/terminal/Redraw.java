package dev.oledemu.cli.output.terminal;

import java.util.List;

/** Escape sequences that change a part of the screen. Rows count from 0. */
final class Redraw {
  private Redraw() {}

  /** Writes only the lines that differ from the old ones. */
  static String changes(int top, List<String> old, List<String> next) {
    StringBuilder text = new StringBuilder();
    for (int row = 0; row < next.size(); row++) {
      if (row >= old.size() || !next.get(row).equals(old.get(row))) {
        text.append(at(top + row)).append(next.get(row));
      }
    }
    return text.toString();
  }

  static String clearFrom(int row) {
    return at(row) + "\033[J";
  }

  static String at(int row) {
    return "\033[" + (row + 1) + ";1H";
  }
}
