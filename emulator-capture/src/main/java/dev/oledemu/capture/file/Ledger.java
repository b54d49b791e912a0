package dev.oledemu.capture.file;

import java.util.Arrays;

/**
 * Counts what one pass over an input could not use. Every line and every clock is either played or
 * entered here. It is cleared before each pass that plays, so a reader enters on every pass.
 */
public final class Ledger {
  /** What went unused. */
  public enum Entry {
    /** A line that is not traffic: a title, a message, another device's. */
    OTHER_LINE,
    /** A line or a statement that may hold bytes for the display, and could not be read. */
    LOST_LINE
  }

  private final long[] counts = new long[Entry.values().length];
  private final long[] firstPlaces = new long[counts.length];

  /** Enters one of a kind, at a line or a sample. */
  public void enter(Entry entry, long place) {
    enter(entry, place, 1);
  }

  public void enter(Entry entry, long place, long count) {
    if (counts[entry.ordinal()] == 0) {
      firstPlaces[entry.ordinal()] = place;
    }
    counts[entry.ordinal()] += count;
  }

  public long count(Entry entry) {
    return counts[entry.ordinal()];
  }

  public long firstPlace(Entry entry) {
    return firstPlaces[entry.ordinal()];
  }

  public void clear() {
    Arrays.fill(counts, 0);
  }
}
