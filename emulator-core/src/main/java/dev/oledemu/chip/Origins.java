package dev.oledemu.chip;

import dev.oledemu.drive.Geometry;
import dev.oledemu.spec.Register;
import dev.oledemu.spec.Registers;
import java.util.Arrays;

/**
 * Which bus word wrote each pixel of RAM, followed through scrolling and copying. No chip has this;
 * it exists only while somebody watches.
 */
public final class Origins implements ChipObserver {
  /** The origin of a pixel that still holds its power-on noise. */
  public static final long NEVER_WRITTEN = -2;

  /** The origin of a pixel that was written before watching began. */
  public static final long UNKNOWN = -1;

  private final Geometry geometry;
  private final Registers registers;

  /** For each pixel, twice the word's number, plus one if the segment remap was on. */
  private final long[][] stamps;

  private final long[] scratch;
  private long words;
  private long changedRows;

  Origins(Geometry geometry, Registers registers) {
    this.geometry = geometry;
    this.registers = registers;
    this.stamps = new long[Geometry.ROWS][geometry.columns()];
    this.scratch = new long[geometry.columns()];
  }

  /** Gives every pixel this origin. */
  public void markAll(long origin) {
    for (long[] row : stamps) {
      Arrays.fill(row, origin << 1);
    }
  }

  /** The number of the word that wrote a pixel, counting from 0 all that reached the chip. */
  public long word(int row, int segment) {
    return stamps[row][segment] >> 1;
  }

  public boolean wasRemapped(int row, int segment) {
    return (stamps[row][segment] & 1) != 0;
  }

  /** The RAM rows that the latest word changed, one bit each. */
  public long changedRows() {
    return changedRows;
  }

  @Override
  public void wordArrived(boolean data, int word) {
    words++;
    changedRows = 0;
  }

  void cellWritten(int page, int segment, int changedBits) {
    int rows = geometry.rowsPerPage();
    for (int i = 0; i < rows; i++) {
      pixelWritten(page * rows + i, segment, (rows == 1 ? changedBits : changedBits >> i & 1) != 0);
    }
  }

  void pixelWritten(int row, int segment, boolean changed) {
    stamps[row][segment] = (words - 1) << 1 | registers.get(Register.SEGMENT_REMAP);
    changedRows |= changed ? 1L << row : 0;
  }

  void cellCopied(int fromRow, int fromSegment, int row, int segment) {
    stamps[row][segment] = stamps[fromRow][fromSegment];
  }

  void rotated(int page, int firstSegment, int count, int distance) {
    for (int i = 0; i < geometry.rowsPerPage(); i++) {
      long[] row = stamps[page * geometry.rowsPerPage() + i];
      System.arraycopy(row, firstSegment, scratch, 0, count);
      System.arraycopy(scratch, 0, row, firstSegment + distance, count - distance);
      System.arraycopy(scratch, count - distance, row, firstSegment, distance);
    }
  }
}
