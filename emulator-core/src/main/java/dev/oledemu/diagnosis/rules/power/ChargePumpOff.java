package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.ParsedCommand;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import java.util.List;

/** A panel that the charge pump feeds is on, and the pump is not. */
public record ChargePumpOff(PanelState panel, TrafficSoFar traffic, SetUpChanges setUp)
    implements Check {
  private static final String CAUSE =
      "The display is on, but the charge pump that feeds this panel is off.";

  @Override
  public void conclude(Ending ending, Mistakes found) {
    if (traffic.words() > 0 && panel.isOn() && !panel.isPowered()) {
      found.add(mistake());
    }
  }

  private Mistake mistake() {
    DriverSettings settings = traffic.settings();
    List<Integer> pumpOn = panel.usualBytes(CHARGE_PUMP);
    Sent own = settings.setter(CHARGE_PUMP).orElse(null);
    if (own != null) {
      return mistake(own.site(), CAUSE, own.replacedBy(pumpOn));
    }
    for (Sent sent : traffic.history().between(traffic.resetWord(), traffic.firstDrawWord())) {
      for (Chip other : Panels.chips()) {
        ParsedCommand there = ChipSpec.of(other).parse(sent.bytes()).iterator().next();
        if (there.sets(CHARGE_PUMP) && there.isAsDrawn() && there.valueOf(CHARGE_PUMP) != 0) {
          String why =
              " %s is the %s's supply command, and does not start it.".formatted(sent.hex(), other);
          return mistake(sent.site(), CAUSE + why, sent.replacedBy(pumpOn));
        }
      }
    }
    long at = settings.setter(DISPLAY_ON).map(Sent::word).orElseGet(setUp::end);
    return mistake(settings.whereSet(), CAUSE, Changes.insert(at, pumpOn));
  }

  private static Mistake mistake(Site site, String cause, Change change) {
    return Mistake.error(site, cause, "The panel stays dark.")
        .fix("If the module has its own supply, add --vcc external.", change);
  }
}
