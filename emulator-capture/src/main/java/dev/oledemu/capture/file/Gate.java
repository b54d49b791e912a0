package dev.oledemu.capture.file;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;

/** Passes traffic on for as long as it is open. */
public abstract class Gate implements Traffic {
  protected final Traffic target;

  protected Gate(Traffic target) {
    this.target = target;
  }

  /** Whether an event at this time is let through. It is asked once for each. */
  protected abstract boolean passes(long timeNs);

  /** For what has no time of its own. */
  public abstract boolean isOpen();

  @Override
  public void write(long timeNs, boolean data, int word) {
    if (passes(timeNs)) {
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
      target.i2cStart(timeNs, address);
    }
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (passes(timeNs)) {
      target.i2cWrite(timeNs, value);
    }
  }

  @Override
  public void i2cStop(long timeNs) {
    if (passes(timeNs)) {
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
    if (passes(timeNs)) {
      target.idle(timeNs);
    }
  }

  @Override
  public void place(long place) {
    if (isOpen()) {
      target.place(place);
    }
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    if (isOpen()) {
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
    if (isOpen()) {
      target.lost(loss, neededHz);
    }
  }
}
