package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.drive.LineSet;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.spec.Register;

/**
 * Notices when writes that belong together first show in different frames, so that one frame shows
 * half of them. Writes belong together while the pauses between them are shorter than a frame.
 */
public final class TearWatch {
  private static final long NO_FRAME = -1;

  private final Controller chip;
  private final PanelState panel;
  private final int[] rowOfCom;
  private long firstShownIn = NO_FRAME;
  private long lastChangeNs;
  private boolean torn;

  // The frame period takes two divisions, so it is kept until the timing changes.
  private int foscHz;
  private int frameCycles;
  private long periodNs;

  public TearWatch(Controller chip, PanelState panel) {
    this.chip = chip;
    this.panel = panel;
    rowOfCom = panel.wiring().rowOfCom();
  }

  /** Whether this data makes a new tear. */
  public boolean tears(DataRun run) {
    if (run.changedRows().isEmpty() || !panel.isLit()) {
      return false;
    }
    if (run.startNs() - lastChangeNs >= periodNs()) {
      firstShownIn = NO_FRAME;
      torn = false;
    }
    lastChangeNs = run.endNs();
    if (torn) {
      return false;
    }
    LineSet rows = run.changedRows();
    for (int row = rows.next(0); row < LineSet.END && !torn; row = rows.next(row + 1)) {
      showIn(chip.rowMap(), row);
    }
    return torn;
  }

  private void showIn(RowMap map, int row) {
    LineSet lines = map.linesOfRow(row);
    for (int line = lines.next(0); line <= map.lastLine() && !torn; line = lines.next(line + 1)) {
      if (rowOfCom[map.com(line)] >= 0) {
        long frame = chip.scan().framesEnded() + (line < chip.scan().linesLatched() ? 1 : 0);
        firstShownIn = firstShownIn == NO_FRAME ? frame : firstShownIn;
        torn = frame != firstShownIn;
      }
    }
  }

  private long periodNs() {
    RowTiming timing = chip.drive().timing();
    int cycles = timing.rowCycles() * (chip.registers().get(Register.MULTIPLEX) + 1);
    if (cycles != frameCycles || timing.foscHz() != foscHz) {
      frameCycles = cycles;
      foscHz = timing.foscHz();
      periodNs = panel.framePeriodNs();
    }
    return periodNs;
  }
}
