package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.Timeline;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Plays a script at the bus's default clock. */
final class ScriptPlayback {
  /** Stands for an address that the code does not give. No 7-bit address is as high. */
  static final int THE_DISPLAY = 0xFF;

  private final Input input;
  private final Bus bus;
  private final Traffic traffic;
  private final Timeline timeline;
  private final int displayAddress;
  private final Set<Integer> lostLines = new HashSet<>();
  private boolean inTransfer;

  /** The kind and the line of the transfer that was opened for bare commands or data. */
  private Event.@Nullable Signal run;

  /** How long RES# has been low, or -1 while it is high. */
  private long resetNs = -1;

  ScriptPlayback(Input input, Bus bus, Traffic traffic) {
    this.input = input;
    this.bus = bus;
    this.traffic = traffic;
    timeline = new Timeline(input, bus, traffic);
    displayAddress = Objects.requireNonNullElse(input.options().address(), I2c.ADDRESS_LOW);
  }

  void play(List<Event> events) throws BadInputException {
    for (Event event : events) {
      if (event instanceof Event.Signal signal) {
        signal(signal);
      } else if (event instanceof Event.Lost) {
        lose(event.line());
      }
    }
    stop();
  }

  private void lose(int line) {
    if (lostLines.add(line)) {
      input.loseCode(line);
    }
  }

  private void signal(Event.Signal signal) throws BadInputException {
    int value = (int) signal.value();
    if (signal.kind() != Event.Kind.STOP) {
      timeline.place(signal.line());
    }
    if (resetNs >= 0 && (signal.isByte() || signal.kind() == Event.Kind.START)) {
      input.note(
          "line " + signal.line() + ": RES# seems to be left low, and is taken to be released");
      lose(signal.line());
      reset(true);
    }
    switch (signal.kind()) {
      case COMMAND, DATA -> word(signal);
      case START -> start(value == THE_DISPLAY ? displayAddress : value);
      case FRAMING, PAYLOAD -> write(value);
      case STOP -> stop();
      case PAUSE -> pause(signal.value());
      case RESET -> reset(value != 0);
      default -> {}
    }
  }

  private void word(Event.Signal signal) throws BadInputException {
    boolean data = signal.kind() == Event.Kind.DATA;
    if (bus != Bus.I2C) {
      traffic.write(timeline.word(), data, (int) signal.value());
      return;
    }
    if (run == null || run.kind() != signal.kind()) {
      start(displayAddress);
      write(I2c.streamOf(data));
      run = signal;
    }
    write((int) signal.value());
  }

  private void start(int address) throws BadInputException {
    stop();
    traffic.i2cStart(timeline.word(), address);
    inTransfer = true;
  }

  private void write(int value) throws BadInputException {
    if (inTransfer) {
      traffic.i2cWrite(timeline.word(), value);
    }
  }

  private void stop() {
    if (inTransfer) {
      traffic.i2cStop(timeline.nowNs());
    }
    inTransfer = false;
    run = null;
  }

  private void pause(long durationNs) throws BadInputException {
    if (run != null) {
      stop();
    }
    if (resetNs >= 0) {
      resetNs = Math.min(resetNs + durationNs, Traffic.MAX_TIME_NS + 1);
    } else {
      timeline.pause(durationNs);
    }
  }

  /** A pulse with no delay in it takes as long as the code does, which is not known. */
  private void reset(boolean high) throws BadInputException {
    if (!high) {
      resetNs = Math.max(resetNs, 0);
    } else if (resetNs >= 0) {
      stop();
      traffic.reset(timeline.nowNs(), resetNs == 0 ? Traffic.UNKNOWN_WIDTH : resetNs);
      timeline.pause(resetNs);
      resetNs = -1;
    }
  }
}
