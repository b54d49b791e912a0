package dev.oledemu.cli.output.terminal;

import dev.oledemu.cli.output.picture.Blend;
import dev.oledemu.cli.output.picture.Rgb;

/**
 * A cell's pixels in the two colours that a character can have.
 *
 * @param mask a bit for each pixel that takes the foreground, which is the brighter colour
 */
record TwoColours(int mask, int foreground, int background) {
  /** Each pixel joins the nearer of the two that differ most. */
  static TwoColours of(int... pixels) {
    int bright = pixels[0];
    int dark = pixels[0];
    for (int one : pixels) {
      for (int other : pixels) {
        if (luma(one) >= luma(other) && distance(one, other) > distance(bright, dark)) {
          bright = one;
          dark = other;
        }
      }
    }
    Blend foreground = new Blend();
    Blend background = new Blend();
    int mask = 0;
    for (int i = 0; i < pixels.length; i++) {
      if (distance(pixels[i], bright) < distance(pixels[i], dark)) {
        mask |= 1 << i;
        foreground.add(pixels[i], 1);
      } else {
        background.add(pixels[i], 1);
      }
    }
    return new TwoColours(mask, foreground.mean(), background.mean());
  }

  private static int luma(int rgb) {
    return 3 * Rgb.red(rgb) + 6 * Rgb.green(rgb) + Rgb.blue(rgb);
  }

  private static int distance(int one, int other) {
    return Math.abs(Rgb.red(one) - Rgb.red(other))
        + Math.abs(Rgb.green(one) - Rgb.green(other))
        + Math.abs(Rgb.blue(one) - Rgb.blue(other));
  }
}
