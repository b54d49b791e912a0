package dev.oledemu.diagnosis.rules.motion;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;

/** Single scroll steps come less than two frames apart. */
public final class ContentScrollTooFast extends Check implements Check.OnCommand {
  private static final int FRAMES_BETWEEN_STEPS = 2;
  private static final long NO_STEP = -1;

  private long lastStepNs = NO_STEP;
  private long lastStepFrame;

  public ContentScrollTooFast(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return command.action() == Action.SCROLL_CONTENT;
  }

  @Override
  public void executed(Instruction instruction) {
    long gapNs = bench.chip.nowNs() - lastStepNs;
    long neededNs = FRAMES_BETWEEN_STEPS * bench.framePeriodNs();
    if (lastStepNs != NO_STEP && bench.isOn() && gapNs < neededNs) {
      boolean lost = bench.chip.scan().framesEnded() == lastStepFrame;
      Sent sent = bench.history.latest();
      bench.findings.add(
          new Suspicion(
                  Rule.CONTENT_SCROLL_TOO_FAST,
                  lost ? Severity.ERROR : Severity.WARNING,
                  sent.site(),
                  "A content scroll step comes " + Units.time(gapNs) + " after the one before.",
                  lost ? "A step is lost, so the picture moves too little." : "Steps can be lost.")
              .size(neededNs - gapNs)
              .fix(
                  "Steps need two frames, " + Units.time(neededNs) + ", between them.",
                  new Change(sent.word(), new Operation.Pause(neededNs))));
    }
    lastStepNs = bench.isOn() ? bench.chip.nowNs() : NO_STEP;
    lastStepFrame = bench.chip.scan().framesEnded();
  }
}
