package dev.oledemu.capture.pins;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.log.LogHeader;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A waveform whose bus and pins are settled. Playing it is one pass over the file. */
final class LogicRecording implements Recording {
  private final Waveform waveform;
  private final Decoding decoding;
  private final InputOptions options;
  private final @Nullable SpiReading meant;

  LogicRecording(Waveform waveform, Decoding decoding, InputOptions options) throws IOException {
    this.waveform = waveform;
    this.decoding = decoding;
    this.options = options;
    Bus bus = decoding.wiring().bus();
    meant = SpiFaults.find(decoding);
    // On I2C, the count of clocks in each transfer shows whether any is missing.
    if (bus != Bus.I2C && decoding.sampling().mayMissPulses()) {
      options
          .notes()
          .accept(
              "some clock pulses last one sample, so others may be missing; "
                  + Units.frequency(decoding.sampling().neededRateHz())
                  + " or more would be safe");
    }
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
        .forEach((pin, index) -> names.put(pin, decoding.channels().get(index).name()));
    return names;
  }

  @Override
  public boolean mayBeCutOff() {
    return true;
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    new LogicPass(decoding, meant, traffic, options).run();
  }

  @Override
  public void close() throws IOException {
    waveform.close();
  }
}
