package dev.oledemu.hardware.panel;

import java.util.Arrays;

/**
 * Turns a picture in which each pixel is the byte of RAM that holds it into one of 00h and FFh.
 *
 * <p>That is two loops over the whole picture with one index for all arrays, the only shape of loop
 * over bytes that Java 17 turns into vector instructions.
 */
final class BitSpreader {
  private final int width;

  /** For each pixel, the bit of its byte to keep, or 0 in a dark row. */
  private final byte[] masks;

  BitSpreader(int width, int height) {
    this.width = width;
    this.masks = new byte[width * height];
  }

  void keep(int y, int mask) {
    if (masks[y * width] != (byte) mask) {
      Arrays.fill(masks, y * width, (y + 1) * width, (byte) mask);
    }
  }

  /** Negating a single bit sets the sign, and the shift spreads the sign over the byte. */
  void spread(byte[] pixels) {
    byte[] kept = masks;
    for (int i = 0; i < kept.length; i++) {
      pixels[i] = (byte) -(pixels[i] & kept[i]);
    }
    for (int i = 0; i < kept.length; i++) {
      pixels[i] = (byte) (pixels[i] >> 7);
    }
  }
}
