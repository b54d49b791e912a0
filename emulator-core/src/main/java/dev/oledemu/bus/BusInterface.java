package dev.oledemu.bus;

import dev.oledemu.chip.Controller;
import dev.oledemu.i2c.I2c;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;
import dev.oledemu.state.State;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chip's MCU interface: it picks the chip's own words out of the traffic on its bus. */
public final class BusInterface implements Traffic {
  /** Stands for an SA0 level that the first byte to either address will settle. */
  public static final int EITHER_ADDRESS = -1;

  /** What the next byte of an I2C write is. */
  private enum Next {
    NOTHING,
    FIRST_BYTE,
    CONTROL_BYTE,
    ONE_WORD,
    WORDS
  }

  private final Controller chip;
  private final Bus bus;
  private final List<BusObserver> observers = new ArrayList<>();
  private @Nullable Traffic recorder;
  private long place;

  private int address;
  private int transferAddress;
  private Next next = Next.NOTHING;
  private boolean transferIsData;

  public BusInterface(Controller chip, Bus bus, int address) {
    this.chip = chip;
    this.bus = bus;
    this.address = address;
  }

  public void watch(BusObserver observer) {
    observers.add(observer);
  }

  /** Passes a copy of all traffic, with the values that reads gave, to a recorder. */
  public void record(@Nullable Traffic recorder) {
    chip.closeBurst();
    this.recorder = recorder;
  }

  public boolean recording() {
    return recorder != null;
  }

  public Bus bus() {
    return bus;
  }

  /** The chip's I2C address, or {@link #EITHER_ADDRESS}. */
  public int address() {
    return address;
  }

  public boolean acknowledges(int candidate) {
    return address == EITHER_ADDRESS ? I2c.isDisplay(candidate) : candidate == address;
  }

  public long currentPlace() {
    return place;
  }

  @Override
  public void place(long place) {
    this.place = place;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    deliver(timeNs, data, word);
    if (recorder != null) {
      recorder.write(timeNs, data, word & (data ? (1 << bus.wordBits()) - 1 : 0xFF));
    }
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    readWord(timeNs, data, expected);
  }

  /** SPI cannot read, and gives 0 here. I2C gives the status byte, never RAM (reported). */
  public int readWord(long timeNs, boolean data, int expected) {
    chip.advanceTo(timeNs);
    int value;
    if (bus.isParallel() || (bus == Bus.I2C && !data)) {
      boolean dummy = data && !chip.port().primed();
      value = data ? chip.port().read() : chip.status();
      for (BusObserver observer : observers) {
        observer.readMade(data, dummy, value, expected);
      }
    } else {
      value = bus == Bus.I2C ? chip.status() : 0;
      for (BusObserver observer : observers) {
        observer.readRefused(data);
      }
    }
    if (recorder != null) {
      recorder.read(timeNs, data, value);
    }
    return value;
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    chip.advanceTo(timeNs);
    transferAddress = address;
    next = Next.FIRST_BYTE;
    if (recorder != null) {
      recorder.i2cStart(timeNs, address);
    }
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    chip.advanceTo(timeNs);
    switch (next) {
      case NOTHING -> {}
      case FIRST_BYTE -> firstByte(value);
      case CONTROL_BYTE -> controlByte(value);
      case ONE_WORD -> {
        next = Next.CONTROL_BYTE;
        deliver(timeNs, transferIsData, value);
      }
      case WORDS -> deliver(timeNs, transferIsData, value);
    }
    if (recorder != null) {
      recorder.i2cWrite(timeNs, value);
    }
  }

  /** Whether the rest of this I2C transfer is all data for the chip. */
  boolean inDataStream() {
    return next == Next.WORDS && transferIsData;
  }

  @Override
  public void i2cStop(long timeNs) {
    chip.advanceTo(timeNs);
    next = Next.NOTHING;
    if (recorder != null) {
      recorder.i2cStop(timeNs);
    }
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    chip.advanceTo(timeNs);
    if (acknowledges(address)) {
      readWord(timeNs, false, expected);
    }
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    chip.reset(timeNs);
    next = Next.NOTHING;
    resetEnded(widthNs);
    if (recorder != null) {
      recorder.reset(timeNs, widthNs);
    }
  }

  /** Tells the width of a pulse on RES# that was still low when {@link #reset} was called. */
  public void resetEnded(long widthNs) {
    for (BusObserver observer : observers) {
      observer.resetPulsed(widthNs);
    }
  }

  @Override
  public void idle(long timeNs) {
    chip.advanceTo(timeNs);
    if (recorder != null) {
      recorder.idle(timeNs);
    }
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    for (BusObserver observer : observers) {
      observer.measured(timing, measuredNs, resolutionNs);
    }
  }

  /** An address scan sends no byte, so it does not settle SA0. */
  private void firstByte(int value) {
    if (acknowledges(transferAddress)) {
      address = transferAddress;
      controlByte(value);
    } else {
      next = Next.NOTHING;
      for (BusObserver observer : observers) {
        observer.otherDeviceWritten(transferAddress);
      }
    }
  }

  private void controlByte(int value) {
    next = (value & I2c.CONTINUATION) != 0 ? Next.ONE_WORD : Next.WORDS;
    transferIsData = (value & I2c.DATA) != 0;
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).controlByte(value);
    }
  }

  private void deliver(long timeNs, boolean data, int word) {
    if (data) {
      chip.data(timeNs, word & ((1 << bus.wordBits()) - 1));
    } else {
      chip.command(timeNs, word & 0xFF);
    }
  }

  public void persist(State state) {
    address = state.of(address);
    transferAddress = state.of(transferAddress);
    next = state.of(next);
    transferIsData = state.of(transferIsData);
  }
}
