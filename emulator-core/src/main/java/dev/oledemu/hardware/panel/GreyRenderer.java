package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/** Copies grey pixels to the glass. RAM holds them as they are shown. */
final class GreyRenderer implements PixelRenderer {
  private final int width;
  private final int height;
  private final boolean isPaired;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final byte[] row;
  private final byte[] levels;

  GreyRenderer(Wiring wiring, Geometry geometry) {
    width = wiring.width();
    height = wiring.height();
    isPaired = wiring.pins().segsPerPixel() > 1;
    rows = new RowFinder(wiring);
    columns = new ColumnMap(wiring, geometry);
    row = new byte[wiring.pins().segs().size()];
    levels = new byte[width * height];
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    rows.find(raster);
    for (int y = 0; y < height; y++) {
      if (rows.line(y) == RowFinder.DARK) {
        Arrays.fill(out, y * width, (y + 1) * width, (byte) 0);
        continue;
      }
      Drive drive = rows.drive(raster, y);
      int offset = raster.pageOffset(rows.line(y));
      if (drive.mode() == DisplayMode.NORMAL && !isPaired) {
        columns.arrange(drive.segLayout(), raster.pages(), offset, out, y * width);
      } else {
        columns.arrange(drive.segLayout(), raster.pages(), offset, row, 0);
        mix(drive.mode(), out, y * width);
      }
    }
  }

  /** A pixel on two SEG pins shows the mean of their levels. */
  private void mix(DisplayMode mode, byte[] out, int start) {
    for (int x = 0; x < width; x++) {
      int left = mode.apply(row[isPaired ? 2 * x : x]) & 0xFF;
      int right = isPaired ? mode.apply(row[2 * x + 1]) & 0xFF : left;
      out[start + x] = (byte) ((left + right) / 2);
    }
  }

  @Override
  public void argb(Raster raster, int[] out) {
    levels(raster, levels);
    for (int i = 0; i < levels.length; i++) {
      out[i] = BLACK | (levels[i] & 0xFF) * 0x010101;
    }
  }
}
