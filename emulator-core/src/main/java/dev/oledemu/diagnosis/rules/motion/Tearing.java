package dev.oledemu.diagnosis.rules.motion;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.drive.RowMap;
import dev.oledemu.hardware.scan.Scan;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;
import java.util.Objects;

/**
 * An update's changes first show in different frames, so that one frame shows half of it. Here an
 * update is a series of changes with pauses of less than a frame between them.
 */
public final class Tearing extends Check implements Check.OnRun {
  private static final long NO_UPDATE = -1;

  private final int[] rowOfCom;
  private long firstShownInFrame = NO_UPDATE;
  private long lastChangeNs;
  private boolean reported;

  public Tearing(Bench bench) {
    super(bench);
    this.rowOfCom = bench.panel.wiring().rowOfCom();
  }

  @Override
  public void dataWritten(DataRun run) {
    if (run.changedRows() == 0 || !bench.isShowing()) {
      return;
    }
    if (run.startNs() - lastChangeNs >= bench.framePeriodNs()) {
      firstShownInFrame = NO_UPDATE;
      reported = false;
    }
    lastChangeNs = run.endNs();
    RowMap map = bench.chip.rowMap();
    Scan scan = bench.chip.scan();
    long lines = reported ? 0 : map.linesOfRows(run.changedRows());
    for (; lines != 0 && !reported; lines &= lines - 1) {
      int line = Long.numberOfTrailingZeros(lines);
      if (line <= map.lastLine() && rowOfCom[map.com(line)] >= 0) {
        changeShowsIn(scan.framesEnded() + (line < scan.linesLatched() ? 1 : 0));
      }
    }
  }

  private void changeShowsIn(long frame) {
    if (firstShownInFrame == NO_UPDATE) {
      firstShownInFrame = frame;
    } else if (frame != firstShownInFrame) {
      reported = true;
      if (!bench.findings.countAgain(Rule.TEARING, 0)) {
        bench.findings.add(
            new Suspicion(
                    Rule.TEARING,
                    Severity.NOTE,
                    Objects.requireNonNull(bench.updates.back(0)).siteOf(0, 0),
                    "RAM changes while the scan passes through it.",
                    "For a frame or so, the glass shows parts of the old and the new picture.")
                .harmlessAsNote()
                .advice(
                    "If it is noticeable, start each update as FR, the chip's frame-sync pin, rises, and finish it within a frame, "
                        + Units.time(bench.framePeriodNs())
                        + "."));
      }
    }
  }

  /** A driver that parks the scan to write has its own way of keeping in step with it. */
  @Override
  public void conclude(Findings verdict) {
    if (bench.settings.parksScan()) {
      verdict.withdraw(Rule.TEARING, 0);
    }
  }
}
