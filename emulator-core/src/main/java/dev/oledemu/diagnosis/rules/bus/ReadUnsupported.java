package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** A read that the bus cannot make. */
public final class ReadUnsupported extends Check implements BusObserver {
  public ReadUnsupported(Bench bench) {
    super(bench);
  }

  @Override
  public void readRefused(boolean data) {
    bench.findings.add(
        new Suspicion(
                Rule.READ_UNSUPPORTED,
                Severity.WARNING,
                bench.now(),
                bench.bus.bus() == Bus.I2C
                    ? (bench.chip.spec().has(Quirk.RAM_READ_OVER_I2C)
                        ? "The read gives the status byte, as the last control byte was not 40 or C0."
                        : "A read over I2C gives the status byte, never RAM.")
                    : "SPI cannot read the chip.",
                "Whatever is drawn from the value read is wrong.")
            .advice("Keep a copy of the picture in the driver, or use a 6800 or 8080 bus."));
  }
}
