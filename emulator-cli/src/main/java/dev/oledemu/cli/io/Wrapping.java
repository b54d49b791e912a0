package dev.oledemu.cli.io;

import java.util.ArrayList;
import java.util.List;

/** Fits text to the terminal. */
public final class Wrapping {
  public static final int UNLIMITED = Integer.MAX_VALUE / 2;

  private Wrapping() {}

  /** COLUMNS, or else the width of the terminal that standard output leads to. */
  public static int width(Terminal terminal) {
    String columns = terminal.environment().getOrDefault("COLUMNS", "");
    if (columns.isEmpty() && terminal.onOutput()) {
      columns = Stty.run("size").replaceFirst(".* ", "");
    }
    return columns.matches("[1-9][0-9]{0,4}") ? Integer.parseInt(columns) : UNLIMITED;
  }

  /** At least one line. They break at spaces, and within a word only if it is too long. */
  public static List<String> lines(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > width) {
      int space = text.lastIndexOf(' ', start + width);
      int end = space > start ? space : start + width;
      lines.add(text.substring(start, end));
      start = space > start ? end + 1 : end;
    }
    lines.add(text.substring(start));
    return lines;
  }
}
