package dev.oledemu.capture.open;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/** Fails on an event that {@link Traffic} rules out: a time going back, or a word too wide. */
final class CheckedTraffic implements Traffic {
  private final Bus bus;
  private long earliestNs;
  private long events;

  CheckedTraffic(Bus bus) {
    this.bus = bus;
  }

  long events() {
    return events;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    check(timeNs, bus != Bus.I2C && word >>> (data ? bus.wordBits() : 8) == 0);
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    check(timeNs, expected == ANY_VALUE || expected >>> bus.wordBits() == 0);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    check(timeNs, bus == Bus.I2C && address >>> 7 == 0);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    check(timeNs, value >>> 8 == 0);
  }

  @Override
  public void i2cStop(long timeNs) {
    check(timeNs, bus == Bus.I2C);
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    check(timeNs, address >>> 7 == 0 && (expected == ANY_VALUE || expected >>> 8 == 0));
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    check(timeNs, widthNs >= UNKNOWN_WIDTH);
    earliestNs += Math.max(0, widthNs);
  }

  @Override
  public void idle(long timeNs) {
    check(timeNs, true);
  }

  private void check(long timeNs, boolean fitsBus) {
    if (timeNs < earliestNs || timeNs > MAX_TIME_NS) {
      throw new AssertionError("an event at " + timeNs + " ns follows " + earliestNs + " ns");
    }
    if (!fitsBus) {
      throw new AssertionError("the event at " + timeNs + " ns does not fit " + bus);
    }
    earliestNs = timeNs;
    events++;
  }
}
