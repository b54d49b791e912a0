package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import java.util.List;

/**
 * No byte reaches the display, and no other rule knows why. A program that has only just built one
 * is not judged.
 */
public record NothingSent(PanelState panel, TrafficSoFar traffic) implements Check {
  @Override
  public void review(List<Suspicion> others, Ending ending, Mistakes found) {
    if (traffic.words() == 0
        && ending != Ending.SO_FAR
        && others.stream().noneMatch(other -> other.is(Trait.HIDES_OTHERS))) {
      String symptom = panel.isOn() ? "The panel does not change." : "The panel stays dark.";
      String advice =
          "Check that the program gets as far as the display's set-up, and that this is the display's own bus.";
      found.add(
          Mistake.error(traffic.now(), "No command or data reaches the display.", symptom)
              .advice(advice));
    }
  }
}
