package dev.oledemu.hardware.bus;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.OwedData;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.hardware.state.State;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;

/** Stands in for the microcontroller: it clocks words onto the bus, each taking its bus time. */
public final class Host {
  private final Controller chip;
  private final BusInterface target;
  private final boolean i2c;
  private final Cadence clock = new Cadence();

  public Host(Controller chip, BusInterface target) {
    this.chip = chip;
    this.target = target;
    this.i2c = target.bus() == Bus.I2C;
    clock.setStep(target.bus().clocksPerWord(), target.bus().defaultClockHz());
    sharePace();
  }

  /** Sets the bus clock. At 0, words take no time. */
  public void setClock(long hz) {
    if (hz == 0) {
      clock.setStep(0, 1);
    } else {
      clock.setStep(target.bus().clocksPerWord(), hz);
      target.measured(BusTiming.CYCLE, 1_000_000_000 / hz, 0);
    }
    sharePace();
  }

  public void write(boolean data, int word) {
    if (i2c) {
      write(data, new int[] {word});
      return;
    }
    target.write(nextWordNs(), data, word);
  }

  /** On I2C, this is one transfer to the chip's address. */
  public void write(boolean data, int[] words) {
    if (i2c) {
      openStream(data);
      for (int word : words) {
        target.i2cWrite(nextWordNs(), word & 0xFF);
      }
      i2cStop();
    } else {
      for (int word : words) {
        target.write(nextWordNs(), data, word);
      }
    }
  }

  public void writeData(byte[] bytes, int from, int to) {
    if (i2c) {
      openStream(true);
      i2cWrite(bytes, from, to);
      i2cStop();
    } else if (target.recording()) {
      for (int i = from; i < to; i++) {
        target.write(nextWordNs(), true, bytes[i] & 0xFF);
      }
    } else {
      stream(bytes, from, to);
    }
  }

  /** One write from START to STOP. Returns whether the chip acknowledged the address. */
  public boolean i2cTransfer(int address, byte[] bytes) {
    boolean acknowledged = target.acknowledges(address);
    target.i2cStart(nextWordNs(), address);
    i2cWrite(bytes, 0, bytes.length);
    i2cStop();
    return acknowledged;
  }

  /** A chip that can give RAM over I2C is first told which is wanted. */
  public int read(boolean data) {
    if (i2c && chip.spec().has(Quirk.RAM_READ_OVER_I2C) && data != target.readsRamOverI2c()) {
      openStream(data);
      i2cStop();
    }
    return readAsIs(data);
  }

  public int readAsIs(boolean data) {
    return target.readWord(nextWordNs(), data, Traffic.ANY_VALUE);
  }

  /** On I2C a lone word is a whole transfer, and a fraction of a nanosecond must be carried. */
  private void sharePace() {
    chip.owedData()
        .setPace(i2c || !clock.hasWholeSteps() ? OwedData.NO_PACE : clock.after(1) - clock.nowNs());
  }

  private void openStream(boolean data) {
    int address = target.address();
    target.i2cStart(nextWordNs(), address == I2c.EITHER_ADDRESS ? I2c.ADDRESS_LOW : address);
    target.i2cWrite(nextWordNs(), I2c.streamOf(data));
  }

  private void i2cWrite(byte[] bytes, int from, int to) {
    for (int i = from; i < to; i++) {
      if (target.inDataStream() && !target.recording()) {
        stream(bytes, i, to);
        return;
      }
      target.i2cWrite(nextWordNs(), bytes[i] & 0xFF);
    }
  }

  private void i2cStop() {
    target.i2cStop(chip.nowNs());
  }

  private void stream(byte[] bytes, int from, int to) {
    clock.pauseUntil(chip.nowNs());
    chip.intake().take(clock, bytes, from, to);
  }

  private long nextWordNs() {
    clock.pauseUntil(chip.nowNs());
    return clock.step();
  }

  public void persist(State state) {
    clock.pauseUntil(chip.nowNs());
    clock.persist(state);
    sharePace();
  }
}
