package dev.oledemu.capture.format.csv;

/** How often a channel is at each voltage, to within 0.4%, in a fixed space whatever its range. */
final class Histogram {
  /** A bin is the top half of a float: its sign, its exponent and 7 more bits. */
  private static final int BINS = 1 << 16;

  /** So many samples at each extreme may be spikes. */
  private static final int SPIKES = 2;

  private static final int REFINEMENTS = 3;

  private final long[] counts = new long[BINS];
  private long total;
  private long overScale;
  private long underScale;

  /** The two voltages at which a channel rests. They are close together if it never switches. */
  record Rails(double low, double high) {
    double swing() {
      return high - low;
    }

    /** The voltage at a share of the way from low to high. */
    double at(double share) {
      return low + share * swing();
    }
  }

  /** A sample that was off the scale counts as the furthest that was on it. */
  void add(double volts) {
    if (Double.isFinite(volts)) {
      counts[binOf(volts)]++;
      total++;
    } else if (volts > 0) {
      overScale++;
    } else {
      underScale++;
    }
  }

  /**
   * The median on each side of the middle. Medians pass over ringing and slopes, and starting from
   * the extremes finds a level that is rare, as RES# low is.
   */
  Rails rails() {
    bringOnScale();
    if (total == 0) {
      return new Rails(0, 0);
    }
    long spikes = total > 100 ? SPIKES : 0;
    Rails rails = new Rails(ranked(spikes), ranked(total - 1 - spikes));
    for (int round = 0; round < REFINEMENTS && rails.swing() > 0; round++) {
      long below = Math.min(countUpTo(rails.at(0.5)), total - 1);
      rails = new Rails(ranked(below / 2), ranked(below + (total - below) / 2));
    }
    return rails;
  }

  double median() {
    return total == 0 ? 0 : ranked(total / 2);
  }

  private void bringOnScale() {
    if (total > 0) {
      int lowest = binOf(ranked(0));
      int highest = binOf(ranked(total - 1));
      counts[lowest] += underScale;
      counts[highest] += overScale;
      total += underScale + overScale;
      underScale = 0;
      overScale = 0;
    }
  }

  private long countUpTo(double volts) {
    long count = 0;
    for (int bin = binOf(volts); bin >= 0; bin--) {
      count += counts[bin];
    }
    return count;
  }

  private double ranked(long rank) {
    int bin = 0;
    for (long seen = counts[0]; seen <= rank; seen += counts[bin]) {
      bin++;
    }
    int half = bin >= BINS / 2 ? bin - BINS / 2 : BINS - 1 - bin;
    return Float.intBitsToFloat(half << 16 | 0x8000);
  }

  /** Bins are in the order of their voltages, so the negative ones are reversed. */
  private static int binOf(double volts) {
    int half = Float.floatToIntBits((float) volts) >>> 16;
    return half < BINS / 2 ? half + BINS / 2 : BINS - 1 - half;
  }
}
