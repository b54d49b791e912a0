package dev.oledemu.hardware.spec;

/** Straight lines through the few points that a datasheet gives of a setting. */
public final class Curve {
  private final double[] points;

  private Curve(double[] points) {
    this.points = points;
  }

  /** Takes a setting and its value in turn, for at least two rising settings. */
  static Curve through(double... points) {
    return new Curve(points.clone());
  }

  double lastSetting() {
    return points[points.length - 2];
  }

  /** The value at a setting, where that is a whole number. */
  public int wholeAt(int setting) {
    return (int) Math.round(at(setting));
  }

  /** The value at a setting. The last line runs on past the last point. */
  public double at(int setting) {
    int from = 0;
    while (from + 4 < points.length && setting > points[from + 2]) {
      from += 2;
    }
    double share = (setting - points[from]) / (points[from + 2] - points[from]);
    return points[from + 1] + share * (points[from + 3] - points[from + 1]);
  }
}
