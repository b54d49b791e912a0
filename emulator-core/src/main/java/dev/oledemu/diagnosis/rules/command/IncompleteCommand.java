package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/** A command still waits for parameters at a reset, or when the traffic ends. */
public final class IncompleteCommand extends Check {
  public IncompleteCommand(Bench bench) {
    super(bench);
  }

  @Override
  public void resetting() {
    judge(bench.findings, "A reset comes");
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.ending() != Ending.CUT_OFF) {
      judge(verdict, "The traffic ends");
    }
  }

  private void judge(Findings findings, String event) {
    Instruction pending = bench.chip.instruction();
    if (pending.missing() == 0 || bench.history.isEmpty()) {
      return;
    }
    Sent sent = bench.history.latest();
    String advice =
        "The "
            + bench.panel.chip()
            + " takes "
            + Text.count(pending.command().parameters().size(), "parameter")
            + " after it.";
    Suspicion suspicion =
        new Suspicion(
                Rule.INCOMPLETE_COMMAND,
                Severity.WARNING,
                sent.site(),
                event
                    + " while "
                    + sent.title()
                    + " waits for "
                    + Text.count(pending.missing(), "more parameter")
                    + ".",
                "It has no effect, and neither have the commands that it took for parameters.")
            .advice(advice);
    if (pending.command().equals(sent.command())) {
      int last = sent.bytes().size() - 1;
      Command swallowed = last > 0 ? bench.chip.spec().command(sent.bytes().get(last)) : null;
      if (swallowed != null
          && swallowed.length() == 1
          && Purpose.of(swallowed) != Purpose.CURSOR
          && !swallowed.carries(START_LINE)) {
        suspicion.fix(advice, bench.remedies.complete(sent, last));
      }
      suspicion.fix(advice, bench.remedies.complete(sent, last + 1));
    }
    findings.add(suspicion);
  }
}
