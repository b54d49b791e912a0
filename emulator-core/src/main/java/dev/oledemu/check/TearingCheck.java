package dev.oledemu.check;

import dev.oledemu.drive.RowMap;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.scan.Scan;
import dev.oledemu.time.Units;

/**
 * An update whose changes first show in different frames, so that one frame shows half of it. An
 * update is a series of changes with pauses of less than a frame between them.
 */
final class TearingCheck implements Check {
  private static final long NO_UPDATE = -1;

  private final Bench bench;
  private final int[] rowOfCom;
  private long firstShownInFrame = NO_UPDATE;
  private long lastChangeNs;
  private boolean reported;

  TearingCheck(Bench bench) {
    this.bench = bench;
    this.rowOfCom = bench.panel.wiring().rowOfCom();
  }

  @Override
  public void cellStored(int page, int column) {
    long rows = bench.origins.changedRows();
    if (rows == 0 || !bench.isShowing()) {
      return;
    }
    if (bench.chip.nowNs() - lastChangeNs >= bench.framePeriodNs()) {
      firstShownInFrame = NO_UPDATE;
      reported = false;
    }
    lastChangeNs = bench.chip.nowNs();
    RowMap map = bench.chip.rowMap();
    Scan scan = bench.chip.scan();
    for (int line = 0; line <= map.lastLine() && !reported; line++) {
      if ((rows >>> map.ramRow(line) & 1) != 0 && rowOfCom[map.com(line)] >= 0) {
        changeShowsIn(scan.framesEnded() + (line < scan.linesLatched() ? 1 : 0));
      }
    }
  }

  private void changeShowsIn(long frame) {
    if (firstShownInFrame == NO_UPDATE) {
      firstShownInFrame = frame;
    } else if (frame != firstShownInFrame) {
      reported = true;
      bench.findings.add(
          Rule.TEARING,
          0,
          Severity.NOTE,
          bench.now(),
          () ->
              new Explanation(
                  "RAM changes while the scan passes through it.",
                  "For a frame or so, the glass shows parts of the old and the new picture.",
                  "If it is noticeable, start each update as FR rises and finish it within a frame, "
                      + Units.time(bench.framePeriodNs())
                      + "."));
    }
  }
}
