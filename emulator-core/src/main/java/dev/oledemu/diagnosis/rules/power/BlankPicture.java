package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.drive.DisplayMode;

/** The whole input switches the display on and clears it, but never sets a pixel. */
public record BlankPicture(PanelState panel, TrafficSoFar traffic, Updates updates)
    implements Check {
  @Override
  public void conclude(Ending ending, Mistakes found) {
    boolean switchedOn = !traffic.startedRunning() && traffic.settings().changes(DISPLAY_ON) > 0;
    if (ending == Ending.WHOLE
        && switchedOn
        && !updates.pictures().drewSomething()
        && panel.mode() == DisplayMode.NORMAL
        && panel.visibleRam().unwritten() == 0) {
      String cause =
          "The display is set up and cleared, but no pixel is ever set: all the data is 00.";
      String advice =
          "Draw into the driver's buffer in a lit colour, and then call what sends it, such as display() or show().";
      found.add(
          Mistake.error(traffic.lastWord(), cause, "The panel stays dark.")
              .with(Trait.ABOUT_OWN_DATA)
              .advice(advice));
    }
  }
}
