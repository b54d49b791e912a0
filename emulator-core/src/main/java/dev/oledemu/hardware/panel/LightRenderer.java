package dev.oledemu.hardware.panel;

import java.util.Arrays;

/**
 * Turns measured light into an sRGB picture in the panel's colours.
 *
 * <p>A screen cannot show more than white. When a colour is driven harder than usual, it is scaled
 * down as a whole, as an eye adapts, so that its grey levels stay apart instead of clipping.
 */
public final class LightRenderer {
  private static final int STEPS = 4095;
  private static final byte[] SRGB = srgbTable();

  private LightRenderer() {}

  public static void argb(LightMeter meter, int[] out) {
    Wiring wiring = meter.wiring();
    Arrays.fill(out, 0, wiring.width() * wiring.height(), PixelRenderer.BLACK);
    for (int shift = 0; shift <= 16; shift += 8) {
      int colour = wiring.bgr() ? 2 - shift / 8 : shift / 8;
      paint(meter, Math.min(colour, meter.channels() - 1), shift, out);
    }
  }

  /** The sRGB level of a full-on pixel, where all have the same share before fading. */
  static int level(double share, double fade) {
    return SRGB[(int) (STEPS * Math.min(1, share) * fade + 0.5)] & 0xFF;
  }

  private static void paint(LightMeter meter, int channel, int shift, int[] out) {
    Wiring wiring = meter.wiring();
    double[] readings = meter.readings(channel);
    double white = Math.max(1, meter.typicalFullOn(channel)) * meter.reachOfData(channel);
    double toStep = STEPS * meter.scale() / white;
    int width = wiring.width();
    for (int y = 0; y < wiring.height(); y++) {
      int tint = wiring.rowColours().get(y) >> shift & 0xFF;
      for (int i = y * width; i < (y + 1) * width; i++) {
        int level = SRGB[Math.min(STEPS, (int) (readings[i] * toStep + 0.5))] & 0xFF;
        out[i] |= (level * tint / 255) << shift;
      }
    }
  }

  private static byte[] srgbTable() {
    byte[] table = new byte[STEPS + 1];
    for (int step = 0; step <= STEPS; step++) {
      double light = (double) step / STEPS;
      double encoded =
          light <= 0.0031308 ? 12.92 * light : 1.055 * Math.pow(light, 1 / 2.4) - 0.055;
      table[step] = (byte) Math.round(255 * encoded);
    }
    return table;
  }
}
