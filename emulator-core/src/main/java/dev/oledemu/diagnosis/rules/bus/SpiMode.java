package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.MissedWords;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Change;

/** Data changes on the clock edge at which the chip latches it. */
public record SpiMode(TrafficSoFar traffic) implements Check {
  static final String GARBLED = "It runs other commands, so the panel is dark or garbled.";

  @Override
  public void conclude(Ending ending, Mistakes found) {
    MissedWords missed = traffic.missed(BusFault.SPI_MODE);
    if (missed != null) {
      Change rewire = Changes.rewire(BusFault.SPI_MODE, traffic);
      found.add(
          mistake(missed)
              .with(Trait.HIDES_OTHERS)
              .fix("Data must be steady as the clock rises.", rewire));
    }
  }

  private Mistake mistake(MissedWords missed) {
    if (missed.arrivedIn(traffic)) {
      String cause = "Data changes together with the rising clock edge, as in SPI mode 1 or 2.";
      String symptom =
          "The chip latches on that edge, so it may get either bit. The picture here is for the new one.";
      return Mistake.warning(missed.site(), cause, symptom);
    }
    String cause = "Data changes on the rising clock edge, as in SPI mode 1 or 2: ";
    return Mistake.error(missed.site(), cause + missed.misreadingIn(traffic), GARBLED);
  }
}
