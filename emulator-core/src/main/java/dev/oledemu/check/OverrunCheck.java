package dev.oledemu.check;

import dev.oledemu.chip.AddressPointer;
import dev.oledemu.chip.Instruction;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.spec.AddressMode;
import dev.oledemu.spec.Register;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * Data for one page that runs past its last column, as when a driver for the 132-column SH1106
 * meets a 128-column chip. Wrapping is the very purpose of horizontal mode, so there it counts only
 * if the run was addressed page by page and spills over by a few bytes.
 */
final class OverrunCheck implements Check {
  /** An SH1106 has four columns more; twice that is still no second page. */
  private static final int SMALL_SPILL = 8;

  private final Bench bench;
  private final AddressPointer pointer;

  private boolean addressedByNibbles;
  private boolean pageMode;
  private int firstColumn;
  private int lastColumn;
  private int wrapColumn;
  private long cells;
  private long spilled;
  private boolean spillChangedRam;
  private boolean hasPicture;
  private Moment spillStart = new Moment(0, 0);

  OverrunCheck(Bench bench) {
    this.bench = bench;
    this.pointer = bench.chip.pointer();
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    switch (instruction.command().action()) {
      case MOVE_TO_COLUMN_LOW, MOVE_TO_COLUMN_HIGH -> endRun(true);
      case MOVE_TO_COLUMN_START -> endRun(false);
      case MOVE_TO_PAGE, MOVE_TO_PAGE_START, EXIT_READ_MODIFY_WRITE -> endRun(addressedByNibbles);
      default -> {}
    }
  }

  @Override
  public void resetting() {
    endRun(false);
  }

  @Override
  public void wordArrived(boolean data, int word) {
    hasPicture |= data && word != 0;
  }

  @Override
  public void cellStored(int page, int column) {
    if (cells++ == 0) {
      firstColumn = column;
      pageMode = pointer.mode() == AddressMode.PAGE;
    } else if (spilled > 0 || (column < lastColumn && pointer.mode() != AddressMode.VERTICAL)) {
      if (spilled++ == 0) {
        spillStart = bench.now();
        wrapColumn = column;
      }
      spillChangedRam |= bench.origins.changedRows() != 0;
    }
    lastColumn = spilled == 0 ? column : lastColumn;
  }

  @Override
  public void conclude(Findings verdict) {
    judgeRun(verdict);
  }

  private void endRun(boolean nextByNibbles) {
    judgeRun(bench.findings);
    addressedByNibbles = nextByNibbles;
    cells = 0;
    spilled = 0;
    spillChangedRam = false;
    hasPicture = false;
  }

  private void judgeRun(Findings findings) {
    if (spilled == 0 || !(pageMode || (addressedByNibbles && spilled <= SMALL_SPILL))) {
      return;
    }
    boolean shifted = firstColumn != wrapColumn;
    boolean harmful = shifted ? hasPicture : pageMode && spillChangedRam;
    findings.add(
        Rule.COLUMN_OVERRUN,
        0,
        harmful ? Severity.WARNING : Severity.NOTE,
        spillStart,
        () -> explain(harmful));
  }

  private Explanation explain(boolean harmful) {
    String message =
        Text.count(cells, "byte")
            + " sent from column "
            + firstColumn
            + " run "
            + spilled
            + " past column "
            + lastColumn
            + ", and wrap to column "
            + wrapColumn
            + ".";
    if (spilled > SMALL_SPILL) {
      return new Explanation(
          message + " In page mode the pointer stays in its page.",
          "One page is overwritten again and again, and the others are not drawn.",
          "Send "
              + bench.bytesFor(Register.ADDRESS_MODE)
              + " for horizontal mode, or address each page before its data.");
    }
    String start = Text.hex(List.of(wrapColumn & 0x0F, 0x10 | wrapColumn >> 4));
    return new Explanation(
        message + " Drivers for the 132-column SH1106 do this.",
        harmful
            ? "The picture is shifted or spoilt, with its last columns at the other edge."
            : "The extra bytes do no visible harm here.",
        "Start each page with "
            + start
            + ", and send no more than "
            + (lastColumn - wrapColumn + 1)
            + " bytes.");
  }
}
