package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;

/** A way to send a terminal an image, which it draws from the cursor on, pixel for pixel. */
interface ImageProtocol {
  /** Leaves the cursor in or under the image's last row. */
  String still(Frame image);

  /** Replaces the last moving image, which had the same place and size. */
  default String moving(Frame image) {
    return still(image);
  }

  /** As {@link Renderer#keepsToMargins}. */
  default boolean keepsToMargins() {
    return true;
  }

  /** As {@link Renderer#beforeMargins}. */
  default String beforeMargins() {
    return "";
  }

  /** As {@link Renderer#removal}. */
  default String removal() {
    return "";
  }
}
