package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.LineSet;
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
  private final LineSet changedRows = new LineSet();

  Origins(Geometry geometry, Registers registers) {
    this.geometry = geometry;
    this.registers = registers;
    this.stamps = new long[geometry.pages()][geometry.segments()];
    this.rowsPerLine = geometry.rowsPerPage();
    this.scratch = new long[geometry.segments()];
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
    changedRows.clear();
  }

  /** The RAM rows that the latest word or run changed, or the transposed columns. */
  LineSet changedRows() {
    return changedRows;
  }

  void cellWritten(int page, int place, int changedBits) {
    runWritten(page, place, 1, 1, 1);
    changed(page, place, changedBits);
  }

  /** Cells that each took so many words, one after another, at places that rise or fall by 1. */
  void runWritten(int page, int place, int step, int cells, int words) {
    int lowest = step > 0 ? place : place - cells + 1;
    long first = stamp(word + (step > 0 ? 1L : cells) * words - 1);
    long rise = 2L * words * step;
    int width = geometry.segmentsPerColumn();
    for (int line = firstLine(page); line < firstLine(page + 1); line++) {
      fill(stamps[line], lowest * width, cells, first, rise);
      if (width > 1) {
        widen(stamps[line], lowest * width, cells, width);
      }
    }
    word += (long) cells * words - 1;
  }

  private static void fill(long[] target, int from, int count, long first, long rise) {
    long stamp = first;
    for (int i = from; i < from + count; i++) {
      target[i] = stamp;
      stamp += rise;
    }
  }

  /** Repeats each of some stamps, in place, for all the segments of its cell. */
  private static void widen(long[] target, int from, int count, int width) {
    int shift = Integer.numberOfTrailingZeros(width);
    for (int i = count * width - 1; i > 0; i--) {
      target[from + i] = target[from + (i >> shift)];
    }
  }

  /** Notes the bits in which a cell has changed. Its place matters only if RAM is transposed. */
  void changed(int page, int place, int bits) {
    if (geometry.monochrome() && !geometry.transposed()) {
      changedRows.addBits(page * geometry.rowsPerPage(), bits & 0xFF);
    } else if (bits != 0) {
      changedRows.add(geometry.transposed() ? place : page);
    }
  }

  void pixelWritten(int row, int segment, boolean changed) {
    if (rowsPerLine > 1) {
      long[][] ofPages = stamps;
      stamps = new long[geometry.rows()][];
      Arrays.setAll(stamps, each -> ofPages[geometry.pageOf(each)].clone());
      rowsPerLine = 1;
    }
    stamps[row][segment] = stamp(word);
    changedRows.addBits(row, changed ? 1 : 0);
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

  private int firstLine(int page) {
    return rowsPerLine == 1 ? page * geometry.rowsPerPage() : page;
  }

  private long stamp(long number) {
    return number << 1 | registers.get(Register.SEGMENT_REMAP);
  }
}
