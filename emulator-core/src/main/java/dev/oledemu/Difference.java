package dev.oledemu;

import dev.oledemu.text.Text;
import java.util.Locale;

/** How a frame differs from the one that was expected. */
public final class Difference {
  private static final int MISSING = 0xFF3030;
  private static final int EXTRA = 0x30FF30;
  private static final int WRONG_COLOUR = 0xFFD000;
  private static final int SAME_LIT = 0x505050;

  private final Frame expected;
  private final Frame actual;

  private Difference(Frame expected, Frame actual) {
    this.expected = expected;
    this.actual = actual;
  }

  /** Compares two frames, which may differ in size. */
  public static Difference between(Frame expected, Frame actual) {
    return new Difference(expected, actual);
  }

  /** Whether the frames are the same. */
  public boolean isEmpty() {
    return expected.equals(actual);
  }

  /** One line: how many pixels differ, and the first of them. */
  public String summary() {
    if (expected.width() != actual.width() || expected.height() != actual.height()) {
      return "the frame is " + size(actual) + " pixels, but " + size(expected) + " are expected";
    }
    int count = 0;
    String first = "";
    for (int y = 0; y < actual.height(); y++) {
      for (int x = 0; x < actual.width(); x++) {
        if (expected.rgb(x, y) != actual.rgb(x, y) && count++ == 0) {
          first =
              String.format(
                  Locale.ROOT,
                  ", first at (%d, %d): %06X instead of %06X",
                  x,
                  y,
                  actual.rgb(x, y),
                  expected.rgb(x, y));
        }
      }
    }
    return Text.count(count, "pixel") + (count == 1 ? " differs" : " differ") + first;
  }

  /**
   * A picture: red is missing, green is extra, yellow is another colour, and grey is as expected.
   */
  public Frame picture() {
    int width = Math.max(expected.width(), actual.width());
    int[] pixels = new int[width * Math.max(expected.height(), actual.height())];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] =
          mark(
              rgbOrBlack(expected, i % width, i / width), rgbOrBlack(actual, i % width, i / width));
    }
    return Frame.of(width, pixels.length / width, pixels);
  }

  /** The summary, and {@link #picture} as text. */
  @Override
  public String toString() {
    Frame picture = picture();
    StringBuilder text =
        new StringBuilder(summary())
            .append("\n- missing, + extra, * another colour, # as expected\n");
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        text.append(symbol(picture.rgb(x, y)));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private static int mark(int wanted, int shown) {
    if (wanted == shown) {
      return shown == 0 ? 0 : SAME_LIT;
    }
    return shown == 0 ? MISSING : wanted == 0 ? EXTRA : WRONG_COLOUR;
  }

  private static char symbol(int mark) {
    return switch (mark) {
      case MISSING -> '-';
      case EXTRA -> '+';
      case WRONG_COLOUR -> '*';
      case SAME_LIT -> '#';
      default -> '.';
    };
  }

  private static int rgbOrBlack(Frame frame, int x, int y) {
    return x < frame.width() && y < frame.height() ? frame.rgb(x, y) : 0;
  }

  private static String size(Frame frame) {
    return frame.width() + " x " + frame.height();
  }
}
