package dev.oledemu.capture.bridge;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;

/**
 * Passes traffic on until the first pause after a time. Firmware never ends, and one that is
 * stopped just anywhere leaves half a picture. A pause is nearly as long as the longest of the last
 * second.
 */
final class Deadline implements Traffic {
  private static final long LONGEST_PAUSE_NS = 200_000_000;
  private static final long HALF_SECOND_NS = 500_000_000;
  private static final long PATIENCE_NS = 4 * HALF_SECOND_NS;

  private final Traffic target;
  private long dueNs;
  private long lastNs;
  private long halfSecond;
  private long longestGapNs;
  private long earlierGapNs;
  private boolean inTransfer;
  private boolean hasPassedWords;
  private boolean isOver;

  Deadline(Traffic target, long dueNs) {
    this.target = target;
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

  boolean isOver() {
    return isOver;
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
      if (timeNs - lastNs >= pauseNs && !inTransfer) {
        close(Math.max(dueNs, lastNs + pauseNs));
      } else if (hasLostPatienceAt(timeNs)) {
        cutOff();
      }
    }
    return !isOver;
  }

  private boolean passes(long timeNs) {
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
    if (passes(timeNs)) {
      hasPassedWords = true;
      target.write(timeNs, data, word);
    }
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    if (passes(timeNs)) {
      target.read(timeNs, data, expected);
    }
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    if (passes(timeNs)) {
      inTransfer = true;
      target.i2cStart(timeNs, address);
    }
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (passes(timeNs)) {
      hasPassedWords = true;
      target.i2cWrite(timeNs, value);
    }
  }

  @Override
  public void i2cStop(long timeNs) {
    if (passes(timeNs)) {
      inTransfer = false;
      target.i2cStop(timeNs);
    }
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    if (passes(timeNs)) {
      target.i2cRead(timeNs, address, expected);
    }
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    if (passes(timeNs)) {
      target.reset(timeNs, widthNs);
    }
  }

  @Override
  public void idle(long timeNs) {
    if (isOpenAt(timeNs)) {
      target.idle(timeNs);
    }
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    if (!isOver) {
      target.measured(timing, measuredNs, resolutionNs);
    }
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    if (passes(timeNs)) {
      target.missed(timeNs, cause, data, word);
    }
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    if (!isOver) {
      target.lost(loss, neededHz);
    }
  }
}
