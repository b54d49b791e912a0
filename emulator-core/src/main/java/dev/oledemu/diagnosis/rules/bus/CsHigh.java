package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.MissedWords;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;

/** Bytes go by while CS# is high, or CS# rises before a byte is complete. */
public record CsHigh(PanelState panel, TrafficSoFar traffic) implements Check {
  @Override
  public void conclude(Ending ending, Mistakes found) {
    MissedWords deselected = traffic.missed(BusFault.CS_HIGH);
    if (deselected != null) {
      found.add(deselected(deselected));
    }
    MissedWords cut = traffic.missed(BusFault.CS_EARLY);
    if (cut != null) {
      String cause = "CS# rises while the clock still runs, so the chip loses " + cut.listed();
      String symptom = "Commands or pixels at the end of a transfer are missing.";
      String advice =
          "Wait until the SPI peripheral is no longer busy, not only until its buffer is empty.";
      found.add(
          Mistake.warning(cut.site(), cause, symptom)
              .about("early")
              .with(Trait.HIDES_OTHERS)
              .fix(advice, selecting(cut)));
    }
  }

  /** Bytes with CS# high are another device's, unless the display's faults go when it gets them. */
  @Override
  public void guess(Mistakes hunches) {
    MissedWords missed = traffic.missed(BusFault.CS_HIGH);
    if (missed != null) {
      hunches.add(forTheDisplay(missed));
    }
  }

  private Mistake deselected(MissedWords missed) {
    if (traffic.words() == 0) {
      String cause =
          "CS# is high for every byte, so the chip gets none of these " + missed.listed();
      String advice =
          "CS# is active low: check its polarity, and that this is the display's own chip select.";
      return Mistake.error(
              missed.site(), cause, "The panel stays as it was, which after power-on is dark.")
          .with(Trait.HIDES_OTHERS)
          .fix(advice, selecting(missed));
    }
    boolean lacksSetUp =
        !traffic.startedRunning() && !traffic.firstCommands().opensWithSetUp(panel.spec());
    if (lacksSetUp && missed.commands().opensWithSetUp(panel.spec())) {
      return forTheDisplay(missed);
    }
    String symptom = "The chip ignores them. They may be for another device.";
    return Mistake.note(missed.site(), "CS# is high for " + missed.listed(), symptom)
        .harmlessAsNote()
        .advice("If they are for the display, hold CS# low while they are sent.");
  }

  private static Mistake forTheDisplay(MissedWords missed) {
    String symptom = "The chip ignores them, though they are meant for it.";
    return Mistake.warning(missed.site(), "CS# is high for " + missed.listed(), symptom)
        .fix("", selecting(missed));
  }

  private static Change selecting(MissedWords missed) {
    return new Change(missed.site().span().first(), new Operation.Rewire(missed.cause(), 0));
  }
}
