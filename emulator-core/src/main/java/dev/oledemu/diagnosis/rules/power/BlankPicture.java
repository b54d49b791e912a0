package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** The whole input switches the display on and clears it, but never sets a pixel. */
public final class BlankPicture extends Check implements Check.OnPicture {
  public BlankPicture(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    boolean dark =
        sight.lit() == 0
            && sight.unwritten() == 0
            && bench.chip.drive().mode() == DisplayMode.NORMAL;
    if (bench.ending() == Ending.WHOLE
        && dark
        && !bench.startedRunning
        && !bench.habits().drewSomething()
        && bench.history.setting(LINE_COLOUR, 0).isEmpty()) {
      verdict.add(
          new Suspicion(
                  Rule.BLANK_PICTURE,
                  Severity.ERROR,
                  bench.lastWord(),
                  "The display is set up and cleared, but no pixel is ever set: all the data is 00.",
                  "The panel stays dark.")
              .advice(
                  "Draw into the driver's buffer in a lit colour, and then call what sends it, such as display() or show()."));
    }
  }
}
