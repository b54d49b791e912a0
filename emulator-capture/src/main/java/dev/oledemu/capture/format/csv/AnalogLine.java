package dev.oledemu.capture.format.csv;

/** Follows one column of volts through a scan, and counts the pulses that fall short. */
final class AnalogLine {
  private final Threshold threshold;
  private boolean started;
  private boolean high;
  private boolean settled;
  private boolean halfWay;
  private long runts;
  private long firstRuntLine;

  AnalogLine(Threshold threshold) {
    this.threshold = threshold;
  }

  /** Takes the next sample, and gives the level. */
  boolean isHigh(double volts, long line) {
    boolean now = started ? threshold.isHigh(volts, high) : threshold.startsHigh(volts);
    started = true;
    if (now != high) {
      high = now;
      settled = false;
      halfWay = false;
    }
    if (threshold.isSettled(volts, high)) {
      if (halfWay && runts++ == 0) {
        firstRuntLine = line;
      }
      settled = true;
      halfWay = false;
    } else {
      halfWay |= settled && threshold.isHalfWay(volts, high);
    }
    return high;
  }

  long runts() {
    return runts;
  }

  long firstRuntLine() {
    return firstRuntLine;
  }
}
