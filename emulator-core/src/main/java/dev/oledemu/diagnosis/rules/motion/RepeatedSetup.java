package dev.oledemu.diagnosis.rules.motion;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.text.Units;

/** A loop sets the display up again each time round, which switches it off and on. */
public final class RepeatedSetup implements Check.OnCommand {
  /** Waking from sleep takes fewer: the pump, and display on. */
  private static final int FEWEST_COMMANDS = 3;

  /** A display that is set up less often is more likely woken from a deep sleep. */
  private static final long LONGEST_LOOP_NS = 3_000_000_000L;

  /** One repeat is a program that calls its set-up twice. */
  private static final int FEWEST_REPEATS = 2;

  private static final long NONE = -1;

  private final PanelState panel;
  private final TrafficSoFar traffic;
  private boolean on;
  private long onSinceNs = NONE;
  private long offWord;
  private long offNs;
  private int commands;

  public RepeatedSetup(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public boolean hears(Command command) {
    return Purpose.of(command) == Purpose.SET_UP;
  }

  @Override
  public void executed(Instruction instruction, Mistakes found) {
    if (on && !panel.isOn()) {
      switchedOff(traffic.words() - 1);
    } else if (!on && panel.isOn()) {
      switchedOn(found);
    } else {
      commands++;
    }
  }

  @Override
  public void resetting(Mistakes found) {
    if (on) {
      switchedOff(traffic.words());
    }
  }

  private void switchedOff(long word) {
    on = false;
    offWord = word;
    offNs = traffic.now().timeNs();
    commands = 0;
  }

  private void switchedOn(Mistakes found) {
    long nowNs = traffic.now().timeNs();
    if (onSinceNs != NONE
        && commands >= FEWEST_COMMANDS
        && nowNs - onSinceNs < LONGEST_LOOP_NS
        && offNs > onSinceNs) {
      long words = traffic.words() - offWord;
      String cause =
          "The display is set up again in every loop, every %s."
              .formatted(Units.time(nowNs - onSinceNs));
      String symptom =
          "It flickers or stays dark, as it gives no light for %s after each display on."
              .formatted(Units.time(panel.spec().displayOnDelayNs()));
      found.add(
          Mistake.warning(traffic.history().siteOf(offWord, words), cause, symptom)
              .atLeast(FEWEST_REPEATS)
              .with(Trait.KEEPS_PICTURE, Trait.BESIDE_PICTURE)
              .fix("Set the display up once, before the loop.", Changes.drop(offWord, words)));
    }
    on = true;
    onSinceNs = nowNs;
  }
}
