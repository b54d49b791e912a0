package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Rgb;

/** Tells a colour picture from one in a single colour, or in two zones. */
final class Hues {
  /** Darker pixels take their hue from the glass. */
  private static final int DIM = 0x40;

  private Hues() {}

  /** Whether there are more than two hues, or two within one character. */
  static boolean areTooManyForBraille(Frame picture) {
    int all = 0;
    for (int top = 0; top < picture.height(); top += Cells.BRAILLE.height) {
      for (int left = 0; left < picture.width(); left += Cells.BRAILLE.width) {
        int hues = inCell(picture, left, top);
        all |= hues;
        if (Integer.bitCount(hues) > 1 || Integer.bitCount(all) > 2) {
          return true;
        }
      }
    }
    return false;
  }

  private static int inCell(Frame picture, int left, int top) {
    int hues = 0;
    for (int y = top; y < Math.min(picture.height(), top + Cells.BRAILLE.height); y++) {
      for (int x = left; x < Math.min(picture.width(), left + Cells.BRAILLE.width); x++) {
        int rgb = picture.rgb(x, y);
        hues |= Rgb.peak(rgb) > DIM ? 1 << hue(rgb) : 0;
      }
    }
    return hues;
  }

  /** A bit for each of the three colours that is more than half as strong as the strongest. */
  private static int hue(int rgb) {
    int half = Rgb.peak(rgb) / 2;
    return (Rgb.red(rgb) > half ? 4 : 0)
        | (Rgb.green(rgb) > half ? 2 : 0)
        | (Rgb.blue(rgb) > half ? 1 : 0);
  }
}
