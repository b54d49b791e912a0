package dev.oledemu.capture.wave;

/** Moves the bits of a sample to the lines that a scan asked for, with one lookup a byte. */
public final class Routing {
  private final long[] table = new long[Long.BYTES << Byte.SIZE];
  private final long used;

  /** Takes, for each line, the bit of a sample that goes there or {@link Signals#NO_CHANNEL}. */
  public Routing(int[] bits) {
    long mask = 0;
    for (int line = 0; line < bits.length; line++) {
      int bit = bits[line];
      if (bit != Signals.NO_CHANNEL) {
        mask |= 1L << bit;
        for (int value = 0; value < 256; value++) {
          table[bit / Byte.SIZE * 256 + value] |= ((value >> (bit % Byte.SIZE)) & 1L) << line;
        }
      }
    }
    used = mask;
  }

  /** The bits of a sample that go to some line. */
  public long used() {
    return used;
  }

  /** The levels of the lines. */
  public long route(long sample) {
    long levels = table[(int) sample & 0xFF];
    int row = 256;
    for (long rest = (sample & used) >>> Byte.SIZE; rest != 0; rest >>>= Byte.SIZE) {
      levels |= table[row + ((int) rest & 0xFF)];
      row += 256;
    }
    return levels;
  }
}
