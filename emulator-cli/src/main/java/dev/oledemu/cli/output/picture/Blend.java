package dev.oledemu.cli.output.picture;

/** The weighted mean of some colours. */
public final class Blend {
  private long red;
  private long green;
  private long blue;
  private long total;

  public void add(int rgb, int weight) {
    red += (long) Rgb.red(rgb) * weight;
    green += (long) Rgb.green(rgb) * weight;
    blue += (long) Rgb.blue(rgb) * weight;
    total += weight;
  }

  /** Black, if there are none. */
  public int mean() {
    return total == 0
        ? 0
        : Rgb.of((int) (red / total), (int) (green / total), (int) (blue / total));
  }
}
