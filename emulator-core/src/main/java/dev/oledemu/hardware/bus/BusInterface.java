package dev.oledemu.hardware.bus;

import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.i2c.Framing;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.state.State;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The chip's MCU interface: it picks the chip's own words out of the traffic on its bus. */
public final class BusInterface implements Traffic {
  private final Controller chip;
  private final Bus bus;
  private final int wordMask;
  private final Framing framing;
  private final List<BusObserver> observers = new ArrayList<>();
  private @Nullable Traffic recorder;

  public BusInterface(Controller chip, Bus bus, int address) {
    this.chip = chip;
    this.bus = bus;
    wordMask = (1 << bus.wordBits()) - 1;
    this.framing = new Framing(address);
  }

  public void watch(BusObserver observer) {
    observers.add(observer);
  }

  /** Passes a copy of all traffic, with the values that reads gave, to a recorder. */
  public void record(@Nullable Traffic recorder) {
    chip.hearEachWord();
    this.recorder = recorder;
  }

  public boolean recording() {
    return recorder != null;
  }

  public Bus bus() {
    return bus;
  }

  /** The chip's I2C address, or {@link I2c#EITHER_ADDRESS}. */
  public int address() {
    return framing.address();
  }

  public boolean acknowledges(int candidate) {
    return framing.acknowledges(candidate);
  }

  public long currentPlace() {
    return chip.owedData().place();
  }

  @Override
  public void place(long place) {
    chip.owedData().moveTo(place);
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    deliver(timeNs, data, word);
    if (recorder != null) {
      recorder.write(timeNs, data, word & (data ? wordMask : 0xFF));
    }
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    readWord(timeNs, data, expected);
  }

  /** Whether an I2C read would now give RAM. On most chips it never does (reported). */
  public boolean readsRamOverI2c() {
    return bus == Bus.I2C
        && chip.spec().has(Quirk.RAM_READ_OVER_I2C)
        && framing.lastControlIsData();
  }

  /** The byte that an I2C read would now give. */
  public int nextI2cRead() {
    return readsRamOverI2c() ? chip.port().peek() : chip.status();
  }

  /** SPI cannot read, and gives 0 here. On I2C it is the chip that decides what is read. */
  public int readWord(long timeNs, boolean wantsData, int expected) {
    chip.advanceTo(timeNs);
    boolean data = wantsData || readsRamOverI2c();
    int value;
    if (bus.isParallel() || (bus == Bus.I2C && data == readsRamOverI2c())) {
      boolean dummy = data && !chip.port().primed();
      value = data ? chip.port().read() : chip.status();
      for (BusObserver observer : observers) {
        observer.readMade(data, dummy, value, expected);
      }
    } else if (bus == Bus.I2C
        && chip.spec().has(Quirk.RAM_READ_OVER_I2C)
        && expected != ANY_VALUE) {
      // The byte on the wires is the status, and is compared whole, as data is.
      value = chip.status();
      observers.forEach(observer -> observer.readMade(true, false, chip.status(), expected));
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
    chip.passTo(timeNs);
    endTransfer();
    framing.start(address);
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).transferStarted(address);
    }
    if (recorder != null) {
      recorder.i2cStart(timeNs, address);
    }
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    if (!framing.inDataStream()) {
      chip.passTo(timeNs);
    }
    switch (framing.take(value)) {
      case IGNORED -> otherDeviceByte(framing.transferAddress(), false, value);
      case REFUSED -> {
        observers.forEach(each -> each.otherDeviceWritten(framing.transferAddress()));
        otherDeviceByte(framing.transferAddress(), false, value);
      }
      case CONTROL -> controlByte(value);
      case COMMAND -> deliver(timeNs, false, value);
      case DATA -> deliver(timeNs, true, value);
    }
    if (recorder != null) {
      recorder.i2cWrite(timeNs, value);
    }
  }

  /** Whether the rest of this I2C transfer is all data for the chip. */
  boolean inDataStream() {
    return framing.inDataStream();
  }

  @Override
  public void i2cStop(long timeNs) {
    chip.passTo(timeNs);
    endTransfer();
    if (recorder != null) {
      recorder.i2cStop(timeNs);
    }
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    chip.advanceTo(timeNs);
    if (acknowledges(address)) {
      readWord(timeNs, false, expected);
    } else {
      otherDeviceByte(address, true, expected);
    }
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    chip.settle();
    endTransfer();
    chip.reset(timeNs);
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
    chip.idle(timeNs);
    if (recorder != null) {
      recorder.idle(timeNs);
    }
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    chip.settle();
    for (BusObserver observer : observers) {
      observer.measured(timing, measuredNs, resolutionNs);
    }
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    chip.advanceTo(timeNs);
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).missed(cause, data, word);
    }
    if (recorder != null) {
      recorder.missed(timeNs, cause, data, word);
    }
  }

  @Override
  public void lost(Loss loss, long neededHz) {
    chip.settle();
    observers.forEach(observer -> observer.lost(loss, neededHz));
    if (recorder != null) {
      recorder.lost(loss, neededHz);
    }
  }

  private void endTransfer() {
    for (int i = 0; framing.isOpen() && i < observers.size(); i++) {
      observers.get(i).transferEnded();
    }
    framing.stop();
  }

  private void otherDeviceByte(int address, boolean isRead, int value) {
    for (int i = 0; !acknowledges(address) && i < observers.size(); i++) {
      observers.get(i).otherDeviceByte(address, isRead, value);
    }
  }

  private void controlByte(int value) {
    for (int i = 0; i < observers.size(); i++) {
      observers.get(i).controlByte(value);
    }
  }

  private void deliver(long timeNs, boolean data, int word) {
    if (data) {
      chip.intake().take(timeNs, word & wordMask);
    } else {
      chip.command(timeNs, word & 0xFF);
    }
  }

  public void persist(State state) {
    framing.persist(state);
  }
}
