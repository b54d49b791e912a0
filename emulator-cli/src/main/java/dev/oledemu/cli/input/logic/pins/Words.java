package dev.oledemu.cli.input.logic.pins;

import dev.oledemu.i2c.I2c;
import dev.oledemu.model.Traffic;

/** Boils traffic down to the commands and data that reach a display, on whichever bus. */
abstract class Words implements Traffic {
  private boolean toDisplay;
  private boolean controlIsNext;
  private int control;

  abstract void word(boolean data, int value);

  @Override
  public final void write(long timeNs, boolean data, int word) {
    word(data, word);
  }

  @Override
  public final void i2cStart(long timeNs, int address) {
    toDisplay = I2c.isDisplay(address);
    controlIsNext = true;
  }

  @Override
  public final void i2cWrite(long timeNs, int value) {
    if (controlIsNext) {
      control = value;
      controlIsNext = false;
    } else if (toDisplay) {
      controlIsNext = (control & I2c.CONTINUATION) != 0;
      word((control & I2c.DATA) != 0, value);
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
