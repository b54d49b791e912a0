package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.RowMap;
import java.util.Arrays;

/**
 * The scan line and the RAM row behind each row of the glass, with the registers as they are. On
 * transposed glass, read "column" for "row".
 */
public final class ShownRows {
  private static final int NONE = -1;

  private final int[] lines;
  private final int[] ramRows;
  private final int rowMask;

  public ShownRows(Wiring wiring, RowMap map) {
    int[] rowOfCom = wiring.rowOfCom();
    lines = new int[wiring.lines()];
    rowMask = map.lines() - 1;
    Arrays.fill(lines, NONE);
    ramRows = lines.clone();
    for (int line = 0; line <= map.lastLine(); line++) {
      int y = rowOfCom[map.com(line)];
      if (y >= 0) {
        lines[y] = line;
        ramRows[y] = map.ramRow(line);
      }
    }
  }

  /** The RAM row that a row of the glass shows, or -1. */
  public int ramRow(int y) {
    return ramRows[y];
  }

  /** The lowest RAM row that is shown, or 0. */
  public int first() {
    return Arrays.stream(ramRows).filter(row -> row != NONE).min().orElse(0);
  }

  /** The RAM row at the edge of the glass from which the rows count up, or 0. */
  public int top() {
    int last = ramRows.length - 1;
    boolean rising = last == 0 || ((ramRows[1] - ramRows[0]) & rowMask) == 1;
    return Math.max(0, ramRows[rising ? 0 : last]);
  }

  /** Whether each row shows the same RAM row as on another glass. */
  public boolean showsSameAs(ShownRows other) {
    return Arrays.equals(ramRows, other.ramRows);
  }

  /** How many rows of the glass the scan leaves out. */
  public int undriven() {
    return (int) Arrays.stream(lines).filter(line -> line == NONE).count();
  }

  /** Whether every row is driven, one after the other from one edge of the glass. */
  public boolean scannedInOrder() {
    return undriven() == 0 && ColumnMap.strideOf(lines) != 0;
  }

  /** Whether the glass shows one stretch of RAM, with no wrap in it. */
  public boolean unbroken() {
    return undriven() == 0 && ColumnMap.strideOf(ramRows) != 0;
  }
}
