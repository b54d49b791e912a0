package dev.oledemu.capture.pins;

import dev.oledemu.hardware.i2c.Framing;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Traffic;

/** Boils traffic down to the commands and data that reach a display, on whichever bus. */
abstract class WordReceiver implements Traffic {
  private Framing framing = new Framing(I2c.EITHER_ADDRESS);

  abstract void word(boolean data, int value);

  @Override
  public final void write(long timeNs, boolean data, int word) {
    word(data, word);
  }

  @Override
  public final void i2cStart(long timeNs, int address) {
    if (I2c.isDisplay(address) && !framing.acknowledges(address)) {
      // Either of two displays on a bus shows what the pins are.
      framing = new Framing(address);
    }
    framing.start(address);
  }

  @Override
  public final void i2cWrite(long timeNs, int value) {
    Framing.Role role = framing.take(value);
    if (role == Framing.Role.COMMAND || role == Framing.Role.DATA) {
      word(role == Framing.Role.DATA, value);
    }
  }

  @Override
  public final void read(long timeNs, boolean data, int expected) {}

  @Override
  public final void i2cStop(long timeNs) {}

  @Override
  public final void i2cRead(long timeNs, int address, int expected) {}

  @Override
  public final void reset(long timeNs, long widthNs) {}

  @Override
  public final void idle(long timeNs) {}
}
