package dev.oledemu.cli.output.terminal;

import dev.oledemu.cli.output.picture.Rgb;

/** The colours that a terminal has. */
enum Ink {
  NONE,
  INDEXED,
  TRUE_COLOUR;

  static final String RESET = "\033[0m";

  private static final int CUBE_START = 16;
  private static final int GREY_START = 232;
  private static final int GREY_STEPS = 24;

  String foreground(int rgb) {
    return "\033[38;" + code(rgb) + "m";
  }

  String background(int rgb) {
    return "\033[48;" + code(rgb) + "m";
  }

  private String code(int rgb) {
    return this == TRUE_COLOUR
        ? "2;" + Rgb.red(rgb) + ";" + Rgb.green(rgb) + ";" + Rgb.blue(rgb)
        : "5;" + index(rgb);
  }

  /** The cube has nothing between 0 and 95, so greys and dark colours go to the grey ramp. */
  private static int index(int rgb) {
    int cube = 36 * step(Rgb.red(rgb)) + 6 * step(Rgb.green(rgb)) + step(Rgb.blue(rgb));
    int peak = Rgb.peak(rgb);
    boolean grey = cube == 0 || rgb == Rgb.of(peak, peak, peak);
    int greyStep = Math.floorDiv(peak - 3, 10);
    return grey && greyStep >= 0 && greyStep < GREY_STEPS
        ? GREY_START + greyStep
        : CUBE_START + cube;
  }

  /** The nearest of the cube's levels: 0, 95, 135, 175, 215 and 255. */
  private static int step(int level) {
    return level < 48 ? 0 : Math.max(1, (level - 35) / 40);
  }
}
