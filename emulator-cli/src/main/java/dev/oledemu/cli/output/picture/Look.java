package dev.oledemu.cli.output.picture;

import dev.oledemu.model.Style;

/** The values of {@code --style}. */
public enum Look {
  /** Exactly which pixels are on. */
  PIXELS,
  /** How bright they are, in the panel's colours. */
  LIGHT,
  /** That light behind the module's grid of pixels. */
  GLASS;

  /** The style of the frames that it is painted from. */
  public Style source() {
    return this == PIXELS ? Style.PIXELS : Style.LIGHT;
  }
}
