package dev.oledemu.diagnosis.search;

import java.util.Arrays;

/** What the glass shows, as 0xRRGGBB row by row. */
public final class Picture {
  private final int width;
  private final int[] pixels;

  /** Takes the array over, and drops the alpha. */
  public Picture(int width, int[] pixels) {
    this.width = width;
    this.pixels = pixels;
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] &= 0xFFFFFF;
    }
  }

  public int width() {
    return width;
  }

  public int height() {
    return pixels.length / width;
  }

  /** They are not to be changed. */
  public int[] pixels() {
    return pixels;
  }

  /** A pixel, or black outside the picture. */
  int at(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height() ? 0 : pixels[y * width + x];
  }

  boolean isDark() {
    return Arrays.stream(pixels).allMatch(pixel -> pixel == 0);
  }

  /**
   * How many pixels differ from those of a picture of the same size. No chip has over 6 bits a
   * colour.
   */
  int distance(Picture other) {
    int count = 0;
    for (int i = 0; i < pixels.length; i++) {
      count += ((pixels[i] ^ other.pixels[i]) & 0xFCFCFC) == 0 ? 0 : 1;
    }
    return count;
  }
}
