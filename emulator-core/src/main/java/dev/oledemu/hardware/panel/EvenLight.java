package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Band;
import dev.oledemu.hardware.drive.Drive;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.Raster;
import java.util.Arrays;

/**
 * Draws the light of a monochrome frame in which every row is driven alike, as nearly all are. The
 * light is then worked out once, and each pixel has all of it or none.
 */
public final class EvenLight {
  private final Wiring wiring;
  private final LightMeter meter;
  private final RowFinder rows;
  private final ColumnMap columns;
  private final int[] tints;
  private final byte[] bytes;
  private final int[] page;

  /** For each pixel, its row's colour above the bit of its byte to keep. */
  private final int[] keys;

  public EvenLight(LightMeter meter, Geometry geometry) {
    this.meter = meter;
    wiring = meter.wiring();
    rows = new RowFinder(wiring);
    columns = new ColumnMap(wiring, geometry);
    tints = wiring.rowColours().stream().mapToInt(Integer::intValue).toArray();
    bytes = new byte[wiring.width()];
    page = new int[wiring.width()];
    keys = new int[wiring.width() * wiring.height()];
  }

  /** Returns false, having drawn nothing, if the frame is not of that kind. */
  public boolean draw(Raster raster, int[] out) {
    if (!isEven(raster) || !rows.find(raster)) {
      return false;
    }
    Band band = raster.band(0);
    int level = LightRenderer.level(meter.evenShare(band, raster.lineCount()), band.fade());
    int width = page.length;
    int arranged = -1;
    int tint = -1;
    int colour = 0;
    for (int y = 0; y < tints.length; y++) {
      if (tints[y] != tint) {
        tint = tints[y];
        colour = tinted(tint, level);
      }
      int line = rows.line(y);
      int key = line == RowFinder.DARK ? 0 : colour << 8 | 1 << (raster.ramRow(line) & 7);
      if (keys[y * width] != key) {
        Arrays.fill(keys, y * width, (y + 1) * width, key);
      }
      if (line != RowFinder.DARK && raster.pageOffset(line) != arranged) {
        arranged = raster.pageOffset(line);
        arrange(raster, arranged, band.drive());
      }
      System.arraycopy(page, 0, out, y * width, width);
    }
    keepBits(out, keys);
    return true;
  }

  private boolean isEven(Raster raster) {
    if (!raster.complete() || !raster.geometry().monochrome() || raster.geometry().transposed()) {
      return false;
    }
    Band first = raster.band(0);
    for (int index = 1; index < raster.bandCount(); index++) {
      if (!raster.band(index).isDrivenLike(first)) {
        return false;
      }
    }
    return !first.drive().brightness().hasAreaColours();
  }

  private void arrange(Raster raster, int offset, Drive drive) {
    columns.arrange(drive.segLayout(), raster.pages(), offset, bytes, 0);
    int kept = drive.mode().apply(0xFF) ^ drive.mode().apply(0);
    int flipped = drive.mode().apply(0);
    for (int x = 0; x < page.length; x++) {
      page[x] = ((bytes[x] & kept) ^ flipped) & 0xFF;
    }
  }

  /** One index for all arrays, so that Java 17 makes vector instructions of it. */
  private static void keepBits(int[] pixels, int[] keys) {
    for (int i = 0; i < keys.length; i++) {
      pixels[i] = PixelRenderer.BLACK | ((-(pixels[i] & keys[i]) >> 31) & (keys[i] >>> 8));
    }
  }

  private static int tinted(int tint, int level) {
    int colour = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
      colour |= (level * (tint >> shift & 0xFF) / 255) << shift;
    }
    return colour;
  }
}
