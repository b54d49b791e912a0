package dev.oledemu.cli.output.picture;

/** Arithmetic on 0xRRGGBB colours. */
public final class Rgb {
  private Rgb() {}

  public static int of(int red, int green, int blue) {
    return red << 16 | green << 8 | blue;
  }

  public static int red(int rgb) {
    return rgb >> 16 & 0xFF;
  }

  public static int green(int rgb) {
    return rgb >> 8 & 0xFF;
  }

  public static int blue(int rgb) {
    return rgb & 0xFF;
  }

  /** The level of the strongest of the three colours. */
  public static int peak(int rgb) {
    return Math.max(red(rgb), Math.max(green(rgb), blue(rgb)));
  }

  static int dimmed(int rgb, double share) {
    return of((int) (red(rgb) * share), (int) (green(rgb) * share), (int) (blue(rgb) * share));
  }

  static int lighter(int one, int other) {
    return of(
        Math.max(red(one), red(other)),
        Math.max(green(one), green(other)),
        Math.max(blue(one), blue(other)));
  }
}
