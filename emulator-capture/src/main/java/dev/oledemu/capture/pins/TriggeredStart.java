package dev.oledemu.capture.pins;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.Pin;

/**
 * Recognises an I2C capture that was triggered by its first START, and so begins just after it: SDA
 * is low, SCL is high, and a display's address and a control byte follow.
 */
final class TriggeredStart implements LevelListener {
  private static final long SCL = Pin.SCL.mask();
  private static final long SDA = Pin.SDA.mask();
  private static final int CLOCKS = 17;

  private long previous;
  private boolean ruledOut;
  private int clocks;
  private int bits;

  @Override
  public void begin(long levels) {
    previous = levels;
    ruledOut = (levels & (SCL | SDA)) != SCL;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    if (!isSatisfied()) {
      ruledOut = (levels & previous & SCL) != 0 && ((levels ^ previous) & SDA) != 0;
      if ((levels & ~previous & SCL) != 0) {
        bits = bits << 1 | ((levels & SDA) != 0 ? 1 : 0);
        clocks++;
      }
    }
    previous = levels;
  }

  @Override
  public boolean isSatisfied() {
    return ruledOut || clocks == CLOCKS;
  }

  boolean isFound() {
    return clocks == CLOCKS && I2c.isShiftedDisplay(bits >> 9) && I2c.isControlByte(bits);
  }
}
