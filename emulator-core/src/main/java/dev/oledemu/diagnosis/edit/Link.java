package dev.oledemu.diagnosis.edit;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;

/**
 * How a display is connected, which is all that it takes to number the words of its traffic.
 *
 * @param chip the chip, which says at which level of D/C# its parameters go
 * @param bus the bus
 * @param address the I2C address, or {@link dev.oledemu.hardware.i2c.I2c#EITHER_ADDRESS}
 * @param hasLines whether the input's places are lines, rather than samples or bytes
 */
public record Link(ChipSpec chip, Bus bus, int address, boolean hasLines) {

  /** The time that a word takes where an edit adds one. */
  long wordNs() {
    return 1_000_000_000L * bus.clocksPerWord() / bus.defaultClockHz();
  }
}
