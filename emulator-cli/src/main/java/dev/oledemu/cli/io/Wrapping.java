package dev.oledemu.cli.io;

import java.util.ArrayList;
import java.util.List;

/** Fits text to the terminal. */
public final class Wrapping {
  public static final int UNLIMITED = Integer.MAX_VALUE / 2;

  private Wrapping() {}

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
