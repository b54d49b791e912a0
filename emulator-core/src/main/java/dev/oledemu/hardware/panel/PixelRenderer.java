package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;

/** Draws which pixels a frame drove, exactly, with no regard to how brightly. */
public interface PixelRenderer {
  /** Opaque black, as ARGB. */
  int BLACK = 0xFF000000;

  static PixelRenderer of(Wiring wiring, Geometry geometry) {
    if (geometry.monochrome()) {
      return geometry.transposed()
          ? new TransposedRenderer(wiring, geometry)
          : new MonochromeRenderer(wiring, geometry);
    }
    return geometry.colour()
        ? new ColourRenderer(wiring, geometry)
        : new GreyRenderer(wiring, geometry);
  }

  /** One byte a pixel, row by row: its level from 0 to 255, or that of its brightest colour. */
  void levels(Raster raster, byte[] out);

  void argb(Raster raster, int[] out);
}
