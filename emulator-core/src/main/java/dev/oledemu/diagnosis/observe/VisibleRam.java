package dev.oledemu.diagnosis.observe;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.Gddram;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ColumnMap;
import dev.oledemu.hardware.panel.ShownPixels;
import dev.oledemu.hardware.panel.ShownRows;
import dev.oledemu.hardware.spec.Register;
import java.util.Arrays;
import java.util.BitSet;

/** Which part of RAM the glass shows with the registers as they are, and what is in it. */
public final class VisibleRam {
  private static final int NONE = -1;

  private final ShownRows rows;
  private final PanelState panel;
  private final Origins origins;
  private final long[] litWords;
  private final int[] segments;
  private final ShownPixels pixels;
  private int unwritten;
  private int lit;
  private int litUnderOtherRemap;

  private int litInHiddenRows;
  private int litInHiddenColumns;
  private int firstHidden = NONE;
  private boolean hiddenHasDetail;
  private long oldestWord = Long.MAX_VALUE;
  private long newestWord = NONE;

  VisibleRam(Controller chip, PanelState panel) {
    this.panel = panel;
    Geometry geometry = panel.geometry();
    Gddram ram = chip.ram();
    origins = chip.origins();
    rows = panel.rows();

    segments = new ColumnMap(panel.wiring(), geometry).segments(chip.drive().segLayout());
    pixels = new ShownPixels(panel.wiring(), geometry, rows, chip.drive().segLayout());
    BitSet rowShown = pixels.rows();
    BitSet segmentShown = pixels.segments();
    litWords = new long[rowShown.cardinality() * segmentShown.cardinality()];
    for (int row = 0; row < geometry.rows(); row++) {
      for (int segment = 0; segment < geometry.segments(); segment++) {
        if (rowShown.get(row) && segmentShown.get(segment)) {
          countShown(row, segment, ram.pixel(row, segment));
        } else if (origins.word(row, segment) > Origins.UNKNOWN) {
          countHidden(
              geometry.transposed() ? segmentShown.get(segment) : rowShown.get(row),
              ram.pixel(row, segment));
        }
      }
    }
  }

  public ShownRows rows() {
    return rows;
  }

  public ShownPixels pixels() {
    return pixels;
  }

  /** Whether the pins are laid out so wrongly that nothing else about the picture can be judged. */
  public boolean isScrambled() {
    return hasScrambledColumns() || hasScrambledRows();
  }

  public boolean hasScrambledColumns() {
    return !panel.isUsual(Register.SEG_ALTERNATE, Register.SEG_SWAP)
        && ColumnMap.strideOf(segments) == 0;
  }

  public boolean hasScrambledRows() {
    return !panel.isUsual(Register.COM_ALTERNATE, Register.COM_SWAP) && !rows.scannedInOrder();
  }

  /** How many pixels on the glass were never written. */
  public int unwritten() {
    return unwritten;
  }

  /** How many pixels on the glass the traffic has lit. */
  public int lit() {
    return lit;
  }

  /** How many of the lit pixels were written under the other segment remap. */
  public int litUnderOtherRemap() {
    return litUnderOtherRemap;
  }

  /** How many of the lit pixels were written before a word. */
  public long litBefore(long word) {
    return Arrays.stream(litWords, 0, lit).filter(origin -> origin < word).count();
  }

  /** How many lit pixels are in rows that the scan does not show on the glass. */
  public int litInHiddenRows() {
    return litInHiddenRows;
  }

  /** How many lit pixels are in rows that the glass shows, but beside its columns. */
  public int litInHiddenColumns() {
    return litInHiddenColumns;
  }

  /** Whether the hidden pixels differ from each other. If not, they were filled, not drawn on. */
  public boolean hiddenHasDetail() {
    return hiddenHasDetail;
  }

  /** The words from the first to the last whose pixels are on the glass. */
  public Span writtenBy() {
    return newestWord == NONE
        ? Span.words(0, 0)
        : Span.words(oldestWord, newestWord - oldestWord + 1);
  }

  private void countShown(int row, int segment, int pixel) {
    long origin = origins.word(row, segment);
    if (origin == Origins.NEVER_WRITTEN) {
      unwritten++;
    } else if (origin != Origins.UNKNOWN) {
      oldestWord = Math.min(oldestWord, origin);
      newestWord = Math.max(newestWord, origin);
      if (pixel != 0) {
        litWords[lit++] = origin;
        litUnderOtherRemap +=
            origins.wasRemapped(row, segment) == panel.registers().isSet(Register.SEGMENT_REMAP)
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
