package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Units;

/** A pulse on RES# is shorter than the datasheet allows. */
public record ShortReset(PanelState panel, TrafficSoFar traffic) implements Check.OnBus {
  @Override
  public void resetPulsed(long widthNs, Mistakes found) {
    int shortestNs = panel.spec().shortestResetNs();
    if (widthNs != Traffic.UNKNOWN_WIDTH && widthNs < shortestNs) {
      String cause = "RES# is low for no more than " + Units.time(widthNs) + ".";
      String symptom = "A real chip may not reset, and then starts only some of the time.";
      found.add(
          Mistake.warning(traffic.now(), cause, symptom)
              .size(shortestNs - widthNs)
              .with(Trait.MEASURED)
              .advice("Hold RES# low for at least " + Units.time(shortestNs) + "."));
    }
  }
}
