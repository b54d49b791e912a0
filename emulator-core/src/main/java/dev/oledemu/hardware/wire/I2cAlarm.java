package dev.oledemu.hardware.wire;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Pin;

/** Notices a whole I2C write to a display, on pins that are being taken for SPI. */
public final class I2cAlarm {
  private static final long SCL = Pin.SCL.mask();
  private static final long SDA = Pin.SDA.mask();
  private static final int BYTE_CLOCKS = 9;

  private boolean isOpen;

  /** A program need not raise what pull-ups hold high. */
  private long levels = SCL | SDA;

  private long clocks;
  private int firstByte;

  /** Returns whether this completes one. */
  public boolean rings(Pin pin, boolean high) {
    long before = levels;
    levels = high ? levels | pin.mask() : levels & ~pin.mask();
    if ((levels & ~before & SCL) != 0 && ++clocks < BYTE_CLOCKS) {
      firstByte = firstByte << 1 | ((levels & SDA) != 0 ? 1 : 0);
    }
    if ((levels & SCL) == 0 || ((levels ^ before) & SDA) == 0) {
      return false;
    }
    boolean whole = isOpen && high && clocks % BYTE_CLOCKS == 1 && I2c.isDisplay(firstByte >> 1);
    isOpen = !high;
    clocks = 0;
    firstByte = 0;
    return whole;
  }
}
