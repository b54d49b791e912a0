package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.FirstBytes;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.EnumMap;
import java.util.Map;

/** Words are on the wires, and the chip does not take them as they are meant. */
public final class MissedWords extends Check implements BusObserver {
  /** The words that were missed for one cause. */
  private record Missed(BusFault cause, Site site, FirstBytes commands, FirstBytes data) {
    long count() {
      return commands.count() + data.count();
    }

    FirstBytes sample() {
      return commands.count() > 0 ? commands : data;
    }
  }

  private static final String GARBLED = "It runs other commands, so the panel is dark or garbled.";

  private final Map<BusFault, Missed> byCause = new EnumMap<>(BusFault.class);

  public MissedWords(Bench bench) {
    super(bench);
  }

  @Override
  public void missed(BusFault cause, boolean data, int word) {
    Missed missed = byCause.get(cause);
    if (missed == null) {
      missed = new Missed(cause, bench.now(), new FirstBytes(), new FirstBytes());
      byCause.put(cause, missed);
    }
    (data ? missed.data() : missed.commands()).add(word);
  }

  @Override
  public void conclude(Findings verdict) {
    for (Missed missed : byCause.values()) {
      verdict.withdraw(Rule.NOTHING_SENT, 0);
      verdict.add(
          switch (missed.cause()) {
            case SPI_MODE -> spiMode(missed);
            case EXTRA_CLOCK -> extraClock(missed);
            case CS_EARLY -> earlyDeselect(missed);
            default -> deselected(missed);
          });
    }
  }

  /** Bytes with CS# high are another device's, unless the display's faults go when it gets them. */
  @Override
  public void guess(Findings hunches) {
    Missed missed = byCause.get(BusFault.CS_HIGH);
    if (missed != null) {
      hunches.add(forTheDisplay(missed));
    }
  }

  private Suspicion deselected(Missed missed) {
    if (bench.words() == 0) {
      return mended(
          missed,
          suspicion(
              missed,
              Severity.ERROR,
              "CS# is high for every byte, so the chip gets none of " + missed.sample(),
              "The panel stays as it was, which after power-on is dark."),
          "CS# is active low: check its polarity, and that this is the display's own chip select.");
    }
    boolean onlySetUp =
        missed.commands().opensWithSetUp(bench.chip.spec())
            && !bench.startedRunning
            && !bench.firstCommands.opensWithSetUp(bench.chip.spec());
    return onlySetUp
        ? forTheDisplay(missed)
        : suspicion(
                missed,
                Severity.NOTE,
                goesBy(missed),
                "The chip ignores them. They may be for another device.")
            .advice("If they are for the display, hold CS# low while they are sent.")
            .harmlessAsNote();
  }

  private Suspicion forTheDisplay(Missed missed) {
    return suspicion(
            missed,
            Severity.WARNING,
            goesBy(missed),
            "The chip ignores them, though they are meant for it.")
        .fix("", mending(missed));
  }

  private static String goesBy(Missed missed) {
    return "CS# is high for " + Text.count(missed.count(), "byte") + ": " + missed.sample();
  }

  private Suspicion earlyDeselect(Missed missed) {
    return mended(
        missed,
        suspicion(
            missed,
            Severity.WARNING,
            "CS# rises while the clock still runs, so the chip loses "
                + Text.count(missed.count(), "byte")
                + ": "
                + missed.sample(),
            "Commands or pixels at the end of a transfer are missing."),
        "Wait until the SPI peripheral is no longer busy, not only until its buffer is empty.");
  }

  private Suspicion spiMode(Missed missed) {
    Suspicion suspicion =
        isHeardAsMeant(missed)
            ? suspicion(
                missed,
                Severity.WARNING,
                "Data changes together with the rising clock edge, as in SPI mode 1 or 2",
                "The chip latches on that edge, so it may get either bit. The picture here is for the new one.")
            : suspicion(
                missed,
                Severity.ERROR,
                "Data changes on the rising clock edge, as in SPI mode 1 or 2: "
                    + misreading(missed),
                GARBLED);
    return mended(missed, suspicion, "Data must be steady as the clock rises.");
  }

  private Suspicion extraClock(Missed missed) {
    if (isHeardAsMeant(missed)) {
      return suspicion(
              missed,
              Severity.NOTE,
              "An extra clock pulse follows the last bit",
              "None: the chip drops the bit when CS# rises (assumed).")
          .advice(
              "Give exactly 8 clocks for each byte, or the display will fail with CS# tied low.")
          .harmlessAsNote();
    }
    return mended(
        missed,
        suspicion(
            missed,
            Severity.ERROR,
            "An extra clock pulse, nine for a byte, shifts the bits: " + misreading(missed),
            GARBLED),
        "Check the loop's count, the word length, and the clock's level when CS# falls.");
  }

  private boolean isHeardAsMeant(Missed missed) {
    return missed.commands().values().equals(bench.firstCommands.values())
        && missed.data().values().equals(bench.firstData.values());
  }

  private String misreading(Missed missed) {
    FirstBytes heard = missed.commands().count() > 0 ? bench.firstCommands : bench.firstData;
    return "where " + missed.sample() + " is meant, the chip gets " + heard;
  }

  private Suspicion mended(Missed missed, Suspicion suspicion, String advice) {
    return suspicion.with(Suspicion.Trait.HIDES_OTHERS).fix(advice, mending(missed));
  }

  private Change mending(Missed missed) {
    boolean replaces =
        missed.cause() == BusFault.SPI_MODE || missed.cause() == BusFault.EXTRA_CLOCK;
    return replaces
        ? new Change(0, new Operation.Rewire(missed.cause(), bench.words()))
        : new Change(missed.site().span().first(), new Operation.Rewire(missed.cause(), 0));
  }

  private static Suspicion suspicion(
      Missed missed, Severity severity, String cause, String symptom) {
    Rule rule =
        switch (missed.cause()) {
          case SPI_MODE -> Rule.SPI_MODE;
          case EXTRA_CLOCK -> Rule.EXTRA_CLOCK;
          default -> Rule.CS_HIGH;
        };
    return new Suspicion(
            rule, severity, missed.site(), cause.endsWith(".") ? cause : cause + ".", symptom)
        .about(missed.cause().id().hashCode());
  }
}
