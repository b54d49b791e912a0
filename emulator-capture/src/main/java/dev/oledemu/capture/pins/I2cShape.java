package dev.oledemu.capture.pins;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.wire.LevelListener;

/** Judges whether two channels carry I2C: whole bytes of nine clocks between START and STOP. */
final class I2cShape implements LevelListener {
  private static final int BYTE_CLOCKS = 9;
  private static final int ENOUGH_TRANSFERS = 1000;

  private final long scl;
  private final long sda;
  private long previous;
  private boolean open;
  private boolean sawStart;
  private int acknowledges;
  private int clocks;
  private int address;
  private int wellFormed;
  private int malformed;
  private int toDisplay;
  private boolean sawDisplayAddress;

  I2cShape(int clock, int data) {
    scl = 1L << clock;
    sda = 1L << data;
  }

  @Override
  public void begin(long levels) {
    previous = levels;
    // The capture may have been triggered by a START.
    open = (levels & (scl | sda)) == scl;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    if ((levels & ~previous & scl) != 0) {
      if (++clocks < BYTE_CLOCKS) {
        address = address << 1 | ((levels & sda) != 0 ? 1 : 0);
      } else if (clocks % BYTE_CLOCKS == 0 && (levels & sda) == 0) {
        acknowledges++;
      }
    } else if ((levels & scl) != 0 && ((levels ^ previous) & sda) != 0) {
      close();
      open = (levels & sda) == 0;
      sawStart = true;
    }
    previous = levels;
  }

  @Override
  public void end(long timeNs) {
    // With no STOP to count the clocks by, the ninth bits must all be alike.
    boolean steady = acknowledges == 0 || acknowledges == clocks / BYTE_CLOCKS;
    if (open && sawStart && steady && clocks >= 2 * BYTE_CLOCKS && I2c.isShiftedDisplay(address)) {
      wellFormed++;
      toDisplay++;
    }
  }

  @Override
  public boolean isSatisfied() {
    return malformed > 16 + wellFormed
        || wellFormed > ENOUGH_TRANSFERS
        || (toDisplay > 1 && isI2c());
  }

  boolean isI2c() {
    return wellFormed > 0 && wellFormed >= 2 * (malformed - Math.min(1, toDisplay));
  }

  int transfers() {
    return wellFormed;
  }

  /** Whether some transfer carries bytes to a display. An address scan does not count. */
  boolean reachesDisplay() {
    return toDisplay > 0;
  }

  boolean sawDisplayAddress() {
    return sawDisplayAddress;
  }

  private void close() {
    if (open && clocks > 1) {
      // The last rising edge is the one before the STOP or repeated START.
      boolean whole = clocks % BYTE_CLOCKS == 1 && address > 1 && address < 0xFE;
      sawDisplayAddress |= sawStart && clocks > BYTE_CLOCKS && I2c.isShiftedDisplay(address);
      wellFormed += whole ? 1 : 0;
      malformed += whole ? 0 : 1;
      toDisplay += whole && clocks > 2 * BYTE_CLOCKS && I2c.isShiftedDisplay(address) ? 1 : 0;
    }
    clocks = 0;
    acknowledges = 0;
    address = 0;
  }
}
