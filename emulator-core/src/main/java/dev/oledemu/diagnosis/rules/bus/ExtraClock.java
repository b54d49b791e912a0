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

/** A byte or a transfer has a clock more than it has bits. */
public record ExtraClock(TrafficSoFar traffic) implements Check {
  @Override
  public void conclude(Ending ending, Mistakes found) {
    MissedWords missed = traffic.missed(BusFault.EXTRA_CLOCK);
    if (missed != null && missed.arrivedIn(traffic)) {
      String symptom = "None: the chip drops the bit when CS# rises (assumed).";
      String advice =
          "Give exactly 8 clocks for each byte, or the display will fail with CS# tied low.";
      found.add(
          Mistake.note(missed.site(), "An extra clock pulse follows the last bit.", symptom)
              .harmlessAsNote()
              .advice(advice));
    } else if (missed != null) {
      String cause =
          "An extra clock pulse, nine for a byte, shifts the bits: " + missed.misreadingIn(traffic);
      String advice =
          "Check the loop's count, the word length, and the clock's level when CS# falls.";
      found.add(
          Mistake.error(missed.site(), cause, SpiMode.GARBLED)
              .with(Trait.HIDES_OTHERS)
              .fix(advice, Changes.rewire(BusFault.EXTRA_CLOCK, traffic)));
    }
  }
}
