package dev.oledemu.log;

import java.util.List;

/** An {@code expect} statement: a claim about the display at the point where it stands. */
public sealed interface Expectation {
  /** The statement's line, counted from 1. */
  long line();

  /** RAM holds these cells from {@code segment} on, in a page (a row on the SSD1331). */
  record Ram(long line, int page, int segment, List<Integer> cells) implements Expectation {}

  /** The last completed frame equals the PNG file of this name, beside the log. */
  record Picture(long line, String file) implements Expectation {}

  /** A pixel of the last completed frame gives this share of the panel's usual full light. */
  record Light(long line, int x, int y, double share) implements Expectation {}

  /** The display's info has this value under this key. */
  record Info(long line, String key, String value) implements Expectation {}
}
