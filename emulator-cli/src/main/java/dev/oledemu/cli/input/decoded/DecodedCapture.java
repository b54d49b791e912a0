package dev.oledemu.cli.input.decoded;

import dev.oledemu.cli.input.Capture;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.io.IOException;

/** A surveyed file, and the way to play it. */
record DecodedCapture(LogHeader header, String placeUnit, Playback playback) implements Capture {
  /** One pass over the file. */
  interface Playback {
    void play(Traffic traffic) throws IOException;
  }

  static Capture ofLines(Bus bus, Playback playback) {
    return new DecodedCapture(LogHeader.of(bus), "line", playback);
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    playback.play(traffic);
  }
}
