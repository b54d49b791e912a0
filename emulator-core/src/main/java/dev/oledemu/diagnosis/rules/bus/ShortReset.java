package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Units;

/** A pulse on RES# is shorter than the datasheet allows. */
public final class ShortReset extends Check implements BusObserver {
  public ShortReset(Bench bench) {
    super(bench);
  }

  @Override
  public void resetPulsed(long widthNs) {
    int shortestNs = bench.chip.spec().shortestResetNs();
    if (widthNs != Traffic.UNKNOWN_WIDTH && widthNs < shortestNs) {
      bench.findings.add(
          new Suspicion(
                  Rule.SHORT_RESET,
                  Severity.WARNING,
                  bench.now(),
                  "RES# is low for no more than " + Units.time(widthNs) + ".",
                  "A real chip may not reset, and then starts only some of the time.")
              .size(shortestNs - widthNs)
              .advice("Hold RES# low for at least " + Units.time(shortestNs) + "."));
    }
  }
}
