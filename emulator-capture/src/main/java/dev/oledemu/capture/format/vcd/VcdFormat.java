package dev.oledemu.capture.format.vcd;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.pins.WaveFormat;
import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The value change dump of HDL simulators, Wokwi and most logic analysers. */
public final class VcdFormat implements WaveFormat {
  private static final List<String> DECLARATIONS =
      List.of("$date", "$version", "$timescale", "$scope", "$var ", "$comment");

  @Override
  public String id() {
    return "vcd";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    for (String line : TextInput.head(source)) {
      String start = line.strip().toLowerCase(Locale.ROOT);
      if (DECLARATIONS.stream().anyMatch(start::startsWith)) {
        return true;
      }
    }
    return false;
  }

  @Override
  public Waveform waveform(Source source, InputOptions options) throws IOException {
    try (VcdTokens tokens = new VcdTokens(source, options.progress())) {
      return new Dump(source, options, new VcdHeader(tokens));
    }
  }

  private static final class Dump implements Waveform {
    private final Source source;
    private final InputOptions options;
    private final List<VcdHeader.Bit> bits;
    private final List<Channel> channels;
    private final Timebase timebase;
    private final double sampleRateHz;
    private final boolean isSimulation;

    Dump(Source source, InputOptions options, VcdHeader header) {
      this.source = source;
      this.options = options;
      bits = header.bits();
      isSimulation = header.isSimulation();
      channels = header.channels();
      Long given = options.sampleRateHz();
      sampleRateHz = given != null ? given.doubleValue() : header.sampleRateHz();
      double tickNs = header.tickNs();
      if (tickNs == 0 && given == null) {
        options.notes().accept("the VCD has no $timescale; assuming 1 ns (or give --sample-rate)");
        tickNs = 1;
      }
      timebase = new Timebase(source, tickNs > 0 ? tickNs : 1e9 / sampleRateHz);
    }

    @Override
    public List<Channel> channels() {
      return channels;
    }

    @Override
    public long tickNs() {
      return sampleRateHz > 0 ? timebase.uncertaintyNs(sampleRateHz) : timebase.tickNs();
    }

    @Override
    public boolean ticksAreSamples() {
      return sampleRateHz > 0;
    }

    @Override
    public boolean isSimulation() {
      return isSimulation;
    }

    @Override
    public String placeUnit() {
      return "line";
    }

    @Override
    public void scan(int[] lines, LevelListener listener) throws IOException {
      try (VcdTokens tokens = new VcdTokens(source, options.progress())) {
        VcdHeader.skip(tokens);
        new VcdScanner(tokens, bits, lines, timebase, listener).scan();
      }
    }
  }
}
