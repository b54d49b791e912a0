package dev.oledemu.cli.input;

import dev.oledemu.log.Expectation;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.util.function.Consumer;

/** A capture that removes its temporary file when it is closed. */
record SpooledCapture(Capture capture, Spool spool) implements Capture {
  @Override
  public LogHeader header() {
    return capture.header();
  }

  @Override
  public String placeUnit() {
    return capture.placeUnit();
  }

  @Override
  public boolean isLog() {
    return capture.isLog();
  }

  @Override
  public boolean mayBeCutOff() {
    return capture.mayBeCutOff();
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    capture.play(traffic);
  }

  @Override
  public void play(Traffic traffic, Consumer<Expectation> expectations) throws IOException {
    capture.play(traffic, expectations);
  }

  @Override
  public void close() throws IOException {
    try (spool) {
      capture.close();
    }
  }
}
