package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.intent.Habits;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.bus.BusInterface;
import dev.oledemu.hardware.catalog.PanelSpec;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.spec.Register;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A set of rules, attached to one display. */
public final class Checks {
  /** A capture that ends sooner than this after a word may have been cut off. */
  private static final long ABRUPT_NS = 5_000_000;

  /** A log that ends with a wait as short as this was made from such a capture. */
  private static final long BRIEF_WAIT_NS = 1_000_000;

  private final Dispatcher dispatcher;
  private final Bench bench;

  /** The verdict on the picture before a reset, which stands until the display is on again. */
  private Findings beforeReset = new Findings();

  private boolean wasReset;

  public Checks(
      Controller chip,
      BusInterface bus,
      PanelSpec panel,
      UsualSetup usual,
      Function<Bench, List<Check>> rules) {
    dispatcher =
        new Dispatcher(
            listener -> new Bench(chip, bus, panel, usual, listener), rules, this::resetting);
    bench = dispatcher.bench;
    chip.watch(dispatcher);
    bus.watch(dispatcher);
  }

  public Bench bench() {
    return bench;
  }

  /** What has been found, and the verdict on the display as it now stands, in order of time. */
  public List<Suspect> suspects(Ending ending) {
    bench.chip.settle();
    Findings verdict = new Findings();
    verdict.addAll(bench.findings);
    return asIfEnded(
        ending,
        verdict,
        open -> {
          if (open != null) {
            dispatcher.onUpdate.forEach(check -> check.judge(open, verdict));
          }
          if (hasBeenOn()) {
            judgePicture(verdict);
          } else {
            verdict.addAll(beforeReset);
          }
          dispatcher.checks.forEach(check -> check.conclude(verdict));
        });
  }

  /** The weaker guesses at a cause. They cost more, and are of use only to a replay. */
  public List<Suspect> hunches(Ending ending) {
    bench.chip.settle();
    Findings hunches = new Findings();
    return asIfEnded(
        ending, hunches, open -> dispatcher.checks.forEach(check -> check.guess(hunches)));
  }

  private List<Suspect> asIfEnded(
      Ending ending, Findings findings, Consumer<@Nullable Update> judge) {
    long silenceNs = bench.chip.nowNs() - bench.lastWordNs;
    boolean cutOff = ending == Ending.CUT_OFF && silenceNs < ABRUPT_NS;
    boolean convertedCapture = silenceNs > 0 && silenceNs < BRIEF_WAIT_NS;
    Update open = bench.updates.unfinished(cutOff || convertedCapture, bench.words);
    Habits kept = bench.habits;
    bench.ending = ending == Ending.CUT_OFF && !cutOff ? Ending.WHOLE : ending;
    if (open != null) {
      bench.habits = kept.copy();
      bench.habits.add(open, bench.geometry().colour());
    }
    try {
      judge.accept(open);
    } finally {
      bench.habits = kept;
      bench.ending = Ending.SO_FAR;
    }
    return findings.toList();
  }

  private void resetting() {
    if (hasBeenOn()) {
      beforeReset = new Findings();
      judgePicture(beforeReset);
    }
    wasReset = true;
  }

  /** Since the last reset. */
  private boolean hasBeenOn() {
    return bench.settings.changes(Register.DISPLAY_ON) > 0 || (bench.startedRunning && !wasReset);
  }

  private void judgePicture(Findings verdict) {
    Sight sight = new Sight(bench);
    dispatcher.those(Check.OnPicture.class).forEach(check -> check.judge(sight, verdict));
  }
}
