package dev.oledemu.capture.bridge;

import java.util.Arrays;

/** A bus controller: the edges that it has yet to put on its clock and data lines. */
abstract class BusController {
  private static final long QUARTERS_NS = 250_000_000;

  /** The line of its clock. That of its data is the next. */
  private final int clockLine;

  private long[] times = new long[64];
  private int[] levels = new int[64];
  private int count;
  private int next;
  private long startNs;
  private long hz = 1;
  private long clocks;
  private boolean used;

  BusController(int clockLine) {
    this.clockLine = clockLine;
  }

  final long lines() {
    return 3L << clockLine;
  }

  final boolean isUsed() {
    return used;
  }

  long busyUntilNs() {
    return timeOf(0);
  }

  final boolean hasEdges() {
    return next < count;
  }

  final long nextEdgeNs() {
    return hasEdges() ? times[next] : Long.MAX_VALUE;
  }

  /** The levels of its lines after the next edge. */
  final long takeEdge() {
    return (long) levels[next++] << clockLine;
  }

  /** All earlier edges must have been taken. */
  final void begin(long timeNs, long clockHz) {
    startNs = timeNs;
    hz = clockHz;
    clocks = 0;
    used = true;
  }

  /** Sets both lines, some quarters of a period into the present clock. */
  final void draw(int quarters, int clock, int data) {
    if (!hasEdges()) {
      count = 0;
      next = 0;
    }
    if (count == times.length) {
      times = Arrays.copyOf(times, 2 * count);
      levels = Arrays.copyOf(levels, 2 * count);
    }
    times[count] = timeOf(quarters);
    levels[count++] = data << 1 | clock;
  }

  final void endClocks(int ended) {
    clocks += ended;
  }

  /** The time some quarters of a period after the start of the present clock. */
  final long timeOf(long quarters) {
    return startNs + (4 * clocks + quarters) * QUARTERS_NS / hz;
  }
}
