package dev.oledemu.capture.pins;

import static dev.oledemu.capture.wave.Signals.NO_CHANNEL;

import dev.oledemu.capture.pins.Guess.Confidence;
import dev.oledemu.hardware.wire.SpikeFilter;
import dev.oledemu.hardware.wire.WireDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The SPI wirings that fit one clock. CS# and D/C# move only between words, which leaves few
 * candidates. Each is then decoded, and judged by the commands that it yields.
 */
final class SpiGuesses {
  static final int SETUP_POINTS = 12;
  private static final int COMMAND_POINTS = 4;
  private static final int ENOUGH_STRETCHES = 3;

  /** Bounds the work on a capture in which everything fits with everything. */
  private static final int MAX_TRIALS = 2000;

  private final Trace trace;
  private final Clues clues;
  private final int clock;
  private final long cycleNs;
  private final long spikeNs;
  private final Clocked clocked;
  private final List<Guess> guesses;
  private int trials;

  /** Adds to {@code guesses} what is found in {@code trace}, whose clock is free of glitches. */
  SpiGuesses(Trace trace, Clues clues, int clock, long cycleNs, long spikeNs, List<Guess> guesses) {
    this.trace = trace;
    this.clues = clues;
    this.clock = clock;
    this.cycleNs = cycleNs;
    this.spikeNs = spikeNs;
    this.guesses = guesses;
    clocked = new Clocked(clock, cycleNs);
    trace.replay(clocked);
  }

  void tryBus(Bus bus) {
    if (clocked.clocks() < bus.clocksPerWord()) {
      return;
    }
    List<Integer> selects = selects(bus);
    List<Integer> dcs = bus == Bus.SPI4 ? dcLines() : List.of(NO_CHANNEL);
    for (int data : candidates(Pin.SDA)) {
      int changes = clocked.line(data).changes();
      if (changes == 0 || changes > clocked.clocks() * 3 / 2) {
        continue;
      }
      for (int select : selects) {
        for (int dc : dcs) {
          boolean distinct = data != select && data != dc && (dc != select || dc == NO_CHANNEL);
          if (distinct && trials++ < MAX_TRIALS) {
            judge(bus, data, select, dc);
          }
        }
      }
    }
  }

  /** Whether a channel that is named D/C# is in use. Nine clocks a word are then a fault. */
  boolean usesNamedDc() {
    return IntStream.of(Clues.indexes(clues.stated(Pin.DC)))
        .anyMatch(dc -> clocked.line(dc).changes() > 2);
  }

  /** Whether some channel frames whole bytes as CS# does. */
  boolean hasSelectedBytes() {
    for (int channel : candidates(Pin.CS)) {
      if (clocked.line(channel).selections(Byte.SIZE) > 0 && clocked.line(channel).isPrompt()) {
        return true;
      }
    }
    return false;
  }

  private int[] candidates(Pin pin) {
    return Clues.indexes(clues.possible(pin) & ~(1L << clock));
  }

  private List<Integer> selects(Bus bus) {
    List<Integer> selects = new ArrayList<>();
    if (!clues.has(Pin.CS)) {
      selects.add(NO_CHANNEL);
    }
    for (int channel : candidates(Pin.CS)) {
      Clocked.Line line = clocked.line(channel);
      int selections = line.selections(bus.clocksPerWord());
      if (clues.has(Pin.CS) || selections > 1 || (selections >= 0 && line.isPrompt())) {
        selects.add(channel);
      }
    }
    return selects;
  }

  private List<Integer> dcLines() {
    List<Integer> lines = new ArrayList<>();
    boolean hasIdleLine = false;
    for (int channel : candidates(Pin.DC)) {
      Clocked.Line line = clocked.line(channel);
      boolean idle = line.changes() == 0;
      boolean fits =
          idle ? !hasIdleLine && clocked.clocksWhileHigh(channel) == 0 : line.byteStretches() >= 0;
      if (fits || clues.has(Pin.DC)) {
        lines.add(channel);
        hasIdleLine |= idle;
      }
    }
    return lines;
  }

