package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** Entire Display ON is left in force while a picture is drawn. Alone, it is a lamp test. */
public final class AllPixelsOn extends Check implements Check.OnPicture {
  public AllPixelsOn(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    Register mode = bench.chip.spec().has(ENTIRE_ON) ? ENTIRE_ON : DISPLAY_MODE;
    Span written = sight.writtenBy();
    if (bench.chip.drive().mode() == DisplayMode.ALL_ON
        && sight.lit() > 0
        && bench.settings.changedAt(mode) < written.first() + written.count()) {
      verdict.add(
          new Suspicion(
                  Rule.ALL_PIXELS_ON,
                  Severity.ERROR,
                  bench.whereSet(mode),
                  "A5 (Entire Display ON) is still in force when the picture is drawn.",
                  "Every pixel is lit, whatever RAM holds.")
              .fix("", bench.remedies.makeUsual(mode)));
    }
  }
}
