package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.util.Set;

/** Plays one of a file's I2C buses. Acknowledges are ignored, since some modules never give one. */
final class I2cPlayer extends BusPlayer implements I2cSink {
  private final Traffic traffic;
  private final boolean shifted;
  private State state = State.IDLE;
  private int address;

  private enum State {
    IDLE,
    WRITING,
    READING
  }

  I2cPlayer(Input input, Traffic traffic, String bus, Set<String> known, boolean shifted) {
    super(input, new Timeline(input, Bus.I2C, traffic), bus, known);
    this.traffic = traffic;
    this.shifted = shifted;
  }

  @Override
  public void stamp(long stampNs) throws BadInputException {
    if (isOnBus()) {
      timeline.stamp(stampNs);
    }
  }

  @Override
  public void pause(long durationNs) throws BadInputException {
    timeline.pause(durationNs);
  }

  @Override
  public void startTenBit(int highBits, boolean read) throws BadInputException {
    start((TEN_BIT_PREFIX | highBits) << (shifted ? 1 : 0), read);
  }

  @Override
  public void start(int address, boolean read) throws BadInputException {
    if (!isOnBus()) {
      return;
    }
    stop();
    this.address = shifted ? address >> 1 : address;
    state = read ? State.READING : State.WRITING;
    long timeNs = timeline.word();
    if (!read) {
      traffic.i2cStart(timeNs, this.address);
    }
  }

  @Override
  public void value(int value) throws BadInputException {
    if (isOnBus() && state == State.WRITING) {
      traffic.i2cWrite(timeline.word(), value);
    } else if (isOnBus() && state == State.READING) {
      traffic.i2cRead(timeline.word(), address, value);
    } else if (isOnBus()) {
      // The byte's address is not in the file.
      unreadable();
    }
  }

  @Override
  public void stop() {
    if (isOnBus()) {
      finish();
    }
  }

  /** Ends the open transfer, whichever bus the file's last line was about. */
  void finish() {
    if (state == State.WRITING) {
      traffic.i2cStop(timeline.nowNs());
    }
    state = State.IDLE;
  }
}
