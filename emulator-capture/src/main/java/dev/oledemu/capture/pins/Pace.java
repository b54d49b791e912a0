package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.LevelListener;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Measures the first pulses of a clock: how long they usually are, and how finely sampled. */
final class Pace implements LevelListener {
  private static final int PULSES = 512;

  /**
   * Just over a quarter of the usual pulse: one sample of four is a glitch, and one of three may be
   * real.
   */
  private static final double GLITCH_SHARE = 0.286;

  /**
   * A spike on data stays well under the clock's pulse, which is the shortest that a bit can be.
   */
  private static final double SPIKE_SHARE = 0.6;

  /** Ringing and crosstalk are over within this time (assumed). */
  private static final long LONGEST_GLITCH_NS = 100;

  private final long clock;
  private final long[][] widths = new long[2][PULSES];
  private int pulses;
  private long previous;
  private long edgeNs = -1;
  private long changeNs = -1;
  private long commonDivisorNs;
  private long shortestGapNs;

  Pace(long clock) {
    this.clock = clock;
  }

  @Override
  public void begin(long levels) {
    previous = levels;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    if (isSatisfied()) {
      return;
    }
    if (changeNs >= 0 && timeNs > changeNs) {
      long gapNs = timeNs - changeNs;
      commonDivisorNs = gcd(gapNs, commonDivisorNs);
      shortestGapNs = shortestGapNs == 0 ? gapNs : Math.min(gapNs, shortestGapNs);
    }
    changeNs = timeNs;
    if (((levels ^ previous) & clock) != 0) {
      if (edgeNs >= 0) {
        widths[pulses % 2][pulses / 2] = timeNs - edgeNs;
        pulses++;
      }
      edgeNs = timeNs;
    }
    previous = levels;
  }

  @Override
  public boolean isSatisfied() {
    return pulses == 2 * PULSES;
  }

  /** The edges seen, as far as they were needed. */
  int edges() {
    return edgeNs < 0 ? 0 : pulses + 1;
  }

  /** The usual time from one rising edge to the next. */
  long cycleNs() {
    return median(0) + median(1);
  }

  /** The longest pulse that is surely a glitch: very short in itself, and beside the usual one. */
  long glitchNs(long resolutionNs) {
    return Math.min((long) (usualNs() * GLITCH_SHARE), briefNs(resolutionNs));
  }

  /** The same for data. A bit can be as short as the clock's pulse, but mostly lasts its cycle. */
  long spikeNs(long resolutionNs) {
    long widthNs = (long) Math.min(cycleNs() * GLITCH_SHARE, usualNs() * SPIKE_SHARE);
    return Math.min(widthNs, briefNs(resolutionNs));
  }

  /**
   * The longest pulse that is short in itself. One that is caught by two samples can still be an
   * instant.
   */
  private static long briefNs(long resolutionNs) {
    return Math.max(2 * resolutionNs, LONGEST_GLITCH_NS);
  }

  /** The usual width of the shorter half of the cycle. */
  long usualNs() {
    return Math.min(median(0), median(1));
  }

  long shortestGapNs() {
    return shortestGapNs;
  }

  /** Whether the pulses vary as they do when the samples beat against the clock. */
  boolean isUneven() {
    long[] usual = {median(0), median(1)};
    long[] odd = new long[2];
    for (int i = 0; i < pulses; i++) {
      long widthNs = widths[i % 2][i / 2];
      odd[i % 2] += Math.abs(widthNs - usual[i % 2]) > 1 && widthNs <= 3 * usual[i % 2] + 2 ? 1 : 0;
    }
    // Pauses between bytes stretch one half of an eighth of the cycles.
    return Math.max(odd[0], odd[1]) * 12 > pulses || Math.min(odd[0], odd[1]) * 50 > pulses;
  }

  /** Whether more pulses are this short than glitches would explain. */
  boolean isOftenAsShortAs(long widthNs) {
    return 10 * IntStream.range(0, pulses).filter(i -> widths[i % 2][i / 2] <= widthNs + 1).count()
        > pulses;
  }

  /**
   * A time that the sample period cannot exceed, for a file that has only timestamps in units of
   * {@code tickNs}. Rounding to that unit can hide the period from the common divisor, but no two
   * changes come closer than a sample.
   */
  long resolutionNs(long tickNs) {
    return commonDivisorNs > tickNs ? commonDivisorNs : shortestGapNs + tickNs;
  }

  private long median(int half) {
    long[] sorted = Arrays.copyOf(widths[half], pulses / 2);
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
