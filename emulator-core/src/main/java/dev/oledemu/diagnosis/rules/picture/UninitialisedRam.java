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

/** The glass shows RAM that was never written: in the last picture, or only before the first. */
public final class UninitialisedRam extends Check implements Check.OnPicture, Check.OnRun {
  private boolean looked;

  public UninitialisedRam(Bench bench) {
    super(bench);
  }

  @Override
  public void dataWritten(DataRun run) {
    if (!looked && bench.isShowing()) {
      looked = true;
      if (showsNoise(new Sight(bench))) {
        bench.findings.add(
            new Suspicion(
                    Rule.UNINITIALISED_RAM,
                    Severity.NOTE,
                    bench.whereSet(),
                    "The display is on before all the RAM that it shows has been written.",
                    "Random dots flash up at power-on.")
                .harmlessAsNote()
                .advice("Clear RAM before sending AF."));
      }
    }
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    if (showsNoise(sight)) {
      verdict.withdraw(Rule.UNINITIALISED_RAM, 0);
      verdict.add(
          new Suspicion(
                  Rule.UNINITIALISED_RAM,
                  Severity.WARNING,
                  bench.whereSet(),
                  Text.count(sight.unwritten(), "pixel")
                      + " on the glass show RAM that was never written.",
                  "They are random dots after power-on, or what an earlier program left.")
              .with(Suspicion.Trait.LAST_RESORT)
              .fix("That clears RAM before AF.", bench.remedies.clear()));
    }
  }

  private boolean showsNoise(Sight sight) {
    return sight.unwritten() > 0 && bench.chip.drive().mode().showsRam();
  }
}
