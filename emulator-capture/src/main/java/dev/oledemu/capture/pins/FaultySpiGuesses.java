package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Signals;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.util.ArrayList;
import java.util.List;

/**
 * The 4-wire SPI wirings that give a set-up only when they are read another way than the chip's.
 * Without them, a driver's fault would be mistaken for a wrong choice of pins.
 */
final class FaultySpiGuesses {
  /** Bounds the work on a capture with many busy channels. */
  private static final int MAX_WIRINGS = 60;

  /** Nine clocks a byte leave eight ninths. A reading that uses fewer has the wrong pins. */
  private static final double FEWEST_HEARD = 0.88;

  private final Trace trace;
  private final Clues clues;
  private final int clock;
  private final Clocked clocked;

  FaultySpiGuesses(Trace trace, Clues clues, int clock, long cycleNs) {
    this.trace = trace;
    this.clues = clues;
    this.clock = clock;
    clocked = new Clocked(clock, cycleNs);
    trace.replay(clocked);
  }

  void addTo(List<Guess> guesses) {
    for (BusWiring wiring : wirings()) {
      for (SpiReading reading : SpiReading.values()) {
        // Only its name shows that a line which is high for every word is CS#.
        if (reading != SpiReading.CS_INVERTED || clues.has(Pin.CS)) {
          judge(wiring, reading.judge(trace, wiring), guesses);
        }
      }
    }
  }

  private void judge(BusWiring wiring, Plausibility words, List<Guess> guesses) {
    boolean dcIsKnown = words.dataWords() > 0 || clues.has(Pin.DC);
    boolean allNamed = clues.has(Pin.DC) && clues.has(Pin.CS) && clues.has(Pin.SDA);
    double heardShare = 8.0 * (words.commands() + words.dataWords()) / clocked.clocks();
    if (dcIsKnown
        && heardShare >= FEWEST_HEARD
        && words.points() >= (allNamed ? 1 : SpiGuesses.SETUP_POINTS)) {
      double score = words.points() + 4 * heardShare + 0.01 * wiring.channels().size();
      guesses.add(new Guess(wiring, score, Guess.Confidence.CERTAIN, false));
    }
  }

  private List<BusWiring> wirings() {
    List<BusWiring> wirings = new ArrayList<>();
    for (int data : candidates(Pin.SDA, clocked.clocks() * 3 / 2)) {
      int changes = clocked.line(data).changes();
      List<Integer> selects = candidates(Pin.CS, changes);
      if (!clues.has(Pin.CS)) {
        selects.add(0, Signals.NO_CHANNEL);
      }
      for (int dc : candidates(Pin.DC, changes)) {
        selects.stream()
            .filter(select -> select != dc && select != data && dc != data)
            .map(
                select ->
                    BusWiring.serial(Bus.SPI4, clock, data).with(Pin.DC, dc).with(Pin.CS, select))
            .limit(MAX_WIRINGS - wirings.size())
            .forEach(wirings::add);
      }
    }
    return wirings;
  }

  /** The channels that are named for a pin, or else those that move, but not too often. */
  private List<Integer> candidates(Pin pin, int mostChanges) {
    List<Integer> channels = new ArrayList<>();
    for (int channel : Clues.indexes(clues.possible(pin) & ~(1L << clock))) {
      int changes = clocked.line(channel).changes();
      if (clues.has(pin) || (changes > 0 && changes < mostChanges)) {
        channels.add(channel);
      }
    }
    return channels;
  }
}
