package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import java.util.List;

/** Turns pictures into what a terminal is sent. */
interface Renderer {
  /** Pixels where the terminal has them, and else text. */
  static Renderer of(Console console, Abilities terminal) {
    return Detection.pixels(console, terminal).orElseGet(() -> new TextRenderer(terminal));
  }

  /** Lines to print, for a picture that stays. */
  List<String> still(Frame picture);

  /** A line for each row that the picture takes, which replace those of the one before. */
  List<String> moving(Frame picture, int rows);

  /** Whether a picture below the margins stays put while text scrolls within them. */
  default boolean keepsToMargins() {
    return true;
  }

  /** Takes away what would not scroll within margins, and so would hide the text there. */
  default String beforeMargins() {
    return "";
  }

  /** Takes away what clearing the screen would leave of a moving picture. */
  default String removal() {
    return "";
  }
}
