package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Oddity;
import dev.oledemu.diagnosis.observe.FirstBytes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.ChipSpec;

/**
 * A fault that turns every word into another, so that the commands make sense only with the fault
 * undone. A set-up that comes out so is a finding, and anything less is a hunch.
 */
interface GarbledWords extends Check {
  /** Three things that no driver means are no single slip. */
  int CLEARLY_ODD = 3 * Oddity.WRONG;

  /** With the fault undone, at most this part of the oddity may be left. */
  int ODDITY_DIVISOR = 3;

  PanelState panel();

  TrafficSoFar traffic();

  /** Whether this traffic can have the fault. */
  boolean isPossible();

  /** The first commands, with the fault undone. */
  FirstBytes meant();

  Mistake mistake();

  @Override
  default void conclude(Ending ending, Mistakes found) {
    ChipSpec chip = panel().spec();
    if (isPossible()
        && meant().opensWithSetUp(chip)
        && !traffic().firstCommands().opensWithSetUp(chip)) {
      found.add(mistake().with(Trait.HIDES_OTHERS));
    }
  }

  @Override
  default void guess(Mistakes hunches) {
    if (!isPossible() || meant().count() == 0) {
      return;
    }
    Oddity oddity = new Oddity(panel());
    int asSent = oddity.of(traffic().firstCommands().values());
    if (asSent >= CLEARLY_ODD && ODDITY_DIVISOR * oddity.of(meant().values()) <= asSent) {
      hunches.add(mistake());
    }
  }
}
