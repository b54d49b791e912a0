package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.format.csv.Histogram.Rails;
import java.util.Locale;

/**
 * Turns a channel's voltage into a level, as a Schmitt trigger does.
 *
 * @param fallsBelow the voltage under which a high line goes low
 * @param risesAbove the voltage over which a low line goes high
 * @param description how it was chosen, for a note
 */
record Threshold(double fallsBelow, double risesAbove, String description) {
  /**
   * Shares of the swing. The gap outlasts noise on a slow rise, and is above the weak low with
   * which a display acknowledges (assumed).
   */
  private static final double FALL = 0.4;

  private static final double RISE = 0.6;

  /** Less is noise, even from a 10:1 probe that was set to 1:1. */
  private static final double LEAST_SWING = 0.15;

  /** No supply for these chips is lower, by a wide margin. */
  private static final double SURE_SWING = 0.9;

  /** A swing under this share of the widest is crosstalk from that channel. */
  private static final double CROSSTALK = 0.5;

  /** A swing under this share of its own high level is ripple on a supply or a steady line. */
  private static final double RIPPLE = 1.0 / 3;

  /** Takes the largest swing of any channel, beside which a small one is crosstalk. */
  static Threshold of(Histogram histogram, double widestSwing) {
    Rails rails = histogram.rails();
    double sure = Math.max(LEAST_SWING, Math.min(SURE_SWING, widestSwing * CROSSTALK));
    boolean isRipple = rails.swing() < rails.high() * RIPPLE;
    if (rails.swing() >= sure && !isRipple) {
      return new Threshold(
          rails.at(FALL),
          rails.at(RISE),
          "is low under %s and high over %s"
              .formatted(volts(rails.at(FALL)), volts(rails.at(RISE))));
    }
    boolean high = histogram.median() > sure;
    double never = high ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    return new Threshold(
        never, never, "stays " + (high ? "high" : "low") + ", near " + volts(histogram.median()));
  }

  boolean isHigh(double volts, boolean wasHigh) {
    return wasHigh ? volts >= fallsBelow : volts > risesAbove;
  }

  /** The level with nothing before it. */
  boolean startsHigh(double volts) {
    return volts > fallsBelow / 2 + risesAbove / 2;
  }

  /** Whether a line has got past the middle of its swing, and has not yet switched. */
  boolean isHalfWay(double volts, boolean isHigh) {
    return startsHigh(volts) != isHigh && Double.isFinite(fallsBelow);
  }

  /** Whether a line is well clear of switching. */
  boolean isSettled(double volts, boolean isHigh) {
    double margin = (risesAbove - fallsBelow) / 2;
    return isHigh ? volts > risesAbove + margin : volts < fallsBelow - margin;
  }

  private static String volts(double volts) {
    return String.format(Locale.ROOT, "%.2f V", Math.abs(volts) < 0.005 ? 0 : volts);
  }
}
