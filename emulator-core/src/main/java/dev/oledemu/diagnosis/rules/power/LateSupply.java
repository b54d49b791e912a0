package dev.oledemu.diagnosis.rules.power;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;
import java.util.Optional;

/**
 * The pump is started, or the external supply chosen, after display on. The datasheets give the
 * order 8Dh, AFh, and say that ADh takes effect with the next AFh.
 */
public final class LateSupply extends Check {
  public LateSupply(Bench bench) {
    super(bench);
  }

  @Override
  public void conclude(Findings verdict) {
    Register supply = bench.chip.spec().has(CHARGE_PUMP) ? CHARGE_PUMP : VCC_SELECT;
    boolean supplied = bench.registers().isSet(supply) == (supply == CHARGE_PUMP);
    long changedAt = bench.settings.changedAt(supply);
    if (!bench.isOn() || !supplied || changedAt < 0) {
      return;
    }
    Optional<Sent> switchOn = bench.setter(DISPLAY_ON).filter(sent -> sent.word() < changedAt);
    Optional<Sent> late = bench.history.containing(changedAt);
    if (switchOn.isPresent() && late.isPresent()) {
      Sent sent = late.get();
      verdict.add(
          new Suspicion(
                  Rule.LATE_SUPPLY,
                  Severity.WARNING,
                  sent.site(),
                  sent.hex()
                      + (supply == CHARGE_PUMP
                          ? " starts the charge pump after AF, and the datasheet requires it before."
                          : " chooses the supply after AF, and takes effect only with the next AF (datasheet)."),
                  "It is lit here, but a real panel may stay dark.")
              .fix(
                  "That moves it before AF.",
                  Remedies.insert(switchOn.get().word(), sent.bytes()),
                  sent.replacedBy(List.of())));
    }
  }
}
