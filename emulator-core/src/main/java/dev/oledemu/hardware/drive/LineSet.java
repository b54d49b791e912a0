package dev.oledemu.hardware.drive;

/**
 * A set of up to 128 rows, columns or scan lines. It is quicker to clear and search than a BitSet.
 */
public final class LineSet {
  /** What {@link #next} gives when there is no more. It is above every member. */
  public static final int END = 2 * Long.SIZE;

  private long low;
  private long high;

  public void clear() {
    low = 0;
    high = 0;
  }

  public void add(int member) {
    addBits(member, 1);
  }

  /**
   * Adds a member for each set bit, counting from {@code first}. They must not pass a multiple of
   * 64.
   */
  public void addBits(int first, long bits) {
    if (first < Long.SIZE) {
      low |= bits << first;
    } else {
      high |= bits << (first - Long.SIZE);
    }
  }

  public boolean isEmpty() {
    return (low | high) == 0;
  }

  /** The first member from this one on, or {@link #END}. */
  public int next(int from) {
    long rest = from < Long.SIZE ? low >>> from : 0;
    if (rest != 0) {
      return from + Long.numberOfTrailingZeros(rest);
    }
    int start = Math.max(from, Long.SIZE);
    rest = start < END ? high >>> (start - Long.SIZE) : 0;
    return rest == 0 ? END : start + Long.numberOfTrailingZeros(rest);
  }
}
