package dev.oledemu.bench;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The yardsticks: System.arraycopy of as many bytes as a frame's pixels. */
@State(Scope.Thread)
public class CopyBenchmark {
  private final byte[] smallFrom = new byte[8 * 1024];
  private final byte[] smallTo = new byte[8 * 1024];
  private final byte[] largeFrom = new byte[24 * 1024];
  private final byte[] largeTo = new byte[24 * 1024];

  @Benchmark
  public byte[] copy8KiB() {
    System.arraycopy(smallFrom, 0, smallTo, 0, smallFrom.length);
    return smallTo;
  }

  @Benchmark
  public byte[] copy24KiB() {
    System.arraycopy(largeFrom, 0, largeTo, 0, largeFrom.length);
    return largeTo;
  }
}
