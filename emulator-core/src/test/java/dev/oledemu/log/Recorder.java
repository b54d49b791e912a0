package dev.oledemu.log;

import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;

/** Keeps each event as text that starts with its time. */
class Recorder implements Traffic {
  final List<String> events = new ArrayList<>();
  final List<Expectation> expectations = new ArrayList<>();
  final List<Long> places = new ArrayList<>();

  static Recorder play(String log) throws IOException {
    Recorder recorder = new Recorder();
    new LogReader("t.oledlog", new StringReader(log), null)
        .play(recorder, recorder.expectations::add);
    return recorder;
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    events.add("%d %s %02X".formatted(timeNs, data ? "D" : "C", word));
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    events.add("%d read %s %d".formatted(timeNs, data ? "data" : "status", expected));
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    events.add("%d start %02X".formatted(timeNs, address));
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    events.add("%d %02X".formatted(timeNs, value));
  }

  @Override
  public void i2cStop(long timeNs) {
    events.add(timeNs + " stop");
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    read(timeNs, false, expected);
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    events.add(timeNs + " reset " + widthNs);
  }

  @Override
  public void idle(long timeNs) {
    events.add(timeNs + " idle");
  }

  @Override
  public void place(long place) {
    places.add(place);
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    events.add(timing + " " + measuredNs);
  }
}
