package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CONTRAST;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.catalog.UsualSetup;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The contrast is left at 0. A colour panel is then dark. A monochrome one is not (reported), which
 * drivers use to dim it, and which surprises those who meant to switch it off.
 */
public final class ZeroContrast extends Check {
  public ZeroContrast(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    int colours = bench.geometry().channels();
    if (!bench.isOn()
        || IntStream.range(0, colours)
            .anyMatch(colour -> bench.registers().get(CONTRAST, colour) != 0)) {
      return;
    }
    List<Sent> setters = bench.history.setting(CONTRAST, bench.resetWord());
    if (setters.size() < colours) {
      return;
    }
    Sent last = setters.get(setters.size() - 1);
    boolean neverBright = setters.stream().allMatch(sent -> sent.valueOf(CONTRAST) == 0);
    if (colours > 1 && neverBright && last.word() < bench.firstDrawWord()) {
      int usual = bench.usual.registers().get(CONTRAST);
      verdict.add(
          new Suspicion(
                  Rule.ZERO_CONTRAST,
                  Severity.ERROR,
                  last.site(),
                  "The contrast of all three colours is 0, so no current flows.",
                  "The panel stays dark.")
              .fix("", setters.stream().map(sent -> sent.with(CONTRAST, usual)).toList()));
    } else if (colours == 1 && last.endWord() == bench.words() && bench.habits().drewSomething()) {
      verdict.add(
          new Suspicion(
                  Rule.ZERO_CONTRAST,
                  Severity.NOTE,
                  last.site(),
                  "The traffic ends with "
                      + last.hex()
                      + ", but contrast 0 does not switch the display off.",
                  "The picture stays clearly lit, if dimmer.")
              .fix(
                  "If it was meant to dim, leave it.",
                  last.replacedBy(List.of(UsualSetup.DISPLAY_OFF_COMMAND))));
    }
  }
}
