package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.spec.Action;
import dev.oledemu.spec.Command;
import dev.oledemu.spec.Register;
import dev.oledemu.spec.Registers;
import dev.oledemu.time.Units;

/** What the datasheets forbid during continuous scrolling, and content scroll steps in haste. */
final class ScrollCheck implements Check {
  private static final int FRAMES_BETWEEN_STEPS = 2;
  private static final long NO_STEP = -1;

  private final Bench bench;
  private long lastStepNs = NO_STEP;
  private boolean stepWasPending;
  private boolean burstReported;

  ScrollCheck(Bench bench) {
    this.bench = bench;
  }

  @Override
  public void wordArrived(boolean data, int word) {
    stepWasPending = bench.chip.scroller().contentStepPending();
    burstReported &= data;
  }

  @Override
  public void cellStored(int page, int column) {
    if (scrolling() && !burstReported) {
      burstReported = rotates(page);
      reportAccess(0, burstReported ? Severity.ERROR : Severity.WARNING, "RAM is written");
    }
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    if (data && scrolling()) {
      reportAccess(1, Severity.WARNING, "RAM is read");
    }
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    Command command = instruction.command();
    if (command.action() == Action.SCROLL_CONTENT) {
      contentStep();
    }
    if (scrolling() && Bench.isDrawing(command)) {
      reportAccess(0, Severity.WARNING, "RAM is drawn on");
    } else if (scrolling() && Bench.isScrollSetup(command)) {
      reportAccess(2, Severity.WARNING, "The scroll set-up is changed");
    }
  }

  private boolean scrolling() {
    return bench.registers().isSet(Register.SCROLL_ACTIVE);
  }

  private boolean rotates(int page) {
    Registers registers = bench.registers();
    return bench.isOn()
        && registers.isSet(Register.SCROLL_COLUMNS)
        && page >= registers.get(Register.SCROLL_PAGE_START)
        && page <= registers.get(Register.SCROLL_PAGE_END);
  }

  private void reportAccess(int subject, Severity severity, String access) {
    bench.findings.add(
        Rule.WRITE_DURING_SCROLL,
        subject,
        severity,
        bench.now(),
        () ->
            new Explanation(
                access + " while scrolling is active, which the datasheet forbids.",
                "Scrolling moves RAM meanwhile, so the picture is displaced or corrupted.",
                "Send 2E first, then the whole picture or set-up, then 2F."));
  }

  private void contentStep() {
    long gapNs = bench.chip.nowNs() - lastStepNs;
    long neededNs = FRAMES_BETWEEN_STEPS * bench.framePeriodNs();
    if (lastStepNs != NO_STEP && bench.isOn() && gapNs < neededNs) {
      boolean lost = stepWasPending;
      bench.findings.add(
          Rule.CONTENT_SCROLL_TOO_FAST,
          0,
          lost ? Severity.ERROR : Severity.WARNING,
          bench.now(),
          () ->
              new Explanation(
                  "A content scroll step comes " + Units.time(gapNs) + " after the one before.",
                  lost ? "A step is lost, so the picture moves too little." : "Steps can be lost.",
                  "Wait two frames, " + Units.time(neededNs) + ", between steps."));
    }
    lastStepNs = bench.isOn() ? bench.chip.nowNs() : NO_STEP;
  }
}
