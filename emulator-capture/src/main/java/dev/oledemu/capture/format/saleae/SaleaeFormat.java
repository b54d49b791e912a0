package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.pins.WaveFormat;
import dev.oledemu.capture.wave.Archive;
import dev.oledemu.capture.wave.Channel;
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

/** The {@code .sal} file of Saleae Logic 2: a ZIP of settings, and run lengths for each channel. */
public final class SaleaeFormat implements WaveFormat {
  private static final String META = "meta.json";

  @Override
  public String id() {
    return "sal";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return Archive.holds(source, META, "digital-", "analog-");
  }

  @Override
  public Waveform waveform(Source source, InputOptions options) throws IOException {
    return Archive.open(source, archive -> new SaleaeWaveform(archive, options));
  }

  private static final class SaleaeWaveform extends MergedWaveform {

    private final Timebase timebase;
    private final long firstSample;

    SaleaeWaveform(Archive archive, InputOptions options) throws IOException {
      super(archive, options.progress());
      LenientJson data = LenientJson.read(archive, META).get("data");
      Map<Integer, String> names = names(data);
      Map<Integer, String> roles = roles(data);
      for (int number : archive.numbered("digital-", ".bin").keySet()) {
        String name = names.getOrDefault(number, "Channel " + number);
        channels.add(new Channel(number, name, roles.getOrDefault(number, "")));
      }
      if (channels.isEmpty()) {
        throw new BadInputException(
            archive.source().name(), "it has no logic channels; capture the bus on digital inputs");
      }
      try (RunCursor first = cursor(channels.get(0))) {
        first.nextEdge();
        timebase = Timebase.ofRate(archive.source(), Double.toString(first.rateHz()), options);
        firstSample = first.firstSample();
      }
    }

    private static Map<Integer, String> names(LenientJson data) {
      Map<Integer, String> names = new HashMap<>();
      for (LenientJson row : data.get("rowsSettings").items()) {
        if (row.get("channel").get("type").text().equals("Digital")) {
          names.put(row.get("channel").get("deviceChannel").number(), row.get("name").text());
        } else if (row.get("type").text().equals("Digital")) {
          names.put(row.get("index").number(), row.get("name").text());
        }
      }
      return names;
    }

    private static Map<Integer, String> roles(LenientJson data) {
      Map<Integer, String> roles = new HashMap<>();
      for (LenientJson analyzer : data.get("analyzers").items()) {
        boolean serial = List.of("SPI", "I2C").contains(analyzer.get("type").text());
        for (LenientJson choice : analyzer.get("settings").items()) {
          LenientJson setting = choice.get("setting");
          if (serial && setting.get("type").text().equals("Channel")) {
            String role = choice.get("title").text();
            roles.putIfAbsent(setting.get("value").number(), role.replace("Enable", "CS"));
          }
        }
      }
      return roles;
    }

    @Override
    protected RunCursor cursor(Channel channel) throws IOException {
      ZipEntry entry = archive.entry("digital-" + channel.number() + ".bin");
      return new RunCursor(archive, entry);
    }

    @Override
    protected Timebase timebase() {
      return timebase;
    }

    @Override
    protected long firstSample() {
      return firstSample;
    }
  }
}
