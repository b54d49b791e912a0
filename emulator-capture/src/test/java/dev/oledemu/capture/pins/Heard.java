package dev.oledemu.capture.pins;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.open.Opened;
import dev.oledemu.capture.open.Recordings;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What came out of a capture: a short word for each event, and the notes. */
final class Heard implements Traffic {
  final List<String> events = new ArrayList<>();
  final List<Long> times = new ArrayList<>();
  final List<Long> places = new ArrayList<>();
  final List<String> notes = new ArrayList<>();

  /** The longest that the shortest interval of each kind can have been. */
  final Map<BusTiming, Long> atMostNs = new EnumMap<>(BusTiming.class);

  final Ledger ledger = new Ledger();
  long endNs;
  private long place;

  /** Plays a file with options as on the command line, such as {@code --bus spi4}. */
  static Heard from(Path file, String options) throws IOException {
    Heard heard = new Heard();
    try (InputStream in = Files.newInputStream(file);
        Opened opened = Recordings.open("capture", in, heard.options(options))) {
      opened.recording().play(heard);
      return heard;
    }
  }

  static Heard from(Path file) throws IOException {
    return from(file, "");
  }

  InputOptions options(String text) {
    Map<String, String> given = new HashMap<>();
    String[] words = text.split(" ");
    for (int i = 0; i + 1 < words.length; i += 2) {
      given.put(words[i], words[i + 1]);
    }
    Map<String, String> pins = new LinkedHashMap<>();
    for (String pin : given.getOrDefault("--pins", "").split(",")) {
      if (!pin.isEmpty()) {
        pins.put(pin.split("=")[0], pin.split("=")[1]);
      }
    }
    return new InputOptions(
        null,
        null,
        Bus.withId(given.getOrDefault("--bus", "")).orElse(null),
        pins,
        null,
        given.containsKey("--glitch") ? Long.valueOf(given.get("--glitch")) : null,
        given.containsKey("--sample-rate") ? Long.valueOf(given.get("--sample-rate")) : null,
        notes::add,
        share -> {},
        ledger);
  }

  /** The options that the note says would repeat the choice. */
  String choice() {
    return notes.stream().filter(note -> note.startsWith("using ")).findFirst().get().substring(6);
  }

  private void add(long timeNs, String kind, int value) {
    events.add(value < 0 ? kind : kind + (value < 16 ? "0" : "") + Integer.toHexString(value));
    times.add(timeNs);
    places.add(place);
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    add(timeNs, data ? "D" : "C", word);
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    add(timeNs, "R", expected);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    add(timeNs, "S", address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    add(timeNs, "W", value);
  }

  @Override
  public void i2cStop(long timeNs) {
    add(timeNs, "P", -1);
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    add(timeNs, "R", expected);
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    add(timeNs, "reset", -1);
  }

  @Override
  public void idle(long timeNs) {
    endNs = timeNs;
  }

  @Override
  public void place(long where) {
    place = where;
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    atMostNs.put(timing, measuredNs + resolutionNs);
  }
}
