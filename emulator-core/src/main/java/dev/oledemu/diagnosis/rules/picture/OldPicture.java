package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/**
 * RAM outlives a reset (reported), so a set-up that does not clear it brings the old picture back.
 */
public final class OldPicture extends Check implements Check.OnPicture, Check.OnData {
  /** A picture that is drawn over sooner than this is a flash at most. */
  private static final long NOTICED_NS = 300_000_000;

  private boolean looked;

  /** A picture that was drawn before any had been seen is not an old one. */
  private boolean shownBeforeReset;

  public OldPicture(Bench bench) {
    super(bench);
  }

  @Override
  public void resetting() {
    shownBeforeReset |= bench.isOn();
    looked = false;
  }

  @Override
  public void dataBegins(DataRun run) {
    if (shownBeforeReset
        && !looked
        && bench.isShowing()
        && run.startNs() - bench.chip.scan().darkUntilNs() >= NOTICED_NS) {
      judge(new Sight(bench), bench.findings);
    }
    looked = true;
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    if (shownBeforeReset && sight.litBeforeReset() > 0 && bench.chip.drive().mode().showsRam()) {
      verdict.add(
          new Suspicion(
                  Rule.OLD_PICTURE,
                  Severity.WARNING,
                  bench.whereSet(),
                  "RAM outlives a reset, and the set-up after it does not clear "
                      + Text.count(sight.litBeforeReset(), "pixel")
                      + " from before.",
                  "The old picture shows again, until it is drawn over.")
              .with(Suspicion.Trait.LAST_RESORT)
              .fix("That clears RAM before AF.", bench.remedies.clear()));
    }
  }
}
