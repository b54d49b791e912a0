package dev.oledemu.check;

import dev.oledemu.chip.Gddram;
import dev.oledemu.chip.Origins;
import dev.oledemu.drive.Geometry;
import dev.oledemu.drive.RowMap;
import dev.oledemu.panel.ColumnMap;
import dev.oledemu.panel.Wiring;
import dev.oledemu.spec.Register;
import java.util.Arrays;

/** Which part of RAM the glass shows with the registers as they are, and what is in it. */
final class Sight {
  private static final int NONE = -1;

  private final Gddram ram;
  private final Origins origins;
  private final Geometry geometry;
  private final int[] lines;
  private final int[] segments;
  private final boolean[] rowShown = new boolean[Geometry.ROWS];
  private final boolean[] segmentShown;

  /** Pixels that the glass shows: never written; lit; lit and written under the other remap. */
  int unwritten;

  int lit;
  int litUnderOtherRemap;

  /** Lit pixels in rows that the glass does not show, and in shown rows but hidden columns. */
  int litInHiddenRows;

  int litInHiddenColumns;

  /**
   * Whether the hidden pixels differ from each other. If not, it was filled rather than drawn on.
   */
  boolean hiddenHasDetail;

  Sight(Bench bench) {
    ram = bench.chip.ram();
    origins = bench.origins;
    geometry = bench.geometry();
    Wiring wiring = bench.panel.wiring();
    RowMap map = bench.chip.rowMap();
    int[] rowOfCom = wiring.rowOfCom();
    lines = new int[wiring.height()];
    Arrays.fill(lines, NONE);
    for (int line = 0; line <= map.lastLine(); line++) {
      int y = rowOfCom[map.com(line)];
      if (y >= 0) {
        lines[y] = line;
        rowShown[map.ramRow(line)] = true;
      }
    }
    segments = new ColumnMap(wiring, geometry).segments(bench.chip.drive().segLayout());
    segmentShown = new boolean[geometry.columns()];
    for (int segment : segments) {
      segmentShown[segment] = true;
    }
    count(bench.registers().isSet(Register.SEGMENT_REMAP));
  }

  int undrivenRows() {
    return (int) Arrays.stream(lines).filter(line -> line == NONE).count();
  }

  /** Whether every row is driven, one after the other from one edge of the glass. */
  boolean rowsInOrder() {
    return undrivenRows() == 0 && ColumnMap.strideOf(lines) != 0;
  }

  boolean columnsInOrder() {
    return ColumnMap.strideOf(segments) != 0;
  }

  private void count(boolean remapped) {
    int firstHidden = NONE;
    for (int row = 0; row < Geometry.ROWS; row++) {
      for (int segment = 0; segment < geometry.columns(); segment++) {
        boolean written = origins.word(row, segment) > Origins.UNKNOWN;
        int pixel = ram.pixel(row, segment);
        if (rowShown[row] && segmentShown[segment]) {
          countShown(row, segment, remapped);
        } else if (written) {
          firstHidden = firstHidden == NONE ? pixel : firstHidden;
          hiddenHasDetail |= pixel != firstHidden;
          countHidden(row, pixel);
        }
      }
    }
  }

  private void countShown(int row, int segment, boolean remapped) {
    long origin = origins.word(row, segment);
    if (origin == Origins.NEVER_WRITTEN) {
      unwritten++;
    } else if (origin != Origins.UNKNOWN && ram.pixel(row, segment) != 0) {
      lit++;
      litUnderOtherRemap += origins.wasRemapped(row, segment) == remapped ? 0 : 1;
    }
  }

  private void countHidden(int row, int pixel) {
    if (pixel != 0 && rowShown[row]) {
      litInHiddenColumns++;
    } else if (pixel != 0) {
      litInHiddenRows++;
    }
  }
}
