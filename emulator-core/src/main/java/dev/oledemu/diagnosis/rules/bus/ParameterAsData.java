package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.CommandRun;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * Data comes where a parameter is due. After the first slip the chip takes opcodes for parameters,
 * so the commands are read as the driver meant them, not as the chip did.
 */
public final class ParameterAsData extends Check implements Check.OnData {
  private long runFrom;
  private int slips;

  public ParameterAsData(Bench bench) {
    super(bench);
  }

  @Override
  public void dataBegins(DataRun run) {
    if (slips > 0 || bench.chip.instruction().missing() > 0) {
      judge(bench.history.runSince(runFrom), run);
    }
    runFrom = run.firstWord();
  }

  @Override
  public void resetting() {
    runFrom = bench.words();
  }

  private void judge(CommandRun commands, DataRun run) {
    int next = 0;
    while (next < commands.length()) {
      Command command = bench.chip.spec().command(commands.at(next));
      int end = next + (command == null ? 1 : command.length());
      if (command != null && end > commands.length()) {
        report(command, commands.slice(next, end), run);
      }
      next = end;
    }
  }

  /** A working driver can survive one slip, but not the habit. */
  private void report(Command command, List<Integer> sent, DataRun run) {
    long word = run.firstWord();
    byte[] first = new byte[1];
    run.copyTo(first, 0, 1);
    String whole =
        Text.hex(sent)
            + " "
            + Text.hex(first[0] & 0xFF)
            + (sent.size() + 1 < command.length() ? " ..." : "");
    int missing = command.length() - sent.size();
    bench.findings.add(
        new Suspicion(
                Rule.PARAMETER_AS_DATA,
                ++slips > 1 ? Severity.ERROR : Severity.WARNING,
                new Site(run.startNs(), run.place(), Span.words(word, missing)),
                "Data comes while "
                    + Text.hex(sent.get(0))
                    + "h ("
                    + command.name()
                    + ") waits for "
                    + Text.count(missing, "more parameter")
                    + ".",
                "It lands in RAM, and the next command is swallowed as the parameter.")
            .fix(
                "All of "
                    + whole
                    + " are command bytes, "
                    + (bench.bus.bus() == Bus.I2C
                        ? "after the control byte 00."
                        : "with D/C# low."),
                new Change(word, new Operation.Regroup(missing, false))));
  }
}
