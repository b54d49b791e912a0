package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;

/** An interval on the bus is shorter than the datasheet allows. */
public final class BusTooFast extends Check implements BusObserver {
  public BusTooFast(Bench bench) {
    super(bench);
  }

  /** A sampled interval counts only if it is too short even with the sample period added. */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    int minimumNs = bench.chip.spec().minimumNs(bench.bus.bus(), timing);
    if (measuredNs + resolutionNs >= minimumNs) {
      return;
    }
    // The I2C standard asks no hold time of a master, so most give less than these datasheets want.
    boolean common = bench.bus.bus() == Bus.I2C && timing == BusTiming.DATA_HOLD;
    bench.findings.add(
        new Suspicion(
                Rule.BUS_TIMING,
                common ? Severity.NOTE : Severity.WARNING,
                bench.now(),
                "The "
                    + timing.description()
                    + " is "
                    + Units.time(measuredNs)
                    + ", and the "
                    + bench.panel.chip()
                    + " needs "
                    + Units.time(minimumNs)
                    + ".",
                "Some modules cope; on others bits are lost, and the picture is garbled or blank.")
            .about(timing.name().hashCode())
            .size(minimumNs - measuredNs)
            .harmlessAsNote()
            .advice(
                timing == BusTiming.CYCLE
                    ? "Run the bus at " + Units.frequency(1_000_000_000L / minimumNs) + " or less."
                    : "Slow the bus down, or add a delay at that edge."));
  }
}
