package dev.oledemu.capture.pins;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Finds channels that give a display's traffic only when they are read the other way up. On SPI the
 * data line must be one of them: a clock, D/C# or CS# that alone is inverted is a common fault of
 * drivers, and has its own finding.
 */
final class InvertedLines {
  /** A set-up must gain this many points by the inversion. */
  private static final int CLEARLY_BETTER = 8;

  /** Fewer different bytes can be commands by chance. */
  private static final int FEWEST_DIFFERENT_COMMANDS = 4;

  /** The addressing of four pages, or of two frames. */
  private static final int COMMANDS_OF_UPDATES = 12;

  private final Stretch start;
  private final Plausibility asCaptured;
  private final InputOptions options;
  private long best;
  private int bestPoints = Integer.MIN_VALUE;

  InvertedLines(Stretch start, Plausibility asCaptured, InputOptions options) {
    this.start = start;
    this.asCaptured = asCaptured;
    this.options = options;
  }

  /** The refusal for a bus that was found, unless a fault of the driver explains its words. */
  Optional<String> of(BusWiring wiring, Clues clues) throws IOException {
    if (wiring.bus().isParallel()) {
      return parallel(wiring);
    }
    for (SpiReading reading : wiring.bus() == Bus.I2C ? new SpiReading[0] : SpiReading.values()) {
      Plausibility meant = start.words(wiring, reading, options.glitchNs());
      // A reading that skips a clock loses every lone opcode, and the few left may pass by chance.
      boolean losesCommands =
          reading != SpiReading.DC_INVERTED && 2 * meant.commands() < asCaptured.commands();
      if (isSetUp(meant) || (isAddressing(meant) && !losesCommands)) {
        return Optional.empty();
      }
    }
    return serial(clues);
  }

  /** The refusal for a serial bus, which is sought afresh with each likely set inverted. */
  Optional<String> serial(Clues clues) throws IOException {
    List<Long> busiest = start.busiest(clues.possibleForAny(Pin.SCL, Pin.SDA));
    List<Long> sets = new ArrayList<>(busiest);
    for (int i = 0; i < busiest.size(); i++) {
      for (long other : busiest.subList(0, i)) {
        sets.add(busiest.get(i) | other);
      }
    }
    sets.add(-1L);
    for (long set : sets) {
      Stretch inverted = start.inverted(set);
      Guess guess = new SerialSearch(clues, options.bus(), options.glitchNs()).run(inverted);
      if (guess != null) {
        judge(inverted, set, guess.wiring());
      }
    }
    return refusal();
  }

  /** The refusal for a parallel bus with one data line inverted, or all, or every line. */
  private Optional<String> parallel(BusWiring wiring) throws IOException {
    long data = wiring.channelsOf(wiring.dataPins());
    List<Long> sets = new ArrayList<>(List.of(data, -1L));
    Arrays.stream(Clues.indexes(data)).forEach(channel -> sets.add(1L << channel));
    for (long set : sets) {
      // One bit turns many a command into another, so only a whole set-up proves it.
      Stretch inverted = start.inverted(set);
      if (Long.bitCount(set) > 1 || isSetUp(inverted.words(wiring, options.glitchNs()))) {
        judge(inverted, set, wiring);
      }
    }
    return refusal();
  }

  /** Of equally good sets, the first wins. */
  private void judge(Stretch inverted, long set, BusWiring wiring) throws IOException {
    Plausibility words = inverted.words(wiring, options.glitchNs());
    boolean fits =
        wiring.bus() == Bus.I2C
            ? (set & wiring.taken()) != 0 && words.commands() + words.dataWords() > 0
            : (set & wiring.channelsOf(wiring.dataPins())) != 0
                && (isSetUp(words) || isAddressing(words));
    if (fits && words.points() > bestPoints) {
      best = set & wiring.taken();
      bestPoints = words.points();
    }
  }

  private boolean isSetUp(Plausibility words) {
    return !words.mayBePixelsAsCommands()
        && words.points()
            >= Math.max(SpiGuesses.SETUP_POINTS, asCaptured.points() + CLEARLY_BETTER);
  }

  /** Whether the words are like those of a driver that is already running. */
  private boolean isAddressing(Plausibility words) {
    boolean areUpdates =
        words.commands() >= COMMANDS_OF_UPDATES && words.dataWords() > words.commands();
    return words.makesSense()
        && !asCaptured.makesSense()
        && words.differentCommands() >= FEWEST_DIFFERENT_COMMANDS
        && (areUpdates || words.familiarity() == 1);
  }

  private Optional<String> refusal() {
    if (best == 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Channels(start.channels()).list(best)
            + (Long.bitCount(best) == 1 ? " is" : " are")
            + " inverted: the signals are a display's traffic only with high and low exchanged."
            + " Switch off the analyser's invert setting, or probe at the display's own pins;"
            + " if the levels are inverted there too, the display cannot read them either");
  }
}
