package dev.oledemu.diagnosis.edit;

import dev.oledemu.model.Bus;

/**
 * How a display is connected, which is all that it takes to number the words of its traffic.
 *
 * @param bus the bus
 * @param address the I2C address, or {@link dev.oledemu.hardware.i2c.I2c#EITHER_ADDRESS}
 */
public record Link(Bus bus, int address) {
  /** The time that a word takes where an edit adds one. */
  long wordNs() {
    return 1_000_000_000L * bus.clocksPerWord() / bus.defaultClockHz();
  }
}
