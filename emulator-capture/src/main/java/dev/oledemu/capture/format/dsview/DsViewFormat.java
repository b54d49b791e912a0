package dev.oledemu.capture.format.dsview;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.pins.WaveFormat;
import dev.oledemu.capture.wave.Archive;
import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.EdgeCursor;
import dev.oledemu.capture.wave.Ini;
import dev.oledemu.capture.wave.LenientJson;
import dev.oledemu.capture.wave.MergedWaveform;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;

/** The {@code .dsl} file of DSView: a ZIP with one bit a sample for each channel. */
public final class DsViewFormat implements WaveFormat {
  private static final String HEADER = "header";
  private static final String DECODERS = "decoders";

  @Override
  public String id() {
    return "dsl";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return Archive.holds(source, HEADER, "L-0/0");
  }

  @Override
  public Waveform waveform(Source source, InputOptions options) throws IOException {
    return Archive.open(source, archive -> new DsViewWaveform(archive, options));
  }

  private static final class DsViewWaveform extends MergedWaveform {

    private final Timebase timebase;
    private final long samples;

    DsViewWaveform(Archive archive, InputOptions options) throws IOException {
      super(archive, options.progress());
      Map<String, String> header = Ini.parse(archive.text(HEADER));
      Map<Integer, String> roles = roles(archive);
      for (Map.Entry<Integer, String> probe : Ini.probes(header).entrySet()) {
        int number = probe.getKey();
        if (archive.has("L-" + number + "/0")) {
          channels.add(new Channel(number, probe.getValue(), roles.getOrDefault(number, "")));
        }
      }
      if (channels.isEmpty()) {
        throw new BadInputException(
            archive.source().name(),
            "it has no logic channels in a known layout; capture in logic analyzer mode, and save"
                + " with a current DSView or export as VCD");
      }
      try {
        samples = Long.parseLong(header.getOrDefault("total samples", ""));
      } catch (NumberFormatException e) {
        throw archive.damaged(HEADER, "does not say how many samples there are");
      }
      timebase = Timebase.ofRate(archive.source(), header.get("samplerate"), options);
    }

    private static Map<Integer, String> roles(Archive archive) throws IOException {
      Map<Integer, String> roles = new HashMap<>();
      List<LenientJson> decoders =
          archive.has(DECODERS) ? LenientJson.read(archive, DECODERS).items() : List.of();
      for (LenientJson decoder : decoders) {
        String id = decoder.get("id").text();
        if (id.endsWith("spi") || id.endsWith("i2c")) {
          for (LenientJson choice : decoder.get("channel").items()) {
            choice.keys().forEach(role -> roles.putIfAbsent(choice.get(role).number(), role));
          }
        }
      }
      return roles;
    }

    @Override
    protected EdgeCursor cursor(Channel channel) throws IOException {
      List<ZipEntry> blocks = archive.pieces("L-" + channel.number() + "/", 0);
      return new BitCursor(archive.stream(blocks), samples);
    }

    @Override
    protected Timebase timebase() {
      return timebase;
    }

    @Override
    protected long firstSample() {
      return 0;
    }
  }
}
