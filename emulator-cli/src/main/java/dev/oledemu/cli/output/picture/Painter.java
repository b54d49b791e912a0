package dev.oledemu.cli.output.picture;

import dev.oledemu.Frame;
import dev.oledemu.Panel;
import java.util.Arrays;

/**
 * Enlarges and turns frames, and puts them behind glass.
 *
 * @param scale the side of a panel pixel, in image pixels
 * @param rotation degrees clockwise
 */
public record Painter(Panel panel, Look look, int scale, int rotation) {
  /** An unlit pixel reflects a little, tinted by its emitter. These shares were chosen by eye. */
  private static final int UNLIT_GREY = 0x0C0D10;

  private static final double UNLIT_TINT = 0.04;
  private static final double GLOW_IN_GAP = 0.35;
  private static final int PIXELS_PER_GAP = 6;

  public Frame paint(Frame frame) {
    Frame turned = (look == Look.GLASS ? withUnlitPixels(frame) : frame).rotated(rotation);
    return scale == 1 ? turned : enlarged(turned);
  }

  private Frame withUnlitPixels(Frame frame) {
    int[] pixels = frame.toArgb();
    for (int y = 0; y < frame.height(); y++) {
      int unlit = UNLIT_GREY + Rgb.dimmed(panel.colour(y), UNLIT_TINT);
      for (int i = y * frame.width(); i < (y + 1) * frame.width(); i++) {
        pixels[i] = Rgb.lighter(pixels[i], unlit);
      }
    }
    return Frame.of(frame.width(), frame.height(), pixels);
  }

  private Frame enlarged(Frame frame) {
    int side = look == Look.GLASS ? scale - Math.max(1, scale / PIXELS_PER_GAP) : scale;
    int width = frame.width() * scale;
    int[] pixels = new int[width * frame.height() * scale];
    for (int y = 0; y < frame.height(); y++) {
      for (int x = 0; x < frame.width(); x++) {
        int colour = frame.rgb(x, y);
        int gap = Rgb.dimmed(colour, GLOW_IN_GAP);
        for (int row = 0; row < scale; row++) {
          int start = (y * scale + row) * width + x * scale;
          int gapStart = row < side ? start + side : start;
          Arrays.fill(pixels, start, gapStart, colour);
          Arrays.fill(pixels, gapStart, start + scale, gap);
        }
      }
    }
    return Frame.of(width, frame.height() * scale, pixels);
  }
}
