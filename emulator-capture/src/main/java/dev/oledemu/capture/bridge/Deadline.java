package dev.oledemu.capture.bridge;

import dev.oledemu.capture.file.Gate;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Traffic;

/**
 * Passes traffic on until the first pause after a time. Firmware never ends, and one that is
 * stopped just anywhere leaves half a picture. A pause is nearly as long as the longest of the last
 * second.
 */
final class Deadline extends Gate {
  private static final long LONGEST_PAUSE_NS = 200_000_000;
  private static final long HALF_SECOND_NS = 500_000_000;
  private static final long PATIENCE_NS = 4 * HALF_SECOND_NS;

  /** A shorter pause after a command byte may come before its parameters, as on a busy computer. */
  private static final long SHORTEST_REST_NS = 20_000_000;

  private long dueNs;
  private long lastNs;
  private long halfSecond;
  private long longestGapNs;
  private long earlierGapNs;
  private long lastWordNs = -1;
  private boolean inTransfer;
  private boolean awaitsControlByte;
  private boolean followsData;
  private boolean hasPassedWords;
  private boolean hasPassedData;
  private boolean isOver;

  Deadline(Traffic target, long dueNs) {
    super(target);
    this.dueNs = dueNs;
  }

  void moveTo(long timeNs) {
    dueNs = timeNs;
  }

  /** Whether it is so late that no pause is waited for any longer. */
  boolean hasLostPatienceAt(long timeNs) {
    return timeNs >= dueNs && timeNs - dueNs >= PATIENCE_NS;
  }

  boolean hasPassedWords() {
    return hasPassedWords;
  }

  /** Whether a word has come with D/C# high. */
  boolean hasPassedData() {
    return hasPassedData;
  }

  @Override
  public boolean isOpen() {
    return !isOver;
  }

  /**
   * A log that ends just after a word is known to be cut off, and its last update is not judged.
   */
  void cutOff() {
    close(lastNs + 1);
  }

  private void close(long endNs) {
    if (!isOver) {
      isOver = true;
      target.idle(endNs);
    }
  }

  private boolean isOpenAt(long timeNs) {
    if (timeNs >= dueNs) {
      long pauseNs = Math.min(Math.max(longestGapNs, earlierGapNs), LONGEST_PAUSE_NS) * 3 / 4;
      pauseNs = followsData ? pauseNs : Math.max(pauseNs, SHORTEST_REST_NS);
      if (timeNs - lastNs >= pauseNs && !inTransfer) {
        close(Math.max(dueNs, lastNs + pauseNs));
      } else if (hasLostPatienceAt(timeNs)) {
        cutOff();
      }
    }
    return !isOver;
  }

  @Override
  protected boolean passes(long timeNs) {
    if (!isOpenAt(timeNs)) {
      return false;
    }
    if (timeNs / HALF_SECOND_NS != halfSecond) {
      halfSecond = timeNs / HALF_SECOND_NS;
      earlierGapNs = longestGapNs;
      longestGapNs = 0;
    }
    longestGapNs = Math.max(longestGapNs, timeNs - lastNs);
    lastNs = timeNs;
    return true;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    super.write(timeNs, data, word);
    lastWordNs = timeNs;
    followsData = data;
    hasPassedData |= data && isOpen();
    hasPassedWords |= isOpen();
  }

  /** Writes a word of the same kind as the last, if that landed at {@code earlierNs}. */
  boolean follow(long earlierNs, long timeNs, int word) {
    boolean follows = lastWordNs == earlierNs;
    if (follows) {
      write(timeNs, followsData, word);
    }
    return follows;
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    super.i2cStart(timeNs, address);
    inTransfer = true;
    awaitsControlByte = I2c.isDisplay(address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    super.i2cWrite(timeNs, value);
    followsData = awaitsControlByte ? (value & I2c.DATA) != 0 : followsData;
    awaitsControlByte = false;
    hasPassedWords |= isOpen();
  }

  @Override
  public void i2cStop(long timeNs) {
    super.i2cStop(timeNs);
    inTransfer = false;
  }

  /** Time that passes does not end a pause. */
  @Override
  public void idle(long timeNs) {
    if (isOpenAt(timeNs)) {
      target.idle(timeNs);
    }
  }
}
