package dev.oledemu.check;

import dev.oledemu.chip.Instruction;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/** Commands whose parameters come as data, or never come. */
final class FramingCheck implements Check {
  private final Bench bench;
  private final Instruction pending;
  private long startNs;
  private long startPlace;
  private boolean dataReported;
  private int slips;

  FramingCheck(Bench bench) {
    this.bench = bench;
    this.pending = bench.chip.instruction();
  }

  @Override
  public void wordArrived(boolean data, int word) {
    if (pending.missing() == 0) {
      startNs = bench.chip.nowNs();
      startPlace = bench.bus.currentPlace();
      dataReported = false;
    } else if (data && !dataReported) {
      dataReported = true;
      reportData(word);
    }
  }

  /** A working driver can survive one slip, but not the habit. */
  private void reportData(int word) {
    bench.findings.add(
        Rule.PARAMETER_AS_DATA,
        0,
        ++slips > 1 ? Severity.ERROR : Severity.WARNING,
        bench.now(),
        () ->
            new Explanation(
                Text.hex(word) + " is sent as data while " + waiting() + ".",
                "It lands in RAM, and the next command is swallowed as the parameter.",
                "Send "
                    + Text.hex(Text.listOf(pending.bytes()))
                    + " "
                    + Text.hex(word)
                    + " all as command bytes"
                    + (bench.bus.bus() == Bus.I2C
                        ? ", after the control byte 00."
                        : ", with D/C# low.")));
  }

  @Override
  public void resetting() {
    reportIncomplete(bench.findings, "A reset comes");
  }

  @Override
  public void conclude(Findings verdict) {
    reportIncomplete(verdict, "The traffic ends");
  }

  private void reportIncomplete(Findings findings, String event) {
    if (pending.missing() > 0) {
      findings.add(
          Rule.INCOMPLETE_COMMAND,
          Severity.WARNING,
          new Moment(startNs, startPlace),
          new Explanation(
              event + " while " + waiting() + ".",
              "It has no effect, and neither have the commands that it took for parameters.",
              "Send "
                  + Text.count(pending.command().parameters().size(), "parameter")
                  + " after it: the "
                  + bench.panel.chip()
                  + " has got "
                  + Text.hex(Text.listOf(pending.bytes()))
                  + "."));
    }
  }

  private String waiting() {
    return Bench.title(pending) + " waits for " + Text.count(pending.missing(), "more parameter");
  }
}
