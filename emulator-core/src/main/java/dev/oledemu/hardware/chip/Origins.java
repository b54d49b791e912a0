package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import java.util.Arrays;

/**
 * Which bus word wrote each pixel of RAM, followed through scrolling and copying. No chip has this;
 * it exists only while somebody watches.
 */
public final class Origins {
  /** The origin of a pixel that still holds its power-on noise. */
  public static final long NEVER_WRITTEN = -2;

  /** The origin of a pixel that was written before watching began. */
  public static final long UNKNOWN = -1;

  private final Geometry geometry;
  private final Registers registers;
  private final long[] scratch;

  /**
   * Twice the word's number, plus one if the segment remap was on. There is a line of them for each
   * page, until a single pixel is written; from then on there is one for each row.
   */
  private long[][] stamps;

  private int rowsPerLine;
  private long word;
  private long changedRows;

  Origins(Geometry geometry, Registers registers) {
    this.geometry = geometry;
    this.registers = registers;
    this.stamps = new long[geometry.pages()][geometry.columns()];
    this.rowsPerLine = geometry.rowsPerPage();
    this.scratch = new long[geometry.columns()];
  }

  /** Gives every pixel this origin. */
  public void markAll(long origin) {
    for (long[] line : stamps) {
      Arrays.fill(line, origin << 1);
    }
  }

  /** The number of the word that wrote a pixel, counting from 0 all that reached the chip. */
  public long word(int row, int segment) {
    return stamps[row / rowsPerLine][segment] >> 1;
  }

  public boolean wasRemapped(int row, int segment) {
    return (stamps[row / rowsPerLine][segment] & 1) != 0;
  }

  /** Makes this word the origin of what is written next. */
  void wordArrived(long number) {
    word = number;
    changedRows = 0;
  }

  /** The RAM rows that the latest word or run changed, one bit each. */
  long changedRows() {
    return changedRows;
  }

  void cellWritten(int page, int segment, int changedBits) {
    for (int line = firstLine(page); line < firstLine(page + 1); line++) {
      stamps[line][segment] = stamp(word);
    }
    noteChange(page, changedBits);
  }

  /** Cells that took one word after another, at segments {@code step} apart. */
  void runWritten(int page, int segment, int step, int cells, int changedBits) {
    long first = stamp(word + geometry.cellBytes() - 1);
    long rise = 2L * geometry.cellBytes();
    for (int line = firstLine(page); line < firstLine(page + 1); line++) {
      long[] target = stamps[line];
      for (int i = 0; i < cells; i++) {
        target[segment + i * step] = first + i * rise;
      }
    }
    word += (long) cells * geometry.cellBytes() - 1;
    noteChange(page, changedBits);
  }

  void pixelWritten(int row, int segment, boolean changed) {
    if (rowsPerLine > 1) {
      long[][] ofPages = stamps;
      stamps = new long[Geometry.ROWS][];
      Arrays.setAll(stamps, each -> ofPages[geometry.pageOf(each)].clone());
      rowsPerLine = 1;
    }
    stamps[row][segment] = stamp(word);
    changedRows |= changed ? 1L << row : 0;
  }

  void cellCopied(int fromRow, int fromSegment, int row, int segment) {
    stamps[row][segment] = stamps[fromRow][fromSegment];
  }

  void rotated(int page, int firstSegment, int count, int distance) {
    for (int line = firstLine(page); line < firstLine(page + 1); line++) {
      System.arraycopy(stamps[line], firstSegment, scratch, 0, count);
      System.arraycopy(scratch, 0, stamps[line], firstSegment + distance, count - distance);
      System.arraycopy(scratch, count - distance, stamps[line], firstSegment, distance);
    }
  }

  private void noteChange(int page, int changedBits) {
    long rows = geometry.colour() ? Math.min(1, changedBits) : changedBits & 0xFF;
    changedRows |= rows << (page * geometry.rowsPerPage());
  }

  private int firstLine(int page) {
    return rowsPerLine == 1 ? page * geometry.rowsPerPage() : page;
  }

  private long stamp(long number) {
    return number << 1 | registers.get(Register.SEGMENT_REMAP);
  }
}
