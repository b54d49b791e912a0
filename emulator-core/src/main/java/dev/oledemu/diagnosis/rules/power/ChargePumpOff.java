package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;
import java.util.Optional;

/** A pump-fed panel is on with no supply. */
public final class ChargePumpOff extends Check {
  /** What starts the SH1106's converter. */
  private static final List<Integer> SH1106_SUPPLY = List.of(0xAD, 0x8B);

  private static final String ADVICE = "If the module has its own supply, say 'vcc external'.";

  public ChargePumpOff(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.words() == 0
        || !bench.isOn()
        || bench.panel.wiring().isPoweredBy(bench.chip.drive())) {
      return;
    }
    List<Integer> pumpOn = bench.usualBytes(CHARGE_PUMP);
    Optional<Sent> own = bench.setter(CHARGE_PUMP);
    Optional<Sent> foreign =
        bench.history.setting(INTERNAL_IREF, bench.resetWord()).stream()
            .filter(sent -> own.isEmpty() && sent.bytes().equals(SH1106_SUPPLY))
            .findFirst();
    String cause =
        "The display is on, but the charge pump that feeds this panel is off."
            + foreign
                .map(sent -> " AD 8B is the SH1106's supply command, and does not start it.")
                .orElse("");
    Change change =
        foreign
            .or(() -> own)
            .map(sent -> sent.replacedBy(pumpOn))
            .orElseGet(
                () ->
                    Remedies.insert(
                        bench
                            .setter(DISPLAY_ON)
                            .map(Sent::word)
                            .orElseGet(bench.remedies::setUpEnd),
                        pumpOn));
    verdict.add(
        new Suspicion(
                Rule.CHARGE_PUMP_OFF,
                Severity.ERROR,
                foreign.map(Sent::site).orElseGet(() -> bench.whereSet(CHARGE_PUMP)),
                cause,
                "The panel stays dark.")
            .fix(ADVICE, change));
  }
}
