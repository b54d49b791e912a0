package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.hardware.drive.Raster;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Draws colour pixels. RGB565 is widened by repeating each colour's high bits. */
final class ColourRenderer implements PixelRenderer {
  private static final VarHandle PIXELS =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);

  private static final VarHandle WIDE_PIXELS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  /** Whether RAM holds its pixels widened. */
  private final boolean isWide;

  private final Wiring wiring;
  private final int width;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final int[] argb;

  ColourRenderer(Wiring wiring, Geometry geometry) {
    this.isWide = geometry.format() == PixelFormat.RGB666;
    this.wiring = wiring;
    this.width = wiring.width();
    this.rows = new RowFinder(wiring);
    this.columns = new ColumnMap(wiring, geometry);
    this.argb = new int[width * wiring.height()];
  }

  /** Two plain passes are faster than one, as the JIT compiler vectorises the second. */
  @Override
  public void argb(Raster raster, int[] out) {
    rows.find(raster);
    for (int y = 0; y < wiring.height(); y++) {
      if (rows.line(y) == RowFinder.DARK) {
        Arrays.fill(out, y * width, (y + 1) * width, 0);
      } else {
        gather(raster, raster.pageOffset(rows.line(y)), rows.drive(raster, y), out, y * width);
      }
    }
    if (!isWide) {
      widen(out, argb.length);
    }
    if (isWide || wiring.bgr()) {
      finish(out, argb.length, wiring.bgr());
    }
  }

  /** Makes the pixels opaque, and exchanges red and blue if the glass does. */
  private static void finish(int[] pixels, int count, boolean bgr) {
    int shift = bgr ? 16 : 0;
    for (int i = 0; i < count; i++) {
      int pixel = pixels[i];
      pixels[i] = BLACK | (pixel << shift & 0xFF0000) | (pixel & 0xFF00) | (pixel >> shift & 0xFF);
    }
  }

  private void gather(Raster raster, int offset, Drive drive, int[] out, int start) {
    byte[] pages = raster.pages();
    int[] segments = columns.segments(drive.segLayout());
    if (!isWide) {
      for (int x = 0; x < width; x++) {
        out[start + x] = (char) PIXELS.get(pages, offset + 2 * segments[x]);
      }
    } else if (columns.isRising()) {
      raster.copyInts(offset + Integer.BYTES * segments[0], out, start, width);
    } else {
      for (int x = 0; x < width; x++) {
        out[start + x] = (int) WIDE_PIXELS.get(pages, offset + Integer.BYTES * segments[x]);
      }
    }
    if (drive.mode() != DisplayMode.NORMAL) {
      for (int i = start; i < start + width; i++) {
        out[i] = drive.mode().apply(out[i]);
      }
    }
  }

  private static void widen(int[] pixels, int count) {
    for (int i = 0; i < count; i++) {
      int pixel = pixels[i];
      int redAndBlue = (pixel << 8 & 0xF80000) | (pixel << 3 & 0xF8);
      int green = (pixel << 5 & 0xFC00) | (pixel >> 1 & 0x0300);
      pixels[i] = BLACK | redAndBlue | (redAndBlue >> 5 & 0x070007) | green;
    }
  }

  @Override
  public void levels(Raster raster, byte[] out) {
    argb(raster, argb);
    for (int i = 0; i < argb.length; i++) {
      out[i] = (byte) Math.max(argb[i] >> 16 & 0xFF, Math.max(argb[i] >> 8 & 0xFF, argb[i] & 0xFF));
    }
  }
}
