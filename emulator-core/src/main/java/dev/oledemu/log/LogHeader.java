package dev.oledemu.log;

import dev.oledemu.model.Bus;
import org.jspecify.annotations.Nullable;

/**
 * What an input says about the display. Null stands for "not said".
 *
 * @param chip the chip's name, not yet checked
 * @param panel the panel's name or file, not yet checked
 * @param bus the bus that the traffic is on
 * @param externalVcc whether the panel is lit without the charge pump
 * @param address the I2C address, 0x3C or 0x3D
 * @param running whether the display was set up and on before the first statement
 * @param conditions the oscillator, the display-on delay and the RAM at power-on
 */
public record LogHeader(
    @Nullable Name chip,
    @Nullable Name panel,
    Bus bus,
    @Nullable Boolean externalVcc,
    @Nullable Integer address,
    @Nullable Boolean running,
    Conditions conditions) {

  /** A name and its line, so that whoever looks it up can say where it is wrong. */
  public record Name(String text, long line) {}

  /** The header of a capture, which tells only its bus. */
  public static LogHeader of(Bus bus) {
    return new LogHeader(null, null, bus, null, null, null, Conditions.NONE);
  }
}
