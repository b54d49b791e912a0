package dev.oledemu.drivers;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Difference;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import java.awt.image.BufferedImage;
import java.util.Random;
import java.util.function.IntBinaryOperator;

/** What the drivers are asked to draw, and what the glass must then show. */
final class Pictures {
  private Pictures() {}

  /** A frame from the 0xRRGGBB colour at each x and y. */
  static Frame paint(int width, int height, IntBinaryOperator colour) {
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      pixels[i] = colour.applyAsInt(i % width, i / width);
    }
    return Frame.of(width, height, pixels);
  }

  /** Seeded black and white noise, in which any shift, mirror or lost byte shows. */
  static Frame noise(int width, int height) {
    Random random = new Random(1306);
    return paint(width, height, (x, y) -> random.nextBoolean() ? 0xFFFFFF : 0);
  }

  static Frame inverse(Frame frame) {
    return paint(frame.width(), frame.height(), (x, y) -> ~frame.rgb(x, y));
  }

  static BufferedImage toImage(Frame frame, int imageType) {
    BufferedImage image = new BufferedImage(frame.width(), frame.height(), imageType);
    image.setRGB(0, 0, frame.width(), frame.height(), frame.toArgb(), 0, frame.width());
    return image;
  }

  static void assertShows(Display display, Frame expected) {
    display.settle();
    assertSame(display.frame(), expected);
  }

  static void assertSame(Frame actual, Frame expected) {
    assertThat(actual)
        .withFailMessage(() -> Difference.between(expected, actual).toString())
        .isEqualTo(expected);
  }
}
