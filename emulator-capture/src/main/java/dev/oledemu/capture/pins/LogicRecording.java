package dev.oledemu.capture.pins;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import dev.oledemu.wire.GlitchFilter;
import dev.oledemu.wire.LevelListener;
import dev.oledemu.wire.WireDecoder;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Consumer;

/** A waveform whose bus and pins are settled. Playing it is one pass over the file. */
final class LogicRecording implements Recording {
  private final Waveform waveform;
  private final Decoding decoding;
  private final Consumer<String> notes;

  LogicRecording(Waveform waveform, Decoding decoding, Consumer<String> notes) {
    this.waveform = waveform;
    this.decoding = decoding;
    this.notes = notes;
  }

  @Override
  public LogHeader header() {
    return LogHeader.of(decoding.wiring().bus());
  }

  @Override
  public String placeUnit() {
    return waveform.placeUnit();
  }

  @Override
  public Map<Pin, String> pins() {
    Map<Pin, String> names = new EnumMap<>(Pin.class);
    decoding
        .wiring()
        .channels()
        .forEach((pin, index) -> names.put(pin, waveform.channels().get(index).name()));
    return names;
  }

  @Override
  public boolean mayBeCutOff() {
    return true;
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    WireDecoder decoder = decoding.decoder(traffic);
    LevelListener front = decoding.filtered(decoder);
    ReadAhead.run(decoding::scan, front);
    if (decoder.skippedClocks() > 0) {
      String part = header().bus() == Bus.I2C ? "transfer" : "word";
      notes.accept(
          "the capture starts in mid-"
              + part
              + "; skipped "
              + Text.count(decoder.skippedClocks(), "clock"));
    }
    if (front instanceof GlitchFilter filter && filter.dropped() > 0) {
      notes.accept(
          "dropped "
              + Text.count(filter.dropped(), "clock pulse")
              + " of up to "
              + Units.time(decoding.glitchNs())
              + " as glitches (--glitch 0 keeps them)");
    }
    if (decoder.bitsCutOff() > 0) {
      notes.accept(
          "the capture ends in mid-word; dropped " + Text.count(decoder.bitsCutOff(), "bit"));
    }
    if (decoder.isInReset()) {
      notes.accept("RES# is low at the end; if that channel is not RES#, give --pins res=none");
    }
  }

  @Override
  public void close() throws IOException {
    waveform.close();
  }
}
