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
import dev.oledemu.hardware.spec.Register;
import java.util.Objects;

/** Traffic is ignored because of the command lock, or of the second one that guards the set-up. */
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
              site,
              COMMAND_LOCK));
    }
  }

  @Override
  public void refused(Mistakes found) {
    Sent sent = traffic.history().latest();
    Register lock = Objects.requireNonNull(sent.row().lock().barring(panel.registers()));
    Mistake mistake =
        Mistake.warning(sent.site(), "Command " + sent.title() + IGNORED, "It has no effect.");
    found.add(
        unlocking(
            mistake.about(lock == COMMAND_LOCK ? Mistake.PLAIN : lock.label()), sent.site(), lock));
  }

  private Mistake unlocking(Mistake mistake, Site site, Register lock) {
    unlockedAt =
        unlockedAt <= traffic.settings().changedAt(lock) ? site.span().first() : unlockedAt;
    return mistake
        .with(Trait.HIDES_OTHERS)
        .fix("That lifts the lock.", Changes.insert(unlockedAt, panel.usualBytes(lock)));
  }
}
