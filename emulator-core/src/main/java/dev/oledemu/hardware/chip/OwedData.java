package dev.oledemu.hardware.chip;

import dev.oledemu.model.Traffic;

/**
 * Data bytes that have landed one by one, and are not yet in RAM. They go to adjacent columns, and
 * no row needs their page before {@link #untilNs}, so they can be stored and reported as one run.
 * Time is owed with them, as rows are by the scan, whoever sets it.
 */
public final class OwedData {
  /** Short enough that no pause which matters to a rule can hide within a run. */
  private static final long LONGEST_NS = 1_000_000;

  private static final long CLOSED = -1;

  /** The pace of a host whose bytes cannot be timed by a simple sum. No run lasts as long. */
  public static final long NO_PACE = 2 * LONGEST_NS;

  /** The chip's present time. */
  long nowNs;

  /** Where in the input the present event is. */
  long place;

  final byte[] bytes;
  int count;
  long firstNs;
  long lastNs;
  long firstPlace;
  long lastPlace;
  private int countAtPlace;
  private long untilNs = CLOSED;
  private int room;
  private long paceNs = NO_PACE;
  private boolean isBypassed;

  OwedData(int capacity) {
    bytes = new byte[capacity];
  }

  /** Takes a byte, or returns false if those before it must be stored first. */
  boolean offer(long timeNs, int value) {
    int at = count;
    if (at >= room || timeNs > untilNs) {
      return false;
    }
    bytes[at] = (byte) value;
    count = at + 1;
    lastNs = timeNs;
    nowNs = timeNs;
    return true;
  }

  /** The same for a byte that takes the host's time for a word, from now. */
  public boolean offer(int value) {
    return offer(nowNs + paceNs, value);
  }

  /** Lets time pass, or returns false if the bytes must be stored first. */
  public boolean pass(long timeNs) {
    if (timeNs > untilNs || timeNs < nowNs) {
      return false;
    }
    nowNs = timeNs;
    return true;
  }

  public long nowNs() {
    return nowNs;
  }

  public long place() {
    return place;
  }

  public void moveTo(long newPlace) {
    notePlace();
    place = newPlace;
  }

  /** Done when the place is left, so that a byte need not store it. */
  private void notePlace() {
    lastPlace = count > countAtPlace ? place : lastPlace;
    countAtPlace = count;
  }

  public void setPace(long wordNs) {
    paceNs = wordNs;
  }

  /** From now on, somebody must hear of every word and pause by itself. */
  void bypass() {
    isBypassed = true;
  }

  boolean isBypassed() {
    return isBypassed;
  }

  void open(long timeNs, int room, long undisturbedUntilNs) {
    this.room = room;
    firstNs = timeNs;
    firstPlace = place;
    untilNs = Math.min(undisturbedUntilNs, Math.min(timeNs + LONGEST_NS, Traffic.MAX_TIME_NS));
  }

  /** Returns how many bytes there were. */
  int close() {
    notePlace();
    int closed = count;
    countAtPlace = 0;
    count = 0;
    room = 0;
    untilNs = CLOSED;
    return closed;
  }
}
