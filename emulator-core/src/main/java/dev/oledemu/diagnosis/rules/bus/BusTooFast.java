package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;

/** An interval on the bus is shorter than the datasheet allows. */
public record BusTooFast(PanelState panel, TrafficSoFar traffic) implements Check.OnBus {
  /** A sampled interval counts only if it is too short even with the sample period added. */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs, Mistakes found) {
    int minimumNs = panel.spec().minimumNs(traffic.bus(), timing);
    if (measuredNs + resolutionNs >= minimumNs) {
      return;
    }
    // The I2C standard asks no hold time of a master, so most give less than these datasheets want.
    boolean common = traffic.bus() == Bus.I2C && timing == BusTiming.DATA_HOLD;
    String cause =
        "The %s is %s, and the %s needs %s."
            .formatted(
                timing.description(),
                Units.time(measuredNs),
                panel.spec().chip(),
                Units.time(minimumNs));
    String symptom =
        "Some modules cope; on others bits are lost, and the picture is garbled or blank.";
    String advice =
        timing == BusTiming.CYCLE
            ? "Run the bus at " + Units.frequency(1_000_000_000L / minimumNs) + " or less."
            : "Slow the bus down, or add a delay at that edge.";
    found.add(
        new Mistake(common ? Severity.NOTE : Severity.WARNING, traffic.now(), cause, symptom)
            .about(timing.name())
            .size(minimumNs - measuredNs)
            .with(Trait.MEASURED)
            .harmlessAsNote()
            .advice(advice));
  }
}
