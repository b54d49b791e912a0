package dev.oledemu.diagnosis.rules.motion;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Purpose;
import dev.oledemu.hardware.chip.Instruction;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Units;

/** A loop sets the display up again each time round, which switches it off and on. */
public final class RepeatedSetup extends Check implements Check.OnCommand {
  /** Waking from sleep takes fewer: the pump, and display on. */
  private static final int FEWEST_COMMANDS = 3;

  private static final long LONGEST_LOOP_NS = 3_000_000_000L;
  private static final long NONE = -1;

  private boolean on;
  private long onSinceNs = NONE;
  private long offWord;
  private long offNs;
  private int commands;

  public RepeatedSetup(Bench bench) {
    super(bench);
  }

  @Override
  public boolean hears(Command command) {
    return Purpose.of(command) == Purpose.SET_UP;
  }

  @Override
  public void executed(Instruction instruction) {
    if (on && !bench.isOn()) {
      switchedOff(bench.words() - 1);
    } else if (!on && bench.isOn()) {
      switchedOn();
    } else {
      commands++;
    }
  }

  @Override
  public void resetting() {
    if (on) {
      switchedOff(bench.words());
    }
  }

  private void switchedOff(long word) {
    on = false;
    offWord = word;
    offNs = bench.chip.nowNs();
    commands = 0;
  }

  private void switchedOn() {
    long nowNs = bench.chip.nowNs();
    if (onSinceNs != NONE
        && commands >= FEWEST_COMMANDS
        && nowNs - onSinceNs < LONGEST_LOOP_NS
        && offNs - onSinceNs > 0) {
      long words = bench.words() - offWord;
      String advice = "Set the display up once, before the loop.";
      bench.findings.add(
          new Suspicion(
                  Rule.REPEATED_SETUP,
                  Severity.WARNING,
                  bench.history.siteOf(offWord, words),
                  "The display is set up again in every loop, every "
                      + Units.time(nowNs - onSinceNs)
                      + ".",
                  "It flickers or stays dark, as it gives no light for 100 ms after each display on.")
              .atLeast(2)
              .with(Suspicion.Trait.KEEPS_PICTURE)
              .fix(advice, new Change(offWord, new Operation.Drop(words))));
    }
    on = true;
    onSinceNs = nowNs;
  }
}
