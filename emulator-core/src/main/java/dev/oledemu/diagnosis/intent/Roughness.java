package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.drive.Geometry;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/**
 * Measures how little a picture's pixels have to do with their neighbours. Text, lines and
 * photographs are all smoother than the same bytes in another order, which is what gives a wrong
 * layout away.
 */
public final class Roughness {
  /** A counting byte repeats after this many. */
  private static final int LONGEST_PERIOD = 256;

  /** The neighbours of a pixel, each as a step across and a step down. */
  private static final int[] NEIGHBOURS = {-1, 0, -2, 0, -1, -1, 0, -1, 1, -1, 0, -2};

  /** With fewer bits of roughness than this, a picture is too plain to tell by. */
  private static final int FEWEST_BITS = 200;

  /** The share of its roughness that a picture keeps at most, when read the right way. */
  private static final double SMOOTHER = 0.75;

  private Roughness() {}

  /** Takes the bytes page by page, as a driver sends them, and the column addresses of a page. */
  public static long of(byte[] bytes, int width, Geometry geometry) {
    if (geometry.colour()) {
      return ofColours(bytes, width);
    }
    int pixels = width * geometry.segmentsPerColumn();
    return geometry.monochrome()
        ? ofPixels(width, bytes.length / width * 8, (x, y) -> bytes[y / 8 * width + x] >> y % 8 & 1)
        : ofPixels(
            pixels,
            2 * bytes.length / pixels,
            (x, y) -> Integer.signum(bytes[(y * pixels + x) / 2] & (x % 2 == 0 ? 0xF0 : 0x0F)));
  }

  public static boolean isClearlySmoother(long roughness, long than) {
    return than >= FEWEST_BITS && roughness < SMOOTHER * than;
  }

  /**
   * The bits that it takes to tell each pixel from the six before and above it, where each is 0 or
   * 1. Unlike a count of edges, this is low for a dither too.
   */
  private static long ofPixels(int width, int height, IntBinaryOperator lit) {
    int[][] counts = new int[1 << 6][2];
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        int context = 0;
        for (int i = 0; i < NEIGHBOURS.length; i += 2) {
          int across = x + NEIGHBOURS[i];
          int down = y + NEIGHBOURS[i + 1];
          context =
              context << 1
                  | (across < 0 || down < 0 || across >= width ? 0 : lit.applyAsInt(across, down));
        }
        counts[context][lit.applyAsInt(x, y)]++;
      }
    }
    double nats = 0;
    for (int[] count : counts) {
      for (int each : count) {
        nats += each == 0 ? 0 : each * Math.log((double) (count[0] + count[1]) / each);
      }
    }
    return Math.round(nats / Math.log(2));
  }

  /** The bits that it takes to tell each pixel from the nearer of two neighbours, in RGB565. */
  private static long ofColours(byte[] bytes, int width) {
    long bits = 0;
    for (int i = width; i < bytes.length / 2; i++) {
      int step =
          Math.min(
              step(pixel(bytes, i), pixel(bytes, i - 1)),
              step(pixel(bytes, i), pixel(bytes, i - width)));
      bits += Integer.SIZE - Integer.numberOfLeadingZeros(step);
    }
    return bits;
  }

  /** A pixel of RGB565 with the high byte first. */
  public static int pixel(byte[] bytes, int index) {
    return (bytes[2 * index] & 0xFF) << 8 | (bytes[2 * index + 1] & 0xFF);
  }

  /** Whether the bytes repeat, as in a test pattern, which is as smooth in one order as another. */
  public static boolean isPattern(byte[] bytes) {
    for (int period = 1; period <= Math.min(LONGEST_PERIOD, bytes.length / 2); period++) {
      if (Arrays.equals(bytes, 0, bytes.length - period, bytes, period, bytes.length)) {
        return true;
      }
    }
    return false;
  }

  private static int step(int one, int other) {
    return 2 * Math.abs((one >> 11) - (other >> 11))
        + Math.abs((one >> 5 & 0x3F) - (other >> 5 & 0x3F))
        + 2 * Math.abs((one & 0x1F) - (other & 0x1F));
  }
}
