package dev.oledemu.model;

/**
 * A few words of traffic, written as a statement of a log.
 *
 * @param side what it shows
 * @param place the line or sample of the input, or 0
 * @param text such as {@code i2c 3C 00 A8 3F}, with {@code ...} where words are left out
 * @param markStart where in the text the words that matter begin
 * @param markEnd where they end; equal to {@code markStart} if there are none
 */
public record Quote(Side side, long place, String text, int markStart, int markEnd) {
  /** What a quote shows. */
  public enum Side {
    /** The words that a finding is about. */
    CULPRIT,
    /** A line that its edit takes out. */
    BEFORE,
    /** A line that its edit puts in. */
    AFTER
  }
}
