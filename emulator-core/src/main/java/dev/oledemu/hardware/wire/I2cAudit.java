package dev.oledemu.hardware.wire;

import dev.oledemu.hardware.i2c.I2c;

/**
 * Judges each stretch of I2C between two START or STOP conditions: whether its clocks add up, and
 * if not, whether the display's traffic may have suffered.
 */
final class I2cAudit {
  /** A device that has had this many whole transfers exists, and is no garbled address. */
  private static final int TRANSFERS_TO_BELIEVE = 2;

  /** Clocks that free a stuck bus, and pins that wake up, move SDA no more often than this. */
  private static final int IDLE_DATA_CHANGES = 2;

  private final Leftovers leftovers;
  private final int[] wholeTransfers = new int[128];
  private int strayClocks;
  private int strayDataChanges;
  private long strayPlace;
  private boolean anyWhole;
  private int withoutLastAcknowledge;
  private long firstWithoutPlace;

  I2cAudit(Leftovers leftovers) {
    this.leftovers = leftovers;
  }

  void strayClock(boolean dataChanged, long place) {
    strayPlace = strayClocks++ == 0 ? place : strayPlace;
    strayDataChanges += dataChanged ? 1 : 0;
  }

  /** The stray clocks have turned out to be an address. */
  void recovered() {
    leftovers.found(Leftovers.Kind.RECOVERED, strayClocks, strayPlace, false);
    strayClocks = 0;
    strayDataChanges = 0;
  }

  /** After a blurred START, whole bytes that were not recovered are another device's. */
  void freeEnded(boolean afterBlurredStart) {
    boolean foreign = afterBlurredStart && strayClocks % 9 > 0 && strayClocks % 9 <= 2;
    if (strayClocks > 0) {
      leftovers.found(
          Leftovers.Kind.STRAY,
          strayClocks,
          strayPlace,
          strayDataChanges > IDLE_DATA_CHANGES && !foreign);
    }
    strayClocks = 0;
    strayDataChanges = 0;
  }

  /** A START was followed by less than an address. One clock is the lead-in to a STOP. */
  void addressCut(int clocks, boolean dataMoved, long place) {
    if (clocks > 1) {
      leftovers.found(Leftovers.Kind.CUT, clocks, place, dataMoved);
    }
  }

  /**
   * A transfer has ended.
   *
   * @param clocks those after the last acknowledge, of which the STOP or START needs one
   */
  void transferEnded(int address, int clocks, long place) {
    boolean foreign = !I2c.isDisplay(address) && wholeTransfers[address] >= TRANSFERS_TO_BELIEVE;
    if (clocks == 1) {
      wholeTransfers[address] = Math.min(wholeTransfers[address] + 1, TRANSFERS_TO_BELIEVE);
      anyWhole |= I2c.isDisplay(address);
    } else if (clocks == 0 && !anyWhole) {
      firstWithoutPlace = withoutLastAcknowledge++ == 0 ? place : firstWithoutPlace;
    } else {
      leftovers.found(Leftovers.Kind.CUT, clocks, place, !foreign);
    }
  }

  /** A driver that never clocks the last acknowledge works. One that sometimes does is misread. */
  void end() {
    freeEnded(false);
    for (int i = 0; anyWhole && i < withoutLastAcknowledge; i++) {
      leftovers.found(Leftovers.Kind.CUT, 0, firstWithoutPlace, true);
    }
  }
}
