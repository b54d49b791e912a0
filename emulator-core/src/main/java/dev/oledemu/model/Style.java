package dev.oledemu.model;

/** The ways to draw a frame. */
public enum Style {
  /**
   * Exactly which pixels were driven: black or white, or the level in RAM widened by repeating its
   * bits. Contrast, fading and the grey table make no difference.
   */
  PIXELS,
  /** The light given, in the panel's colours. The panel's usual set-up is full white. */
  LIGHT
}
