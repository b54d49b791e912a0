package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The channels worth looking at. That is all of them, except in a simulation with more than a scan
 * can follow: there it is those in {@code --pins}, and those whose names are most like a pin's.
 */
final class Shortlist implements Waveform {
  private static final int UNNAMED = 2;

  private final String file;
  private final Waveform waveform;
  private final List<Integer> indexes = new ArrayList<>();
  private final List<Channel> channels = new ArrayList<>();
  private final Map<Pin, Long> given = new EnumMap<>(Pin.class);

  Shortlist(String file, Waveform waveform, Map<String, String> pins, @Nullable Bus bus)
      throws BadInputException {
    this.file = file;
    this.waveform = waveform;
    List<Channel> all = waveform.channels();
    Map<Pin, Integer> chosen = resolve(pins, bus);
    Comparator<Integer> likeliestFirst =
        Comparator.comparingInt(index -> chosen.containsValue(index) ? -1 : rank(all.get(index)));
    List<Integer> ranked = IntStream.range(0, all.size()).boxed().sorted(likeliestFirst).toList();
    if (all.size() > MAX_CHANNELS && chosen.isEmpty() && !hasFavourites(all, ranked)) {
      throw new BadInputException(
          file,
          "it has "
              + all.size()
              + " channels, and the search for the bus is limited to 64; name the pins with --pins");
    }
    ranked.stream().limit(MAX_CHANNELS).sorted().forEach(indexes::add);
    indexes.forEach(index -> channels.add(all.get(index)));
    for (Map.Entry<Pin, Integer> entry : chosen.entrySet()) {
      int index = indexes.indexOf(entry.getValue());
      given.put(entry.getKey(), index < 0 ? 0 : 1L << index);
    }
  }

  /** Whether at least two channels look like pins, and more so than those that are left out. */
  private static boolean hasFavourites(List<Channel> all, List<Integer> ranked) {
    int second = rank(all.get(ranked.get(1)));
    return second <= UNNAMED && second < rank(all.get(ranked.get(MAX_CHANNELS)));
  }

  /** The lower, the likelier to be a pin. A bit of a register is less so than a wire. */
  private static int rank(Channel channel) {
    String name = Clues.ownName(channel);
    boolean named = !Clues.pinsOf(channel).isEmpty();
    if (named && PinNames.mentionsDisplay(name)) {
      return 0;
    }
    if (name.endsWith("]")) {
      return named ? UNNAMED + 1 : UNNAMED + 2;
    }
    return named ? 1 : UNNAMED;
  }

  Clues clues() {
    return new Clues(channels, given);
  }

  /** The options that choose {@code wiring} in the whole file. */
  String options(BusWiring wiring) {
    BusWiring inFile = wiring;
    for (Map.Entry<Pin, Integer> entry : wiring.channels().entrySet()) {
      inFile = inFile.with(entry.getKey(), indexes.get(entry.getValue()));
    }
    return new Channels(waveform.channels()).options(inFile);
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long tickNs() {
    return waveform.tickNs();
  }

  @Override
  public boolean ticksAreSamples() {
    return waveform.ticksAreSamples();
  }

  @Override
  public boolean isSimulation() {
    return waveform.isSimulation();
  }

  @Override
  public void scan(int[] lines, LevelListener listener) throws IOException {
    int[] translated = new int[lines.length];
    for (int line = 0; line < lines.length; line++) {
      translated[line] = lines[line] == NO_CHANNEL ? NO_CHANNEL : indexes.get(lines[line]);
    }
    waveform.scan(translated, listener);
  }

  private Map<Pin, Integer> resolve(Map<String, String> pins, @Nullable Bus bus)
      throws BadInputException {
    Channels names = new Channels(waveform.channels());
    Map<Pin, Integer> chosen = new EnumMap<>(Pin.class);
    for (Map.Entry<String, String> entry : pins.entrySet()) {
      Pin pin = pinOf(entry.getKey());
      String value = entry.getValue();
      int index = value.equalsIgnoreCase(PinNames.NONE) ? NO_CHANNEL : names.find(value);
      if (index == NO_CHANNEL && !value.equalsIgnoreCase(PinNames.NONE)) {
        throw refuse("there is no channel " + Excerpt.quoted(value) + "; use " + names.list());
      }
      if (chosen.containsKey(pin) || (index != NO_CHANNEL && chosen.containsValue(index))) {
        throw refuse(
            Excerpt.quoted(entry.getKey() + "=" + value)
                + " repeats a pin or a channel; give each pin a channel of its own");
      }
      chosen.put(pin, index);
    }
    if (bus == null ? isSerial(chosen) : !bus.isParallel()) {
      // Modules label their serial pins as the chip does, and Saleae calls CS# "Enable".
      rename(chosen, Pin.D0, Pin.SCL);
      rename(chosen, Pin.D1, Pin.SDA);
      rename(chosen, Pin.E, Pin.CS);
    }
    return chosen;
  }

  private Pin pinOf(String key) throws BadInputException {
    try {
      return PinNames.ofKey(key);
    } catch (IllegalArgumentException e) {
      throw refuse(String.valueOf(e.getMessage()));
    }
  }

  private static boolean isSerial(Map<Pin, Integer> chosen) {
    return chosen.containsKey(Pin.SCL)
        || chosen.containsKey(Pin.SDA)
        || (chosen.containsKey(Pin.D0)
            && !chosen.containsKey(Pin.D2)
            && !chosen.containsKey(Pin.WR)
            && !chosen.containsKey(Pin.E));
  }

  private static void rename(Map<Pin, Integer> chosen, Pin from, Pin to) {
    Integer index = chosen.remove(from);
    if (index != null) {
      chosen.putIfAbsent(to, index);
    }
  }

  private BadInputException refuse(String problem) {
    return new BadInputException(file, "--pins: " + problem);
  }
}
