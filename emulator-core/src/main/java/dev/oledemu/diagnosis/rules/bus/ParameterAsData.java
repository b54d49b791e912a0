package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/**
 * Data comes where a parameter is due. After the first slip the chip takes opcodes for parameters,
 * so the commands are read as the driver meant them, not as the chip did.
 */
public final class ParameterAsData implements Check.OnData {
  private final Controller chip;
  private final TrafficSoFar traffic;
  private long runFrom;

  public ParameterAsData(Controller chip, TrafficSoFar traffic) {
    this.chip = chip;
    this.traffic = traffic;
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    if (found.has(Mistake.PLAIN) || chip.instruction().missing() > 0) {
      Span commands = traffic.history().runSince(runFrom);
      for (ParsedCommand meant :
          chip.spec().parse(traffic.history().bytes(commands.first(), commands.count()))) {
        if (meant.missing() > 0) {
          // A working driver can survive one slip, but not the habit.
          found.add(
              mistake(found.has(Mistake.PLAIN) ? Severity.ERROR : Severity.WARNING, meant, run));
        }
      }
    }
    runFrom = run.firstWord();
  }

  @Override
  public void resetting(Mistakes found) {
    runFrom = traffic.words();
  }

  private Mistake mistake(Severity severity, ParsedCommand waiting, DataRun run) {
    byte[] first = new byte[1];
    run.copyTo(first, 0, 1);
    String whole =
        waiting.hex() + " " + Text.hex(first[0] & 0xFF) + (waiting.missing() > 1 ? " ..." : "");
    String cause =
        "Data comes while %s waits for %s."
            .formatted(waiting.title(), Text.count(waiting.missing(), "more parameter"));
    String symptom = "It lands in RAM, and the next command is swallowed as the parameter.";
    String advice =
        "All of %s are command bytes, %s."
            .formatted(
                whole, traffic.bus() == Bus.I2C ? "after the control byte 00" : "with D/C# low");
    return new Mistake(severity, Site.of(run, waiting.missing()), cause, symptom)
        .fix(advice, new Change(run.firstWord(), new Operation.Regroup(waiting.missing(), false)));
  }
}
