package dev.oledemu.capture.format.sigrok;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.pins.WaveFormat;
import dev.oledemu.capture.wave.Archive;
import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.EntryStream;
import dev.oledemu.capture.wave.Ini;
import dev.oledemu.capture.wave.Routing;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipEntry;

/** The {@code .sr} session of sigrok and PulseView: a ZIP of metadata and raw samples. */
public final class SigrokFormat implements WaveFormat {
  private static final String METADATA = "metadata";

  @Override
  public String id() {
    return "sr";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return Archive.holds(source, METADATA, "logic-1");
  }

  @Override
  public Waveform waveform(Source source, InputOptions options) throws IOException {
    return Archive.open(source, archive -> new SigrokWaveform(archive, options));
  }

  private static final class SigrokWaveform implements Waveform {
    private final Archive archive;
    private final DoubleConsumer progress;
    private final List<Channel> channels = new ArrayList<>();
    private final List<ZipEntry> samples;
    private final int unitSize;
    private final Timebase timebase;

    SigrokWaveform(Archive archive, InputOptions options) throws IOException {
      this.archive = archive;
      progress = options.progress();
      String file = archive.source().name();
      Map<String, String> metadata = Ini.parse(archive.text(METADATA));
      Map<Integer, String> probes = Ini.probes(metadata);
      String base = metadata.getOrDefault("capturefile", "logic-1");
      samples = archive.has(base) ? List.of(archive.entry(base)) : archive.pieces(base + "-", 1);
      if (probes.isEmpty() || samples.isEmpty()) {
        throw new BadInputException(
            file, "it has no samples of logic channels; capture the bus on digital inputs");
      }
      unitSize = Ini.count(metadata.getOrDefault("unitsize", ""));
      if (unitSize > Long.BYTES) {
        throw new BadInputException(
            file, "it has more than the limit of 64 channels; save only those of the display");
      }
      for (Map.Entry<Integer, String> probe : probes.entrySet()) {
        int bit = probe.getKey() - 1;
        if (bit >= 0 && bit / Byte.SIZE < unitSize) {
          channels.add(new Channel(bit, probe.getValue(), ""));
        }
      }
      if (channels.isEmpty()) {
        throw archive.damaged(METADATA, "has no unitsize that fits its probes");
      }
      timebase = Timebase.ofRate(archive.source(), metadata.get("samplerate"), options);
    }

    @Override
    public List<Channel> channels() {
      return channels;
    }

    @Override
    public long tickNs() {
      return timebase.tickNs();
    }

    @Override
    public void scan(int[] lines, LevelListener listener) throws IOException {
      int[] bits = new int[lines.length];
      for (int line = 0; line < lines.length; line++) {
        bits[line] = lines[line] == NO_CHANNEL ? NO_CHANNEL : channels.get(lines[line]).number();
      }
      try (EntryStream in = archive.stream(samples)) {
        new SampleScanner(unitSize, new Routing(bits), timebase, listener).scan(in, progress);
      }
    }

    @Override
    public void close() throws IOException {
      archive.close();
    }
  }
}
