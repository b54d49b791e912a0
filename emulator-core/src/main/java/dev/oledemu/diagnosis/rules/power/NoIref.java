package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.IREF_LEVEL;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** A panel with no IREF resistor is on without the internal reference. */
public final class NoIref extends Check {
  public NoIref(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.words() > 0 && bench.isOn() && !bench.panel.wiring().hasIref(bench.chip.drive())) {
      verdict.add(
          new Suspicion(
                  Rule.NO_IREF,
                  Severity.WARNING,
                  bench.whereSet(INTERNAL_IREF),
                  "This panel has no IREF resistor, and the internal reference is off.",
                  "The picture is very dim, and contrast has no effect.")
              .fix("", bench.remedies.makeUsual(INTERNAL_IREF, IREF_LEVEL)));
    }
  }
}
