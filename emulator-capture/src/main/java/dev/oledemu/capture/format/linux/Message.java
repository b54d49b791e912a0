package dev.oledemu.capture.format.linux;

import dev.oledemu.hardware.i2c.I2c;
import java.util.List;

/**
 * One message of a kernel's I2C transfer.
 *
 * @param index its place in the transfer, from 0
 * @param flags the kernel's {@code I2C_M_} bits
 * @param length the bytes that it had, of which the trace may show fewer
 */
record Message(
    Origin origin,
    int index,
    int address,
    int flags,
    boolean read,
    int length,
    List<Integer> values) {
  private static final int TEN = 0x0010;
  private static final int REV_DIR_ADDR = 0x2000;
  private static final int NOSTART = 0x4000;

  /** The event that tells of a message. */
  record Origin(long line, long stampNs, String adapter, boolean smbus) {}

  boolean hasTenBitAddress() {
    return (flags & TEN) != 0 || address > 0x7F;
  }

  /** Whether it has no START and no address, and so goes on from the message before. */
  boolean continues() {
    return (flags & NOSTART) != 0;
  }

  boolean hasDirectionReversed() {
    return (flags & REV_DIR_ADDR) != 0;
  }

  boolean writesToDisplay() {
    return !read && !hasTenBitAddress() && I2c.isDisplay(address);
  }
}
