package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/**
 * Gives every pixel the byte of RAM that holds it, and then keeps its row's bit.
 *
 * <p>The first step is a copy a row. The second is two loops over the whole picture with one index
 * for all arrays, the only shape of loop over bytes that Java 17 turns into vector instructions.
 */
final class MonochromeRenderer implements PixelRenderer {
  private final int width;
  private final int height;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final byte[] page;
  private final byte[] levels;

  /** For each pixel, the bit of its byte to keep, or 0 in a dark row. */
  private final byte[] masks;

  MonochromeRenderer(Wiring wiring, Geometry geometry) {
    this.width = wiring.width();
    this.height = wiring.height();
    this.rows = new RowFinder(wiring);
    this.columns = new ColumnMap(wiring, geometry);
    this.page = new byte[width];
    this.levels = new byte[width * height];
    this.masks = new byte[width * height];
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    rows.find(raster);
    int arranged = -1;
    for (int y = 0; y < height; y++) {
      int line = rows.line(y);
      byte mask = line == RowFinder.DARK ? 0 : (byte) (1 << (raster.ramRow(line) & 7));
      if (masks[y * width] != mask) {
        Arrays.fill(masks, y * width, (y + 1) * width, mask);
      }
      if (line != RowFinder.DARK && raster.pageOffset(line) != arranged) {
        arranged = raster.pageOffset(line);
        arrange(raster, arranged, rows.drive(raster, y));
      }
      System.arraycopy(page, 0, out, y * width, width);
    }
    keepBits(out, masks);
  }

  /** A copied page belongs to one band, so the drive holds for all the rows that show it. */
  private void arrange(Raster raster, int offset, Drive drive) {
    columns.arrange(drive.segLayout(), raster.pages(), offset, page);
    if (drive.mode() != DisplayMode.NORMAL) {
      for (int x = 0; x < width; x++) {
        page[x] = (byte) drive.mode().apply(page[x]);
      }
    }
  }

  /** Negating a single bit sets the sign, and the shift spreads the sign over the byte. */
  private static void keepBits(byte[] pixels, byte[] masks) {
    for (int i = 0; i < masks.length; i++) {
      pixels[i] = (byte) -(pixels[i] & masks[i]);
    }
    for (int i = 0; i < masks.length; i++) {
      pixels[i] = (byte) (pixels[i] >> 7);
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
