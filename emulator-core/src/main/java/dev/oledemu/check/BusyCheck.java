package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.time.Units;

/** Traffic that comes while the drawing engine is still at work. */
final class BusyCheck implements Check {
  /** Assumed from the shortest delay that drivers use: 0.4 ms for the whole screen. */
  private static final long NS_PER_PIXEL = 65;

  private final Bench bench;
  private long startNs;
  private long busyNs;
  private int opcode;

  BusyCheck(Bench bench) {
    this.bench = bench;
  }

  @Override
  public void commandExecuted(Instruction instruction) {
    if (Bench.isDrawing(instruction.command())) {
      startNs = bench.chip.nowNs();
      busyNs = NS_PER_PIXEL * bench.chip.engine().pixelsTouched();
      opcode = instruction.byteAt(0);
    }
  }

  @Override
  public void wordArrived(boolean data, int word) {
    long waitedNs = bench.chip.nowNs() - startNs;
    long neededNs = busyNs;
    busyNs = 0;
    if (waitedNs < neededNs) {
      bench.findings.add(
          Rule.GAC_BUSY,
          0,
          Severity.WARNING,
          bench.now(),
          () ->
              new Explanation(
                  "Traffic comes "
                      + Units.time(waitedNs)
                      + " after drawing command "
                      + Text.hex(opcode)
                      + "h, which is assumed to take "
                      + Units.time(neededNs)
                      + ".",
                  "On a real chip the shape can be left half drawn.",
                  "Wait " + Units.time(neededNs) + " after it; 1 ms is enough for any shape."));
    }
  }

  @Override
  public void resetting() {
    busyNs = 0;
  }
}
