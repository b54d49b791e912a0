package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;

/** The colour order is not this panel's. That is right if the driver keeps its pixels as BGR. */
public final class ColourOrder extends Check implements Check.OnPicture {
  public ColourOrder(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    if (!bench.isUsual(COLOUR_REMAP) && sight.lit() > 0 && bench.panel.isGlass()) {
      verdict.add(
          new Suspicion(
                  Rule.COLOUR_ORDER,
                  Severity.NOTE,
                  bench.whereSet(COLOUR_REMAP),
                  "The colour order is set so that the first bits of a pixel are blue on this panel.",
                  "If the driver's pixels are RGB, red and blue are exchanged.")
              .advice("If so, send " + Text.hex(bench.usualBytes(COLOUR_REMAP)) + "."));
    }
  }
}
