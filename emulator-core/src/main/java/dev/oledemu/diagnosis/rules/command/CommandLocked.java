package dev.oledemu.diagnosis.rules.command;

import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.chip.DataRun;

/** Traffic is ignored because of the command lock. */
public final class CommandLocked implements Check.OnData, Check.OnIgnoredCommand {
  private static final String IGNORED = " arrives while the command lock is on, and is ignored.";

  private final PanelState panel;
  private final TrafficSoFar traffic;

  /** Where the edit lifts the lock that is on, so that it does so only once. */
  private long unlockedAt = -1;

  public CommandLocked(PanelState panel, TrafficSoFar traffic) {
    this.panel = panel;
    this.traffic = traffic;
  }

  @Override
  public void dataBegins(DataRun run, Mistakes found) {
    if (panel.registers().isSet(COMMAND_LOCK)) {
      Site site = Site.of(run, 1);
      found.add(
          unlocking(
              Mistake.error(site, "Data" + IGNORED, "The picture does not change.").about("data"),
              site));
    }
  }

  @Override
  public void refused(Mistakes found) {
    Sent sent = traffic.history().latest();
    found.add(
        unlocking(
            Mistake.warning(sent.site(), "Command " + sent.title() + IGNORED, "It has no effect."),
            sent.site()));
  }

  private Mistake unlocking(Mistake mistake, Site site) {
    unlockedAt =
        unlockedAt <= traffic.settings().changedAt(COMMAND_LOCK) ? site.span().first() : unlockedAt;
    return mistake
        .with(Trait.HIDES_OTHERS)
        .fix("That lifts the lock.", Changes.insert(unlockedAt, panel.usualBytes(COMMAND_LOCK)));
  }
}
