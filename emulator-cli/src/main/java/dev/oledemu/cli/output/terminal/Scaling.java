package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Blend;
import dev.oledemu.cli.output.picture.Rgb;

/** Changes the size of pictures. */
final class Scaling {
  private Scaling() {}

  /** Keeps the brightest pixel of each square, so that thin lines survive. */
  static Frame shrunk(Frame picture, int factor) {
    int width = divideUp(picture.width(), factor);
    int height = divideUp(picture.height(), factor);
    int[] pixels = new int[width * height];
    for (int y = 0; y < picture.height(); y++) {
      for (int x = 0; x < picture.width(); x++) {
        int index = y / factor * width + x / factor;
        pixels[index] = brighter(pixels[index], picture.rgb(x, y));
      }
    }
    return Frame.of(width, height, pixels);
  }

  /** Gives each new pixel the mean of the area that it covers. */
  static Frame resampled(Frame picture, int width, int height) {
    int[] pixels = new int[width * height];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        Blend blend = new Blend();
        Stretch down = new Stretch(y, picture.height(), height);
        Stretch across = new Stretch(x, picture.width(), width);
        for (int row = down.first(); row <= down.last(); row++) {
          for (int column = across.first(); column <= across.last(); column++) {
            blend.add(picture.rgb(column, row), down.share(row) * across.share(column));
          }
        }
        pixels[y * width + x] = blend.mean();
      }
    }
    return Frame.of(width, height, pixels);
  }

  static int brighter(int one, int other) {
    return Rgb.peak(other) > Rgb.peak(one) ? other : one;
  }

  static int divideUp(int value, int divisor) {
    return (value - 1) / divisor + 1;
  }

  /** The old pixels that a new one covers along one axis. */
  private record Stretch(int index, int oldSize, int newSize) {
    int first() {
      return index * oldSize / newSize;
    }

    int last() {
      return ((index + 1) * oldSize - 1) / newSize;
    }

    int share(int old) {
      return Math.min((old + 1) * newSize, (index + 1) * oldSize)
          - Math.max(old * newSize, index * oldSize);
    }
  }
}
