package dev.oledemu.diagnosis.rules.power;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Register;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The contrast is left at 0. A colour panel is then dark. A monochrome one is not (reported), which
 * drivers use to dim it, and which surprises those who meant to switch it off.
 */
public record ZeroContrast(PanelState panel, TrafficSoFar traffic, Updates updates)
    implements Check {
  @Override
  public void conclude(Ending ending, Mistakes found) {
    int colours = panel.geometry().channels();
    if (!panel.isOn()
        || IntStream.range(0, colours)
            .anyMatch(colour -> panel.registers().get(Register.CONTRAST, colour) != 0)) {
      return;
    }
    List<Sent> setters = traffic.settings().setters(Register.CONTRAST);
    if (setters.stream().mapToInt(sent -> sent.row().fields().size()).sum() < colours) {
      return;
    }
    Sent last = setters.get(setters.size() - 1);
    boolean neverBright = setters.stream().allMatch(sent -> sent.valueOf(Register.CONTRAST) == 0);
    if (colours > 1 && neverBright && last.word() < traffic.firstDrawWord()) {
      int usual = panel.usual().get(Register.CONTRAST);
      String cause = "The contrast of all three colours is 0, so no current flows.";
      found.add(
          Mistake.error(last.site(), cause, "The panel stays dark.")
              .fix("", setters.stream().map(sent -> sent.with(Register.CONTRAST, usual)).toList()));
    } else if (colours == 1
        && last.endWord() == traffic.words()
        && updates.pictures().drewSomething()) {
      String cause =
          "The traffic ends with %s, but contrast 0 does not switch the display off."
              .formatted(last.hex());
      found.add(
          Mistake.note(last.site(), cause, "The picture stays clearly lit, if dimmer.")
              .fix(
                  "If it was meant to dim, leave it.",
                  last.replacedBy(panel.spec().encode(Register.DISPLAY_ON, 0))));
    }
  }
}
