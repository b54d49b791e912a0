package dev.oledemu.model;

import dev.oledemu.text.Text;

/** Why some of the traffic is missing from an input. */
public enum Loss {
  /** The sample rate is too low to show every clock pulse. */
  UNDERSAMPLED,
  /** The clocks do not add up to whole words, though the rate is high enough. */
  CLOCKS,
  /** A line that may hold traffic could not be read. */
  LINE,
  /** Source code that may send traffic could not be followed. */
  CODE;

  /** The name in logs, such as {@code undersampled}. */
  public String id() {
    return Text.id(this);
  }
}
