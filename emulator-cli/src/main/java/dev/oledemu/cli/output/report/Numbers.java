package dev.oledemu.cli.output.report;

import java.util.Arrays;

/** A list of numbers that is filled and emptied many times. */
final class Numbers {
  private long[] values = new long[1024];
  private int size;

  void add(long... more) {
    if (size + more.length > values.length) {
      values = Arrays.copyOf(values, 2 * values.length);
    }
    System.arraycopy(more, 0, values, size, more.length);
    size += more.length;
  }

  int size() {
    return size;
  }

  long[] drain() {
    long[] all = Arrays.copyOf(values, size);
    size = 0;
    return all;
  }
}