  private void judge(Bus bus, int data, int select, int dc) {
    BusWiring wiring = BusWiring.serial(bus, clock, data).with(Pin.CS, select).with(Pin.DC, dc);
    Plausibility words = decode(wiring);
    int count = words.commands() + words.dataWords();
    int selections =
        select == NO_CHANNEL ? 0 : clocked.line(select).selections(bus.clocksPerWord());
    int stretches = dc == NO_CHANNEL ? selections : clocked.line(dc).byteStretches();
    boolean fits =
        dc == NO_CHANNEL ? fitsSpi3(words, data, select) : fitsSpi4(words, data, dc, select);
    if (count > 0 && fits) {
      boolean onlyCommands = dc != NO_CHANNEL && !clues.has(Pin.DC) && words.dataWords() == 0;
      // A line that frames words and never marks data is more like CS# than D/C#. Any line
      // that moves in a slow driver's pauses frames words, but it makes odd commands of them.
      double score =
          words.points()
              + Math.min(onlyCommands ? 0 : stretches, 2 * ENOUGH_STRETCHES) * words.familiarity()
              + selectBonus(select, selections, dc)
              - (dc != NO_CHANNEL && clocked.line(dc).isRestless() ? SETUP_POINTS : 0)
              + 4 * clocked.line(data).synchrony()
              + 2.0 * count * bus.clocksPerWord() / clocked.clocks();
      Confidence confidence = onlyCommands ? Confidence.POSSIBLE : confidence(words, dc);
      guesses.add(
          new Guess(
              wiring, score, confidence, dc == NO_CHANNEL ? words.dataWords() == 0 : onlyCommands));
    }
  }

  private Plausibility decode(BusWiring wiring) {
    Alignment alignment = new Alignment(wiring, cycleNs);
    trace.scan(wiring.lines(), alignment);
    Plausibility words = new Plausibility();
    var probes = new WireDecoder.Probes(wiring.connected(), 0, alignment.leadingClocks(), false);
    WireDecoder decoder = WireDecoder.of(wiring.bus(), probes, words);
    // Spikes on a named CS# would cut the words, and the name would be taken to be wrong.
    boolean filters = spikeNs > 0 && clues.has(Pin.CS);
    trace.scan(wiring.lines(), filters ? new SpikeFilter(wiring.bus(), spikeNs, decoder) : decoder);
    return words;
  }

  private boolean fitsSpi3(Plausibility words, int data, int select) {
    int selections =
        select == NO_CHANNEL ? 0 : clocked.line(select).selections(Bus.SPI3.clocksPerWord());
    boolean framed = selections >= ENOUGH_STRETCHES && clocked.line(data).changes() > selections;
    boolean framesAll = selections > 0 && clocked.clocksWhileHigh(select) == 0;
    return (framed && framesAll)
        || ((framed || framesAll) && words.points() > 0)
        || (selections >= 0 && fitsByContent(words));
  }

  private static boolean fitsByContent(Plausibility words) {
    return words.points() >= SETUP_POINTS
        || words.isOnlyUpdates()
        || (words.hasLongDataRuns() && (words.points() > 0 || words.commands() == 0));
  }

  private boolean fitsSpi4(Plausibility words, int data, int dc, int select) {
    if (clues.has(Pin.DC)) {
      return true;
    }
    if (words.dataWords() == 0) {
      // A line that is low at every clock and moves is CS#, unless another is.
      return words.points() >= COMMAND_POINTS
          && !words.hasPictureAsCommands()
          && (select != NO_CHANNEL || clocked.line(dc).changes() <= 1);
    }
    int stretches = clocked.line(dc).byteStretches();
    boolean framed = stretches >= ENOUGH_STRETCHES && clocked.line(data).byteStretches() < 0;
    return words.commands() > 0
        && clocked.line(data).changes() > clocked.line(dc).changes()
        && (framed || words.points() >= (stretches > 0 ? 1 : COMMAND_POINTS));
  }

  /** A CS# that shuts clocks out must show that they are for another device. */
  private double selectBonus(int select, int selections, int dc) {
    if (select == NO_CHANNEL) {
      return 0;
    }
    if (clocked.clocksWhileHigh(select) == 0) {
      return 3 + Math.min(selections, 8) / 8.0;
    }
    if ((clocked.opposites(select) & ~(1L << clock)) != 0) {
      return 3;
    }
    boolean oursToo = dc != NO_CHANNEL && clocked.movesWhileDeselected(dc, select);
    return selections >= ENOUGH_STRETCHES && !oursToo ? 2.5 : -3;
  }

  private Confidence confidence(Plausibility words, int dc) {
    boolean dcIsStated = dc != NO_CHANNEL && clues.has(Pin.DC);
    if (dcIsStated && Long.bitCount(clues.stated(Pin.SCL) | clues.stated(Pin.SDA)) == 2) {
      return Confidence.CERTAIN;
    }

    if (words.points() >= SETUP_POINTS) {
      return Confidence.CERTAIN;
    }
    return words.points() > 0 ? Confidence.LIKELY : Confidence.POSSIBLE;
  }
}
