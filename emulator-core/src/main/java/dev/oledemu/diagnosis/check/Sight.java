package dev.oledemu.diagnosis.check;

import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ColumnMap;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Which part of RAM the glass shows with the registers as they are, and what is in it. */
public final class Sight {
  private static final int NONE = -1;

  public final ShownRows rows;
  private final Bench bench;
  private final int[] segments;
  private int unwritten;
  private int lit;
  private int litUnderOtherRemap;
  private int litBeforeReset;
  private int litInHiddenRows;
  private int litInHiddenColumns;
  private int firstHidden = NONE;
  private boolean hiddenHasDetail;
  private long oldestWord = Long.MAX_VALUE;
  private long newestWord = NONE;

  public Sight(Bench bench) {
    this.bench = bench;
    Geometry geometry = bench.geometry();
    rows = new ShownRows(bench);
    segments =
        new ColumnMap(bench.panel.wiring(), geometry).segments(bench.chip.drive().segLayout());
    boolean[] segmentShown = new boolean[geometry.columns()];
    Arrays.stream(segments).forEach(segment -> segmentShown[segment] = true);
    boolean[] rowShown = new boolean[Geometry.ROWS];
    IntStream.range(0, bench.panel.wiring().height())
        .map(rows::ramRow)
        .filter(row -> row != NONE)
        .forEach(row -> rowShown[row] = true);
    for (int row = 0; row < Geometry.ROWS; row++) {
      for (int segment = 0; segment < geometry.columns(); segment++) {
        if (rowShown[row] && segmentShown[segment]) {
          countShown(row, segment);
        } else if (bench.origins.word(row, segment) > Origins.UNKNOWN) {
          countHidden(rowShown[row], bench.chip.ram().pixel(row, segment));
        }
      }
    }
  }

  /** The word that wrote a pixel of the glass, or a negative number. */
  public long origin(int x, int y) {
    return rows.ramRow(y) == NONE ? NONE : bench.origins.word(rows.ramRow(y), segments[x]);
  }

  /** The RAM segment under a column of the glass. */
  public int segment(int x) {
    return segments[x];
  }

  private boolean columnsInOrder() {
    return ColumnMap.strideOf(segments) != 0;
  }

  /** Whether the pins are laid out so wrongly that nothing else about the picture can be judged. */
  public boolean isScrambled() {
    return hasScrambledColumns() || hasScrambledRows();
  }

  public boolean hasScrambledColumns() {
    return !bench.isUsual(SEG_ALTERNATE, SEG_SWAP) && !columnsInOrder();
  }

  public boolean hasScrambledRows() {
    return !bench.isUsual(COM_ALTERNATE, COM_SWAP) && !rows.scannedInOrder();
  }

  /** The pixels on the glass that were never written. */
  public int unwritten() {
    return unwritten;
  }

  /** Those that the traffic has set. */
  public int lit() {
    return lit;
  }

  /** Those of them that were written under the other segment remap. */
  public int litUnderOtherRemap() {
    return litUnderOtherRemap;
  }

  /** Those of them that were written before the last reset. */
  public int litBeforeReset() {
    return litBeforeReset;
  }

  /** The pixels that are set in rows which the glass does not show. */
  public int litInHiddenRows() {
    return litInHiddenRows;
  }

  /** Those in rows that it shows, but in columns that it does not. */
  public int litInHiddenColumns() {
    return litInHiddenColumns;
  }

  /** Whether the hidden pixels differ from each other. If not, they were filled, not drawn on. */
  public boolean hiddenHasDetail() {
    return hiddenHasDetail;
  }

  /** The first and the last of the words whose pixels are on the glass. */
  public Span writtenBy() {
    return newestWord == NONE
        ? Span.words(0, 0)
        : Span.words(oldestWord, newestWord - oldestWord + 1);
  }

  private void countShown(int row, int segment) {
    long origin = bench.origins.word(row, segment);
    if (origin == Origins.NEVER_WRITTEN) {
      unwritten++;
    } else if (origin != Origins.UNKNOWN) {
      oldestWord = Math.min(oldestWord, origin);
      newestWord = Math.max(newestWord, origin);
      if (bench.chip.ram().pixel(row, segment) != 0) {
        lit++;
        litBeforeReset += origin < bench.resetWord ? 1 : 0;
        litUnderOtherRemap +=
            bench.origins.wasRemapped(row, segment) == bench.registers().isSet(SEGMENT_REMAP)
                ? 0
                : 1;
      }
    }
  }

  private void countHidden(boolean rowShown, int pixel) {
    firstHidden = firstHidden == NONE ? pixel : firstHidden;
    hiddenHasDetail |= pixel != firstHidden;
    litInHiddenColumns += pixel != 0 && rowShown ? 1 : 0;
    litInHiddenRows += pixel != 0 && !rowShown ? 1 : 0;
  }
}
