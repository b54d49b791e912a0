package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Bus;

/** A read that the bus cannot make. */
public record ReadUnsupported(PanelState panel, TrafficSoFar traffic) implements Check.OnBus {
  @Override
  public void readRefused(Mistakes found) {
    String overI2c =
        panel.spec().has(Quirk.RAM_READ_OVER_I2C)
            ? "The read gives the status byte, as the last control byte was not 40 or C0."
            : "A read over I2C gives the status byte, never RAM.";
    String cause = traffic.bus() == Bus.I2C ? overI2c : "SPI cannot read the chip.";
    found.add(
        Mistake.warning(traffic.now(), cause, "Whatever is drawn from the value read is wrong.")
            .advice("Keep a copy of the picture in the driver, or use a 6800 or 8080 bus."));
  }
}
