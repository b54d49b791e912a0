package dev.oledemu.model;

/** The ways to draw a frame. */
public enum Style {
  /**
   * Exactly which pixels were driven: black or white, or the SSD1331's RGB565 widened by repeating
   * its bits. Contrast and fading make no difference.
   */
  PIXELS,
  /** The light given, in the panel's colours. The panel's usual set-up is full white. */
  LIGHT
}
