package dev.oledemu;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the display RAM. Its 64 rows are indexed by segment, which is the column address
 * after the segment remap.
 */
public final class Ram {
  /** The origin of a pixel that still holds what it held at power-on. */
  public static final long NEVER_WRITTEN = Origins.NEVER_WRITTEN;

  /** The origin of a pixel in a display that was restored, or was already running. */
  public static final long UNKNOWN = Origins.UNKNOWN;

  /** The number of rows, which is also that of the COM pins. */
  public static final int ROWS = Geometry.ROWS;

  private final Controller chip;
  private final Geometry geometry;
  private final @Nullable Origins origins;

  Ram(Controller chip, @Nullable Origins origins) {
    this.chip = chip;
    this.geometry = chip.spec().geometry();
    this.origins = origins;
  }

  /** The number of segments: 96, 128 or 132. */
  public int segments() {
    return geometry.columns();
  }

  /** The number of pages: 8, or 64 on the SSD1331, where a page is one row. */
  public int pages() {
    return geometry.pages();
  }

  /** A byte of a page, or on the SSD1331 a 16-bit pixel with colour C in the high bits. */
  public int cell(int page, int segment) {
    return chip.ram()
        .cell(Objects.checkIndex(page, pages()), Objects.checkIndex(segment, segments()));
  }

  /** One bit, or on the SSD1331 a 16-bit pixel. */
  public int pixel(int row, int segment) {
    return chip.ram()
        .pixel(Objects.checkIndex(row, Geometry.ROWS), Objects.checkIndex(segment, segments()));
  }

  /** The segment that a column address stands for, with the segment remap as it is now. */
  public int segmentOf(int column) {
    return chip.port().segmentOf(Objects.checkIndex(column, segments()));
  }

  /**
   * The number of the word that wrote a pixel, counting from 0 all that reached the chip, and
   * following the pixel through scrolling and copying. For a drawing command it is the last byte.
   *
   * @return the number, {@link #NEVER_WRITTEN}, or {@link #UNKNOWN}, as it is with checks off
   */
  public long origin(int row, int segment) {
    chip.settle();
    return origins == null ? UNKNOWN : origins.word(row, segment);
  }
}
