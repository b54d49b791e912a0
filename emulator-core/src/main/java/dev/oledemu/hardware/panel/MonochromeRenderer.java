package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;

/**
 * Gives every pixel the byte of RAM that holds it, by a copy a row, and then keeps its row's bit.
 */
final class MonochromeRenderer implements PixelRenderer {
  private final int width;
  private final int height;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final byte[] page;
  private final byte[] levels;

  private final BitSpreader bits;

  MonochromeRenderer(Wiring wiring, Geometry geometry) {
    this.width = wiring.width();
    this.height = wiring.height();
    this.rows = new RowFinder(wiring);
    this.columns = new ColumnMap(wiring, geometry);
    this.page = new byte[width];
    this.levels = new byte[width * height];
    this.bits = new BitSpreader(width, height);
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    rows.find(raster);
    int arranged = -1;
    for (int y = 0; y < height; y++) {
      int line = rows.line(y);
      bits.keep(y, line == RowFinder.DARK ? 0 : 1 << (raster.ramRow(line) & 7));
      if (line != RowFinder.DARK && raster.pageOffset(line) != arranged) {
        arranged = raster.pageOffset(line);
        arrange(raster, arranged, rows.drive(raster, y));
      }
      System.arraycopy(page, 0, out, y * width, width);
    }
    bits.spread(out);
  }

  /** A copied page belongs to one band, so the drive holds for all the rows that show it. */
  private void arrange(Raster raster, int offset, Drive drive) {
    columns.arrange(drive.segLayout(), raster.pages(), offset, page, 0);
    if (drive.mode() != DisplayMode.NORMAL) {
      for (int x = 0; x < width; x++) {
        page[x] = (byte) drive.mode().apply(page[x]);
      }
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
