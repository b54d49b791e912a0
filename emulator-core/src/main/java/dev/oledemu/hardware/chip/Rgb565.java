package dev.oledemu.hardware.chip;

/** A colour pixel: five bits of colour C, six of colour B, five of colour A. */
final class Rgb565 {
  static final int WHITE = 0xFFFF;

  private Rgb565() {}

  static int of(int c, int b, int a) {
    return (c & 0x1F) << 11 | (b & 0x3F) << 5 | (a & 0x1F);
  }

  static int colourC(int pixel) {
    return pixel >> 11;
  }

  static int colourB(int pixel) {
    return pixel >> 5 & 0x3F;
  }

  static int colourA(int pixel) {
    return pixel & 0x1F;
  }
}
