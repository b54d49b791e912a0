package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import org.jspecify.annotations.Nullable;

/** Traffic is missing from the input. {@link Trust} decides whether the other findings stand. */
public final class UnreliableCapture extends Check implements BusObserver {
  /** A loss can spoil the rest of its transfer. With fewer words for each, too little is left. */
  private static final int WORDS_PER_LOSS = 500;

  private @Nullable Site first;
  private Loss cause = Loss.CLOCKS;
  private long neededHz;
  private long losses;

  public UnreliableCapture(Bench bench) {
    super(bench);
  }

  @Override
  public void lost(Loss loss, long rateHz) {
    if (losses++ == 0) {
      first = bench.now();
      cause = loss;
      neededHz = rateHz;
    }
  }

  @Override
  public void conclude(Findings verdict) {
    if (first != null) {
      verdict.add(
          new Suspicion(
                  Rule.UNRELIABLE_CAPTURE,
                  isFrequent() ? Severity.ERROR : Severity.NOTE,
                  first,
                  message(),
                  "The picture here may not be what the panel showed.")
              .advice(advice()));
    }
  }

  private boolean isFrequent() {
    return losses * WORDS_PER_LOSS > bench.words();
  }

  private String message() {
    String places = Text.count(losses, "place");
    return switch (cause) {
      case UNDERSAMPLED ->
          !isFrequent()
              ? "The clocks do not add up to whole bytes in "
                  + places
                  + ", and the sample rate is marginal."
              : "The sample rate is too low: clock pulses are missing in "
                  + places
                  + ", so transfers end in mid-byte.";
      case CLOCKS -> "The clocks do not add up to whole bytes in " + places + ".";
      case LINE -> "Traffic could not be read in " + places + ".";
    };
  }

  private String advice() {
    return switch (cause) {
      case UNDERSAMPLED ->
          "Capture again at "
              + (neededHz > 0 ? Units.frequency(neededHz) + " or more, and " : "")
              + "at least 4 times the bus clock, or slow the bus down.";
      case CLOCKS ->
          "Capture again with a short ground lead, short probes and a higher rate. If the same bytes break each time, the driver gives the wrong number of clocks.";
      case LINE -> "Mend or remove that line, or give a capture of the bus.";
    };
  }
}
