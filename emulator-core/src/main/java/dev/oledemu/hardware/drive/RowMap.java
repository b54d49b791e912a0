package dev.oledemu.hardware.drive;

import java.util.Arrays;

/** For each of the 64 scan lines, the RAM row that it shows and the COM pin that it selects. */
public final class RowMap {
  private final Geometry geometry;
  final byte[] ramRows = new byte[Geometry.ROWS];
  final byte[] coms = new byte[Geometry.ROWS];
  private final long[] linesOfPage;
  private final long[] linesOfRow = new long[Geometry.ROWS];
  private int lastLine;

  public RowMap(Geometry geometry) {
    this.geometry = geometry;
    this.linesOfPage = new long[geometry.pages()];
  }

  /** Forgets every line, and sets the one at which the row counter wraps. */
  public void clear(int lastLine) {
    this.lastLine = lastLine;
    Arrays.fill(linesOfPage, 0);
    Arrays.fill(linesOfRow, 0);
  }

  public void put(int line, int ramRow, int com) {
    ramRows[line] = (byte) ramRow;
    coms[line] = (byte) com;
    linesOfRow[ramRow] |= 1L << line;
    linesOfPage[geometry.pageOf(ramRow)] |= 1L << line;
  }

  public int lastLine() {
    return lastLine;
  }

  public int ramRow(int line) {
    return ramRows[line];
  }

  public int com(int line) {
    return coms[line];
  }

  /** The lines that show any of these RAM rows, one bit each. */
  public long linesOfRows(long rows) {
    long lines = 0;
    for (long rest = rows; rest != 0; rest &= rest - 1) {
      lines |= linesOfRow[Long.numberOfTrailingZeros(rest)];
    }
    return lines;
  }

  /** The lines that show a row of this page, one bit each. */
  public long linesOf(int page) {
    return linesOfPage[page];
  }
}
