package dev.oledemu.capture.format.vcd;

import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Ini;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The declarations of a VCD file. Each bit of a vector is a channel of its own. */
final class VcdHeader {
  private static final int MAX_SIGNALS = 100_000;
  private static final int MAX_DEPTH = 200;
  private static final int MAX_NAME = 200;
  private static final List<String> UNITS = List.of("fs", "ps", "ns", "us", "ms", "s");
  private static final Set<String> NOT_WIRES =
      Set.of("real", "realtime", "string", "event", "parameter");

  /** A bit of the variable {@code key}, counted from the least significant. */
  record Bit(long key, int position, String scope, String name) {}

  private final VcdTokens tokens;
  private final List<Bit> bits = new ArrayList<>();
  private final Set<String> declared = new HashSet<>();
  private final List<String> scopes = new ArrayList<>(List.of(""));
  private double tickNs;
  private double sampleRateHz;
  private boolean isSimulation;

  /** Reads up to the first value. */
  VcdHeader(VcdTokens tokens) throws IOException {
    this.tokens = tokens;
    while (tokens.next()) {
      String keyword = tokens.word().toLowerCase(Locale.ROOT);
      switch (keyword) {
        case "$enddefinitions" -> {
          return;
        }
        case "$var" -> readVariable();
        case "$scope" -> enter(tokens.wordsToEnd());
        case "$upscope" -> leave();
        case "$timescale" -> readTimescale(String.join("", tokens.wordsToEnd()));
        case "$comment" -> readComment(tokens.wordsToEnd());
        case "$date", "$version" -> tokens.wordsToEnd();
        default -> {}
      }
    }
    throw tokens.error("the file ends before $enddefinitions; export the VCD again");
  }

  /** Passes over declarations that have been read before. */
  static void skip(VcdTokens tokens) throws IOException {
    while (tokens.next() && !tokens.word().equalsIgnoreCase("$enddefinitions")) {
      if (tokens.word().equalsIgnoreCase("$comment")) {
        tokens.wordsToEnd();
      }
    }
  }

  List<Bit> bits() {
    return bits;
  }

  /** Analysers write plain wires in one scope. A design has registers, vectors or inner scopes. */
  boolean isSimulation() {
    return isSimulation;
  }

  /** The timescale, or 0 if there is none. */
  double tickNs() {
    return tickNs;
  }

  /** The rate that sigrok mentions in a comment, or 0. */
  double sampleRateHz() {
    return sampleRateHz;
  }

  /** The channels. Only a name that several signals share is given with its scope. */
  List<Channel> channels() {
    Map<String, Integer> uses = new HashMap<>();
    for (Bit bit : bits) {
      uses.put(bit.name(), uses.getOrDefault(bit.name(), 0) + 1);
    }
    List<Channel> channels = new ArrayList<>();
    for (Bit bit : bits) {
      String scope = uses.getOrDefault(bit.name(), 0) > 1 ? bit.scope() : "";
      channels.add(new Channel(channels.size(), scope.concat(bit.name()), ""));
    }
    return channels;
  }

  private void enter(List<String> words) throws BadInputException {
    if (scopes.size() > MAX_DEPTH) {
      throw tokens.error("scopes nest deeper than the limit of 200; dump only the display's pins");
    }
    String name = words.isEmpty() ? "" : words.get(words.size() - 1);
    scopes.add(tail(scopes.get(scopes.size() - 1) + name + "."));
  }

  private void leave() {
    if (scopes.size() > 1) {
      scopes.remove(scopes.size() - 1);
    }
  }

  private void readVariable() throws IOException {
    String type = tokens.next() ? tokens.word().toLowerCase(Locale.ROOT) : "";
    int width = tokens.next() ? Ini.count(tokens.word()) : -1;
    long key = tokens.next() ? tokens.key(0) : 0;
    String name = tail(String.join(" ", tokens.wordsToEnd()).replace(" [", "["));
    if (width < 0 || name.isEmpty()) {
      throw tokens.error("$var needs a type, a width, an identifier and a name; export it again");
    }
    isSimulation |= !type.equals("wire") || width > 1 || scopes.size() > 2;
    if (!NOT_WIRES.contains(type) && declared.add(key + " " + name)) {
      if (width > MAX_SIGNALS - bits.size()) {
        throw tokens.error("more than the limit of 100,000 signals; dump only the display's pins");
      }
      addBits(key, width, name);
    }
  }

  private void addBits(long key, int width, String name) {
    String scope = scopes.get(scopes.size() - 1);
    int bracket = name.lastIndexOf('[');
    int colon = name.lastIndexOf(':');
    boolean ranged = bracket > 0 && colon > bracket && name.endsWith("]");
    int left = ranged ? Ini.count(name.substring(bracket + 1, colon)) : width - 1;
    int right = ranged ? Ini.count(name.substring(colon + 1, name.length() - 1)) : 0;
    String base = ranged ? name.substring(0, bracket) : name;
    for (int position = 0; position < width; position++) {
      int index = left >= right ? right + position : right - position;
      bits.add(new Bit(key, position, scope, width == 1 ? base : base + "[" + index + "]"));
    }
  }

  private void readTimescale(String text) throws BadInputException {
    String plain = text.toLowerCase(Locale.ROOT).replace('\u00b5', 'u').replace('\u03bc', 'u');
    for (int unit = 0; unit < UNITS.size(); unit++) {
      int digits = plain.length() - UNITS.get(unit).length();
      int count = plain.endsWith(UNITS.get(unit)) ? Ini.count(plain.substring(0, digits)) : -1;
      if (count > 0) {
        tickNs = count * Math.pow(1000, unit) / 1e6;
        return;
      }
    }
    throw tokens.error(Excerpt.quoted(text) + " is not a timescale; write one such as 10 ns");
  }

  private void readComment(List<String> words) {
    int at = words.indexOf("at");
    if (words.contains("Acquisition") && at >= 0) {
      String rate = String.join("", words.subList(at + 1, words.size()));
      sampleRateHz = Math.max(0, Timebase.parseRate(rate));
    }
  }

  private static String tail(String name) {
    return name.substring(Math.max(0, name.length() - MAX_NAME));
  }
}
