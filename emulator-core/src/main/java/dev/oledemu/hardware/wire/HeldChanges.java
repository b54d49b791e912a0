package dev.oledemu.hardware.wire;

/** Changes that a filter holds back and may amend, to be passed on with their own times. */
final class HeldChanges {
  private final LevelListener next;
  private final long[] times;
  private final long[] levels;
  private final long[] places;
  private int count;
  private long passed;

  HeldChanges(int capacity, LevelListener next) {
    this.next = next;
    times = new long[capacity];
    levels = new long[capacity];
    places = new long[capacity];
  }

  void begin(long first) {
    passed = first;
    next.begin(first);
  }

  int count() {
    return count;
  }

  boolean isFull() {
    return count == times.length;
  }

  long timeNs(int index) {
    return times[index];
  }

  long after(int index) {
    return levels[index];
  }

  long before(int index) {
    return index == 0 ? passed : levels[index - 1];
  }

  /** The lines that this change moves. */
  long moved(int index) {
    return before(index) ^ after(index);
  }

  void add(long timeNs, long after, long place) {
    times[count] = timeNs;
    levels[count] = after;
    places[count++] = place;
  }

  void amend(int index, long after) {
    levels[index] = after;
  }

  /** Passes on a change without holding it. None may be held. */
  void bypass(long timeNs, long after, long place) {
    passed = after;
    next.change(timeNs, after, place);
  }

  /** Passes on the oldest change not yet passed, unless amending has left nothing of it. */
  void pass(int index) {
    if (levels[index] != passed) {
      passed = levels[index];
      next.change(times[index], passed, places[index]);
    }
  }

  void clear() {
    count = 0;
  }
}
