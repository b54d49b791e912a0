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
import java.util.ArrayList;
import java.util.List;

/** The pin-level formats. */
public final class LogicFormats {
  private LogicFormats() {}

  /** The ZIP files, which their first bytes give away. */
  public static List<Format> archives() {
    return List.of(
        new Decoded(new SigrokFormat()),
        new Decoded(new SaleaeFormat()),
        new Decoded(new DsViewFormat()));
  }

  /** All of them, in the order in which to try them. */
  public static List<Format> all() {
    List<Format> all = new ArrayList<>(archives());
    all.add(new Decoded(new VcdFormat()));
    all.add(new Decoded(new CsvFormat()));
    return all;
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
