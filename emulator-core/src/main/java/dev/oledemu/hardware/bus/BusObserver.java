package dev.oledemu.hardware.bus;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;

/** Watches what happens at the chip's interface, including what does not reach the chip. */
public interface BusObserver {
  /** An I2C write begins, to any device. One that is still open has ended before. */
  default void transferStarted(int address) {}

  /** The end of a write that was for the chip, or that had no byte. */
  default void transferEnded() {}

  default void controlByte(int value) {}

  /** The first byte of an I2C write to an address that the chip does not answer. */
  default void otherDeviceWritten(int address) {}

  /** Each byte to or from such an address. That of a read may be {@link Traffic#ANY_VALUE}. */
  default void otherDeviceByte(int address, boolean isRead, int value) {}

  /**
   * A read cycle.
   *
   * @param dummy whether it was the dummy read, whose value means nothing
   * @param expected what the input says was read, or {@link Traffic#ANY_VALUE}
   */
  default void readMade(boolean data, boolean dummy, int value, int expected) {}

  /** A read that this bus cannot make. */
  default void readRefused(boolean data) {}

  /** A pulse on RES#, whose width may be {@link Traffic#UNKNOWN_WIDTH}. */
  default void resetPulsed(long widthNs) {}

  default void measured(BusTiming timing, long measuredNs, long resolutionNs) {}

  default void missed(BusFault cause, boolean data, int word) {}

  default void lost(Loss loss, long neededHz) {}
}
