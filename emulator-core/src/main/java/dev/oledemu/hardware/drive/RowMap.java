package dev.oledemu.hardware.drive;

import java.util.Arrays;

/**
 * For each scan line, the RAM row that it shows and the COM pin that it selects. Where RAM is
 * transposed, read "column" for "row".
 */
public final class RowMap {
  private final Geometry geometry;
  final byte[] ramRows;
  final byte[] coms;
  private final LineSet[] linesOfPage;
  private final LineSet[] linesOfRow;
  private int lastLine;

  /** Only the checks ask for the lines of a row, so those are sorted when they do. */
  private boolean knowsRows;

  public RowMap(Geometry geometry) {
    this.geometry = geometry;
    ramRows = new byte[geometry.coms()];
    coms = new byte[geometry.coms()];
    linesOfRow = emptySets(geometry.coms());
    linesOfPage = emptySets(geometry.pages());
    if (geometry.transposed()) {
      // Each line shows a part of every page.
      Arrays.fill(linesOfPage, linesOfPage[0]);
    }
  }

  private static LineSet[] emptySets(int count) {
    LineSet[] sets = new LineSet[count];
    for (int i = 0; i < count; i++) {
      sets[i] = new LineSet();
    }
    return sets;
  }

  /** Forgets every line, and sets the one at which the row counter wraps. */
  public void clear(int lastLine) {
    this.lastLine = lastLine;
    for (LineSet lines : linesOfPage) {
      lines.clear();
    }
    knowsRows = false;
  }

  /** Takes the COM pin as a {@link ComCode}. */
  public void put(int line, int ramRow, int com) {
    ramRows[line] = (byte) ramRow;
    coms[line] = (byte) com;

    linesOfPage[geometry.pageOf(ramRow)].add(line);
  }

  /** How many lines the row counter can reach. */
  public int lines() {
    return coms.length;
  }

  public int lastLine() {
    return lastLine;
  }

  public int ramRow(int line) {
    return ramRows[line];
  }

  /** A {@link ComCode}. */
  public int com(int line) {
    return coms[line] & 0xFF;
  }

  public LineSet linesOfRow(int row) {
    if (!knowsRows) {
      knowsRows = true;
      for (LineSet lines : linesOfRow) {
        lines.clear();
      }
      for (int line = 0; line < ramRows.length; line++) {
        linesOfRow[ramRows[line]].add(line);
      }
    }
    return linesOfRow[row];
  }

  /** The lines that show a part of this page. */
  public LineSet linesOfPage(int page) {
    return linesOfPage[page];
  }
}
