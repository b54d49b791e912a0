package dev.oledemu;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A live view of the display RAM. Its rows are indexed by segment: a pixel's place after the
 * remaps. A column address has two segments on the SSD1327, and four on the SSD1322.
 */
public final class Ram {
  /** The origin of a pixel that still holds what it held at power-on. */
  public static final long NEVER_WRITTEN = Origins.NEVER_WRITTEN;

  /** The origin of a pixel in a display that was restored, or was already running. */
  public static final long UNKNOWN = Origins.UNKNOWN;

  /** The number of rows on all but the SH1107, SSD1322, SSD1327 and SSD1351. See {@link #rows}. */
  public static final int ROWS = 64;

  private final Controller chip;
  private final Geometry geometry;
  private final @Nullable Origins origins;

  Ram(Controller chip, @Nullable Origins origins) {
    this.chip = chip;
    this.geometry = chip.spec().geometry();
    this.origins = origins;
  }

  /** The number of rows, which is also that of the COM pins: 64 or 128. */
  public int rows() {
    return geometry.rows();
  }

  /** The number of segments: 96, 128, 132 or 480. */
  public int segments() {
    return geometry.segments();
  }

  /** The number of column addresses. */
  public int columns() {
    return geometry.columns();
  }

  /** The number of pages. A page is eight rows, or on a grey or colour chip one. */
  public int pages() {
    return geometry.pages();
  }

  /** A byte of a page, or on a grey or colour chip a {@link #pixel}. */
  public int cell(int page, int segment) {
    return geometry.monochrome()
        ? chip.ram()
            .cell(Objects.checkIndex(page, pages()), Objects.checkIndex(segment, segments()))
        : pixel(page, segment);
  }

  /** One bit, a grey level from 0 to 15, or 16 or 18 bits of colour with colour C highest. */
  public int pixel(int row, int segment) {
    return chip.ram()
        .pixel(Objects.checkIndex(row, rows()), Objects.checkIndex(segment, segments()));
  }

  /** The lowest segment that a column address stands for, with the segment remap as it is now. */
  public int segmentOf(int column) {
    return chip.port().segmentOf(Objects.checkIndex(column, columns()));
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
