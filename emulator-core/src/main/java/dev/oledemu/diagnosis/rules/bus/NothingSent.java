package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** No byte reaches the display. A program that has only just built one is not judged. */
public final class NothingSent extends Check {
  public NothingSent(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.words() == 0 && bench.ending() != Ending.SO_FAR) {
      verdict.add(
          new Suspicion(
                  Rule.NOTHING_SENT,
                  Severity.ERROR,
                  bench.now(),
                  "No command or data reaches the display.",
                  bench.isOn() ? "The panel does not change." : "The panel stays dark.")
              .advice(
                  "Check that the program gets as far as the display's set-up, and that this is the display's own bus."));
    }
  }
}
