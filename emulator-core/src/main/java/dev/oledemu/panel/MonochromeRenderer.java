package dev.oledemu.panel;

import dev.oledemu.drive.DisplayMode;
import dev.oledemu.drive.Drive;
import dev.oledemu.drive.Geometry;
import dev.oledemu.drive.Raster;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Spreads each row's bit of a page into bytes, eight pixels to a 64-bit word. */
final class MonochromeRenderer implements PixelRenderer {
  private static final VarHandle WORDS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long LOW_BITS = 0x0101010101010101L;

  private final int width;
  private final int height;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final byte[] page;
  private final byte[] levels;

  MonochromeRenderer(Wiring wiring, Geometry geometry) {
    this.width = wiring.width();
    this.height = wiring.height();
    this.rows = new RowFinder(wiring);
    this.columns = new ColumnMap(wiring, geometry);
    this.page = new byte[width];
    this.levels = new byte[width * height];
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    rows.find(raster);
    int arranged = -1;
    for (int y = 0; y < height; y++) {
      int line = rows.line(y);
      if (line == RowFinder.DARK) {
        Arrays.fill(out, y * width, (y + 1) * width, (byte) 0);
        continue;
      }
      if (raster.pageOffset(line) != arranged) {
        arranged = raster.pageOffset(line);
        arrange(raster, arranged, rows.drive(raster, y));
      }
      spread(raster.ramRow(line) & 7, out, y * width);
    }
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

  private void spread(int bit, byte[] out, int start) {
    int x = 0;
    for (; x + Long.BYTES <= width; x += Long.BYTES) {
      WORDS.set(out, start + x, ((long) WORDS.get(page, x) >>> bit & LOW_BITS) * 0xFF);
    }
    for (; x < width; x++) {
      out[start + x] = (byte) -(page[x] >> bit & 1);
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
