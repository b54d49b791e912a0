package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.drive.Raster;

/** Draws monochrome glass whose columns are the scan lines. */
final class TransposedRenderer implements PixelRenderer {

  private final int width;
  private final int height;
  private final RowFinder lines;
  private final ColumnMap rows;
  private final BitSpreader bits;

  // For each column, its line and what its display mode does to a byte.
  private final int[] sources;
  private final byte[] kept;
  private final byte[] flipped;

  private final byte[] page;
  private final byte[] levels;

  TransposedRenderer(Wiring wiring, Geometry geometry) {
    width = wiring.width();
    height = wiring.height();
    lines = new RowFinder(wiring);
    rows = new ColumnMap(wiring, geometry);
    bits = new BitSpreader(width, height);
    sources = new int[width];
    kept = new byte[width];
    flipped = new byte[width];
    page = new byte[width];
    levels = new byte[width * height];
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    lines.find(raster);
    for (int x = 0; x < width; x++) {
      boolean isDark = lines.line(x) == RowFinder.DARK;
      DisplayMode mode = isDark ? DisplayMode.ALL_OFF : lines.drive(raster, x).mode();
      sources[x] = isDark ? 0 : lines.line(x);
      flipped[x] = (byte) mode.apply(0);
      kept[x] = (byte) (mode.apply(0xFF) ^ flipped[x]);
    }
    int stride = ColumnMap.strideOf(sources);
    int[] segments = rows.segments(PinLayout.SEQUENTIAL);
    for (int y = 0; y < height; y++) {
      if (y == 0 || segments[y] >> 3 != segments[y - 1] >> 3) {
        int offset = (segments[y] >> 3) * raster.geometry().pageBytes();
        ColumnMap.gather(sources, stride, raster.pages(), offset, page, 0);
        applyModes();
      }
      bits.keep(y, 1 << (segments[y] & 7));
      System.arraycopy(page, 0, out, y * width, width);
    }
    bits.spread(out);
  }

  private void applyModes() {
    for (int x = 0; x < page.length; x++) {
      page[x] = (byte) ((page[x] & kept[x]) ^ flipped[x]);
    }
  }

  @Override
  public void argb(Raster raster, int[] out) {
    levels(raster, levels);
    for (int i = 0; i < levels.length; i++) {
      out[i] = BLACK | levels[i];
    }
  }
}
