package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.text.Text;
import java.util.List;

/**
 * RAM outlives a reset (reported), so a set-up that does not clear it brings the old picture back.
 */
public final class OldPicture implements Check.OnPicture, Check.OnFirstLitData {
  /** A picture that is drawn over sooner than this is a flash at most. */
  private static final long NOTICED_NS = 300_000_000;

  private final Controller chip;
  private final PanelState panel;
  private final TrafficSoFar traffic;
  private final SetUpChanges setUp;

  /** A picture that was drawn before any had been seen is not an old one. */
  private boolean shownBeforeReset;

  public OldPicture(Controller chip, PanelState panel, TrafficSoFar traffic, SetUpChanges setUp) {
    this.chip = chip;
    this.panel = panel;
    this.traffic = traffic;
    this.setUp = setUp;
  }

  @Override
  public void resetting(Mistakes found) {
    shownBeforeReset |= panel.isOn();
  }

  @Override
  public void firstLitData(DataRun run, Mistakes found) {
    if (shownBeforeReset
        && run.firstWord() == traffic.firstDrawWord()
        && run.startNs() - chip.scan().darkUntilNs() >= NOTICED_NS) {
      judge(panel.visibleRam(), found);
    }
  }

  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    long old = shownBeforeReset ? ram.litBefore(traffic.resetWord()) : 0;
    if (old > 0 && panel.mode().showsRam()) {
      String cause =
          "RAM outlives a reset, and the set-up after it does not clear %s from before."
              .formatted(Text.count(old, "pixel"));
      String symptom = "The old picture shows again, until it is drawn over.";
      found.add(
          Mistake.warning(traffic.settings().whereSet(), cause, symptom)
              .with(Trait.LAST_RESORT)
              .fixes(List.of(setUp.clear())));
    }
  }
}
