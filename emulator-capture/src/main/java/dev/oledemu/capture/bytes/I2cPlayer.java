package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/** Plays one of a file's I2C buses. Acknowledges are ignored, since some modules never give one. */
final class I2cPlayer implements I2cSink {
  private final Traffic traffic;
  private final Timeline timeline;
  private final String bus;
  private final boolean shifted;
  private boolean onBus = true;
  private State state = State.IDLE;
  private int address;

  private enum State {
    IDLE,
    WRITING,
    READING
  }

  I2cPlayer(Input input, Traffic traffic, String bus, boolean shifted) {
    this.traffic = traffic;
    this.timeline = new Timeline(input, Bus.I2C, traffic);
    this.bus = bus;
    this.shifted = shifted;
  }

  @Override
  public void from(long line, String bus) {
    onBus = this.bus.equals(bus);
    timeline.place(line);
  }

  @Override
  public void span(long startNs, long durationNs) throws BadInputException {
    if (onBus) {
      timeline.span(startNs, durationNs);
    }
  }

  @Override
  public void stamp(long stampNs) throws BadInputException {
    if (onBus) {
      timeline.stamp(stampNs);
    }
  }

  @Override
  public void pause(long durationNs) throws BadInputException {
    timeline.pause(durationNs);
  }

  @Override
  public void start(int address, boolean read) throws BadInputException {
    if (!onBus) {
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
    if (onBus && state == State.WRITING) {
      traffic.i2cWrite(timeline.word(), value);
    } else if (onBus && state == State.READING) {
      traffic.i2cRead(timeline.word(), address, value);
    }
  }

  @Override
  public void stop() {
    if (onBus) {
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
