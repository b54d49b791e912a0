package dev.oledemu.cli.input.decoded;

import dev.oledemu.cli.input.Capture;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.io.IOException;

/** A surveyed file, and the way to play it. */
record DecodedCapture(LogHeader header, String placeUnit, boolean mayBeCutOff, Playback playback)
    implements Capture {
  /** One pass over the file. */
  interface Playback {
    void play(Traffic traffic) throws IOException;
  }

  /** The export of a recording. */
  static Capture ofLines(Bus bus, Playback playback) {
    return new DecodedCapture(LogHeader.of(bus), "line", true, playback);
  }

  /** The same, for text that is all that was sent. */
  static Capture whole(Capture capture) {
    return new DecodedCapture(capture.header(), capture.placeUnit(), false, capture::play);
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    playback.play(traffic);
  }
}
