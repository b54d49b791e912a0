package dev.oledemu.diagnosis.search;

/** Brings the colours of a user's picture to those that a panel can show. */
public final class Colours {
  private Colours() {}

  /** A colour cut to RGB565, and widened again by repeating its high bits. */
  public static int asShown(int rgb) {
    int redAndBlue = rgb & 0xF800F8;
    int green = rgb & 0xFC00;
    return redAndBlue | (redAndBlue >> 5 & 0x070007) | green | (green >> 6 & 0x0300);
  }
}
