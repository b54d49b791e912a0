package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;

/** Draws which pixels a frame drove, exactly, with no regard to how brightly. */
public interface PixelRenderer {
  /** Opaque black, as ARGB. */
  int BLACK = 0xFF000000;

  static PixelRenderer of(Wiring wiring, Geometry geometry) {
    return geometry.colour()
        ? new ColourRenderer(wiring, geometry)
        : new MonochromeRenderer(wiring, geometry);
  }

  /** One byte a pixel, row by row: 0 or 255, or the level of a colour pixel's brightest part. */
  void levels(Raster raster, byte[] out);

  void argb(Raster raster, int[] out);
}
