package dev.oledemu.capture.open;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Traffic;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What an input plays, in the words of a log with no times: {@code i2c 3C 00 AF; data FF}. */
public final class Played implements Traffic {
  private final StringBuilder text = new StringBuilder();
  private final List<Long> times = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Ledger ledger = new Ledger();
  private String statement = "";
  private String format;
  private Chip chip;
  private Bus bus;
  private Map<String, String> pins = Map.of();
  private Long sampleRateHz;

  public static Played of(String content) throws IOException {
    return new Played().play(content);
  }

  public Played format(String id) {
    format = id;
    return this;
  }

  public Played chip(Chip named) {
    chip = named;
    return this;
  }

  public Played bus(Bus override) {
    bus = override;
    return this;
  }

  public Played pin(String name, String value) {
    pins = Map.of(name, value);
    return this;
  }

  public Played sampleRate(long hz) {
    sampleRateHz = hz;
    return this;
  }

  public InputOptions options() {
    return new InputOptions(
        format, chip, bus, pins, null, null, sampleRateHz, notes::add, share -> {}, ledger);
  }

  public Played play(String content) throws IOException {
    return play(content.getBytes(StandardCharsets.UTF_8));
  }

  public Played play(byte[] content) throws IOException {
    return play(Recordings.open("standard input", new ByteArrayInputStream(content), options()));
  }

  public Played play(Path file) throws IOException {
    return play(Recordings.open(file, file.toString(), options()));
  }

  private Played play(Opened opened) throws IOException {
    try (opened) {
      bus = opened.recording().header().bus();
      ledger.clear();
      opened.recording().play(this);
    }
    return this;
  }

  public Bus bus() {
    return bus;
  }

  public String traffic() {
    return text.toString();
  }

  /** The time of each word, addresses included. */
  public List<Long> times() {
    return times;
  }

  public Ledger ledger() {
    return ledger;
  }

  public String notes() {
    return String.join("\n", notes);
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    add(timeNs, data ? "data" : "cmd", word);
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    add(timeNs, "read", expected);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    statement = "";
    add(timeNs, "i2c", address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    add(timeNs, statement.equals("i2c") ? "i2c" : "stray", value);
  }

  @Override
  public void i2cStop(long timeNs) {
    statement = "";
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    add(timeNs, "read %02X:".formatted(address), expected);
  }

  @Override
  public void reset(long timeNs, long widthNs) {}

  @Override
  public void idle(long timeNs) {}

  private void add(long timeNs, String keyword, int word) {
    if (!keyword.equals(statement)) {
      text.append(text.isEmpty() ? "" : "; ").append(keyword);
      statement = keyword;
    }
    text.append(word == ANY_VALUE ? " xx" : " %02X".formatted(word));
    times.add(timeNs);
  }
}
