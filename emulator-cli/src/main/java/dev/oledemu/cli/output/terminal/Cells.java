package dev.oledemu.cli.output.terminal;

/** A way to put several pixels into one character. */
enum Cells {
  ASCII(1, 2),
  HALF_BLOCKS(1, 2),
  QUADRANTS(2, 2),
  BRAILLE(2, 4);

  /** Braille numbers its dots down the columns, and added the bottom row later. */
  private static final int[] BRAILLE_DOTS = {0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80};

  final int width;
  final int height;

  Cells(int width, int height) {
    this.width = width;
    this.height = height;
  }

  /** The character for a set of lit pixels, which has a bit for each, row by row. */
  char character(int lit) {
    return switch (this) {
      case ASCII -> " \"o#".charAt(lit);
      case HALF_BLOCKS -> " ▀▄█".charAt(lit);
      case QUADRANTS -> " ▘▝▀▖▌▞▛▗▚▐▜▄▙▟█".charAt(lit);
      case BRAILLE -> braille(lit);
    };
  }

  private static char braille(int lit) {
    int dots = 0;
    for (int pixel = 0; pixel < BRAILLE_DOTS.length; pixel++) {
      dots |= (lit >> pixel & 1) * BRAILLE_DOTS[pixel];
    }
    return dots == 0 ? ' ' : (char) (0x2800 + dots);
  }
}
