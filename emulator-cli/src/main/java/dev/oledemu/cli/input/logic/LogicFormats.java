package dev.oledemu.cli.input.logic;

import dev.oledemu.cli.input.Capture;
import dev.oledemu.cli.input.Format;
import dev.oledemu.cli.input.InputOptions;
import dev.oledemu.cli.input.Source;
import dev.oledemu.cli.input.logic.pins.PinFinder;
import dev.oledemu.cli.input.logic.wave.CsvFormat;
import dev.oledemu.cli.input.logic.wave.DsViewFormat;
import dev.oledemu.cli.input.logic.wave.SaleaeFormat;
import dev.oledemu.cli.input.logic.wave.SigrokFormat;
import dev.oledemu.cli.input.logic.wave.VcdFormat;
import dev.oledemu.cli.input.logic.wave.WaveFormat;
import dev.oledemu.cli.input.logic.wave.Waveform;
import java.io.IOException;
import java.util.List;

/** The pin-level formats. */
public final class LogicFormats {
  private LogicFormats() {}

  /** All of them, in the order in which to try them. */
  public static List<Format> all() {
    return List.of(
        new Decoded(new SigrokFormat()),
        new Decoded(new SaleaeFormat()),
        new Decoded(new DsViewFormat()),
        new Decoded(new VcdFormat()),
        new Decoded(new CsvFormat()));
  }

  private record Decoded(WaveFormat format) implements Format {
    @Override
    public String id() {
      return format.id();
    }

    @Override
    public boolean recognises(Source source) throws IOException {
      return format.recognises(source);
    }

    @Override
    public Capture open(Source source, InputOptions options) throws IOException {
      Waveform waveform = format.open(source, options);
      try {
        return new LogicCapture(
            waveform, PinFinder.find(source.name(), waveform, options), options.notes());
      } catch (IOException | RuntimeException e) {
        waveform.close();
        throw e;
      }
    }
  }
}
