package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.bus.BusObserver;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;

/** A read gives another value than the input says. */
public final class ReadMismatch extends Check implements BusObserver {
  public ReadMismatch(Bench bench) {
    super(bench);
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    int compared = data ? -1 : Controller.STATUS_DISPLAY_OFF;
    if (dummy || expected == Traffic.ANY_VALUE || ((value ^ expected) & compared) == 0) {
      return;
    }
    bench.findings.add(
        new Suspicion(
                Rule.READ_MISMATCH,
                Severity.ERROR,
                bench.now(),
                (data && (bench.bus.bus() != Bus.I2C || bench.bus.readsRamOverI2c())
                        ? "RAM"
                        : "The status")
                    + " reads as "
                    + Text.hex(value)
                    + ", but the input has "
                    + Text.hex(expected)
                    + ".",
                "A driver that relies on the value goes wrong from here.")
            .about(data ? 1 : 0)
            .advice(
                data
                    ? "Make one dummy read after setting the pointer or writing, and discard it."
                    : "Bit 6 of the status is 1 while the display is off."));
  }
}
