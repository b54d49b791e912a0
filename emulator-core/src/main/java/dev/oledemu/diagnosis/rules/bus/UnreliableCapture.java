package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.CaptureReliability;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import org.jspecify.annotations.Nullable;

/**
 * Traffic is missing from the input. {@link CaptureReliability} decides whether the other findings
 * stand.
 */
public final class UnreliableCapture implements Check.OnBus {
  /** A loss can spoil the rest of its transfer. With fewer words for each, too little is left. */
  private static final int WORDS_PER_LOSS = 500;

  private final TrafficSoFar traffic;
  private @Nullable Site first;
  private Loss cause = Loss.CLOCKS;
  private long neededHz;
  private long losses;

  public UnreliableCapture(TrafficSoFar traffic) {
    this.traffic = traffic;
  }

  @Override
  public void lost(Loss loss, long rateHz) {
    if (losses++ == 0) {
      first = traffic.now();
      cause = loss;
      neededHz = rateHz;
    }
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    if (first != null) {
      // One line of code may send any number of bytes.
      boolean frequent = cause == Loss.CODE || losses * WORDS_PER_LOSS > traffic.words();
      String symptom = "The picture here may not be what the panel showed.";
      Mistake mistake =
          new Mistake(frequent ? Severity.ERROR : Severity.NOTE, first, message(frequent), symptom)
              .with(Trait.DOUBTS_INPUT)
              .advice(advice());
      found.add(cause == Loss.CODE ? mistake.with(Trait.ABOUT_CODE) : mistake);
    }
  }

  private String message(boolean frequent) {
    String places = Text.count(losses, "place");
    return switch (cause) {
      case UNDERSAMPLED ->
          frequent
              ? "The sample rate is too low: clock pulses are missing in %s, so transfers end in mid-byte."
                  .formatted(places)
              : "The clocks do not add up to whole bytes in %s, and the sample rate is marginal."
                  .formatted(places);
      case CLOCKS -> "The clocks do not add up to whole bytes in " + places + ".";
      case LINE -> "Traffic could not be read in " + places + ".";
      case CODE -> "The source code could not be followed in " + places + ".";
    };
  }

  private String advice() {
    return switch (cause) {
      case UNDERSAMPLED ->
          "Capture again at %sat least 4 times the bus clock, or slow the bus down."
              .formatted(neededHz > 0 ? Units.frequency(neededHz) + " or more, and " : "");
      case CLOCKS ->
          "Capture again with a short ground lead, short probes and a higher rate. If the same bytes break each time, the driver gives the wrong number of clocks.";
      case LINE -> "Mend or remove that line, or give a capture of the bus.";
      case CODE ->
          "Add the definitions that the code needs, or run the program with 'oledemu run' instead of having it read.";
    };
  }
}
