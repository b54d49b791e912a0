package dev.oledemu.check;

import static dev.oledemu.spec.Register.COLUMN_END;
import static dev.oledemu.spec.Register.COLUMN_START;
import static dev.oledemu.spec.Register.COM_ALTERNATE;
import static dev.oledemu.spec.Register.COM_SWAP;
import static dev.oledemu.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.spec.Register.MULTIPLEX;
import static dev.oledemu.spec.Register.PAGE_START;
import static dev.oledemu.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.spec.Register.SEG_SWAP;
import static dev.oledemu.spec.Register.START_LINE;
import static dev.oledemu.spec.Register.ZOOM;

import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.spec.Registers;
import dev.oledemu.text.Text;
import java.util.List;

/** Whether the scan suits the glass, and whether the picture lies where the glass shows it. */
final class FitVerdict {
  /**
   * Greyscale libraries rewrite the multiplex ratio every frame, and no set-up does it this often.
   */
  private static final int DELIBERATE_CHANGES = 4;

  private final Bench bench;
  private final Sight sight;
  private final Moment lastDraw;

  FitVerdict(Bench bench, Sight sight, Moment lastDraw) {
    this.bench = bench;
    this.sight = sight;
    this.lastDraw = lastDraw;
  }

  void addTo(Findings verdict) {
    boolean scrambled = scrambledColumns(verdict) || scrambledRows(verdict);
    boolean parks = bench.changes(MULTIPLEX) >= DELIBERATE_CHANGES;
    if (!scrambled && !parks) {
      judgeScanRange(verdict);
    }
    judgePosition(verdict, scrambled || parks);
  }

  private boolean scrambledColumns(Findings verdict) {
    if (bench.isUsual(SEG_ALTERNATE, SEG_SWAP) || sight.columnsInOrder()) {
      return false;
    }
    verdict.add(
        Rule.COM_MISMATCH,
        Severity.ERROR,
        bench.whenSet(SEG_ALTERNATE, SEG_SWAP),
        new Explanation(
            "The SEG pin configuration is not the one that this glass is wired for.",
            "The columns are shuffled.",
            "Send " + bench.bytesFor(SEG_ALTERNATE, SEG_SWAP) + "."));
    return true;
  }

  private boolean scrambledRows(Findings verdict) {
    if (bench.isUsual(COM_ALTERNATE, COM_SWAP) || sight.rowsInOrder()) {
      return false;
    }
    String symptom;
    if (bench.isUsual(COM_ALTERNATE)) {
      symptom = "The rows are swapped about, or are not lit at all.";
    } else if (bench.registers().isSet(COM_ALTERNATE)) {
      symptom =
          "Neighbouring rows of the glass show every second row of the picture, which looks squashed.";
    } else {
      symptom =
          "The picture is stretched over every second row of the glass, which looks interlaced.";
    }
    verdict.add(
        Rule.COM_MISMATCH,
        Severity.ERROR,
        bench.whenSet(COM_ALTERNATE, COM_SWAP),
        new Explanation(
            "The COM pin configuration is not the one that this glass is wired for.",
            symptom,
            "Send " + bench.bytesFor(MULTIPLEX, COM_ALTERNATE, COM_SWAP) + "."));
    return true;
  }

  private void judgeScanRange(Findings verdict) {
    if (bench.isUsual(MULTIPLEX, DISPLAY_OFFSET)) {
      return;
    }
    int undriven = sight.undrivenRows();
    boolean cutsPicture = sight.litInHiddenRows > 0 && sight.hiddenHasDetail && !pansRows();
    if (undriven > 0) {
      reportScanRange(
          verdict,
          cutsPicture ? Severity.ERROR : Severity.WARNING,
          undriven + " of the glass's " + bench.panel.wiring().height() + " rows stay dark.");
    } else if (cutsPicture) {
      reportScanRange(
          verdict,
          sight.lit == 0 ? Severity.ERROR : Severity.WARNING,
          "The glass shows other rows than those that the picture is in.");
    } else if (!sight.rowsInOrder() && bench.changes(DISPLAY_OFFSET) == 1) {
      reportScanRange(verdict, Severity.NOTE, "The picture is shifted, and wraps round the edge.");
    }
  }

  private void reportScanRange(Findings verdict, Severity severity, String symptom) {
    Registers registers = bench.registers();
    verdict.add(
        Rule.COM_MISMATCH,
        severity,
        bench.whenSet(MULTIPLEX, DISPLAY_OFFSET),
        new Explanation(
            "A scan of "
                + Text.count(registers.get(MULTIPLEX) + 1L, "row")
                + " at offset "
                + registers.get(DISPLAY_OFFSET)
                + " does not suit this glass.",
            symptom,
            "Send " + bench.bytesFor(MULTIPLEX, DISPLAY_OFFSET) + "."));
  }

  private void judgePosition(Findings verdict, boolean rowsExcused) {
    boolean rowsMatter = !rowsExcused && !pansRows() && sight.undrivenRows() == 0;
    int hidden =
        (scrolled() ? 0 : sight.litInHiddenColumns) + (rowsMatter ? sight.litInHiddenRows : 0);
    if (hidden == 0 || (!sight.hiddenHasDetail && sight.lit > 0)) {
      return;
    }
    Registers usual = bench.usual.registers();
    boolean turned = !bench.isUsual(SEGMENT_REMAP);
    int lastColumn = bench.geometry().columns() - 1;
    Registers window = usual.copy();
    window.set(COLUMN_START, turned ? lastColumn - usual.get(COLUMN_END) : usual.get(COLUMN_START));
    window.set(COLUMN_END, turned ? lastColumn - usual.get(COLUMN_START) : usual.get(COLUMN_END));
    verdict.add(
        Rule.DRAWN_OFF_GLASS,
        sight.lit == 0 ? Severity.ERROR : Severity.WARNING,
        lastDraw,
        new Explanation(
            "The picture has "
                + Text.count(hidden, "lit pixel")
                + " in RAM that this glass does not show. It shows "
                + Text.range("column", window.get(COLUMN_START), window.get(COLUMN_END))
                + " of "
                + Text.count(bench.panel.wiring().height(), "row")
                + ".",
            sight.lit == 0 ? "The panel stays blank." : "The picture is shifted or cut off.",
            "Draw into the window "
                + Text.hex(bench.usual.encode(window, List.of(COLUMN_START, PAGE_START)))
                + "."));
  }

  /** Hidden RAM is put to use when the picture is panned or zoomed, or is double-buffered. */
  private boolean pansRows() {
    return scrolled() || bench.changes(START_LINE) > 0 || bench.registers().isSet(ZOOM);
  }

  private boolean scrolled() {
    return bench.changes(SCROLL_ACTIVE) > 0 || bench.changes(CONTENT_COLUMN_END) > 0;
  }
}
