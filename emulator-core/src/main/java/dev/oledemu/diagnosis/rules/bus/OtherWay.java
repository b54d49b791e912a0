package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.FirstBytes;
import dev.oledemu.diagnosis.intent.Reading;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;

/**
 * A fault that turns every word into another: the commands make sense only when the traffic is read
 * the other way. A set-up that reads so is a finding, and anything less is a hunch.
 */
abstract class OtherWay extends Check {
  private static final int CLEARLY_ODD = 3 * Reading.WRONG;

  OtherWay(Bench bench) {
    super(bench);
  }

  /** Whether this bus can have the fault. */
  abstract boolean applies();

  /** The commands, if the traffic is read the other way. */
  abstract FirstBytes commands();

  abstract Suspicion suspicion(Site site);

  @Override
  public void conclude(Findings verdict) {
    ChipSpec spec = bench.chip.spec();
    if (applies() && commands().opensWithSetUp(spec) && !bench.firstCommands.opensWithSetUp(spec)) {
      verdict.add(suspicion(bench.firstWord()).with(Suspicion.Trait.HIDES_OTHERS));
    }
  }

  @Override
  public void guess(Findings hunches) {
    if (applies() && commands().count() > 0) {
      int oddity = bench.reading.oddity(bench.firstCommands.values());
      if (oddity >= CLEARLY_ODD && 3 * bench.reading.oddity(commands().values()) <= oddity) {
        hunches.add(suspicion(bench.firstWord()));
      }
    }
  }

  final Change mending(BusFault fault) {
    return new Change(0, new Operation.Rewire(fault, bench.words()));
  }
}
