package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.Pin;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Consumer;

/** Finds the lines that rest while the bus is busy, as one does whose probe has come off. */
final class DeadLines {
  /** Fewer changes than this may be a pin that wakes up. */
  private static final int FEWEST_DATA_CHANGES = 6;

  /** So many different commands seldom leave a line of a parallel bus unused. */
  private static final int VARIED_COMMANDS = 6;

  private final Waveform waveform;
  private final Channels names;
  private final BusWiring wiring;
  private final LatchedLevels levels;

  DeadLines(Waveform waveform, Decoding decoding) throws IOException {
    this.waveform = waveform;
    names = new Channels(waveform.channels());
    wiring = decoding.wiring();
    levels = LatchedLevels.of(decoding);
  }

  /** What to do about a dead line. A simulation has no probes. */
  static String advice(Waveform waveform) {
    return waveform.isSimulation()
        ? "check that it is the display's pin, and that the design drives it"
        : "check that the probe is on the display's pin, and the wiring to that pin";
  }

  /** The refusal for a data line that never changes, if no sound traffic could look so. */
  Optional<String> data(Plausibility words) {
    long stuck = levels.stuck() & wiring.dataPins();
    boolean isClear =
        stuck == wiring.dataPins()
            ? !levels.isAlwaysHigh(Pin.DC)
            : stuck != 0 && isVaried(words) && words.hasUnknownCommand();
    return isClear
        ? Optional.of(stuckData() + ", so the bytes cannot be read; " + advice(waveform))
        : Optional.empty();
  }

  /** The refusal for a clock that rests while the data changes. */
  Optional<String> clock(Stretch start) {
    long changes = start.changes(wiring.channelsOf(wiring.dataPins()));
    // A parallel bus can do without its write strobe, if CS# latches or the driver only reads.
    long others =
        wiring.bus().isParallel()
            ? start.changes(wiring.channelsOf(Pin.CS.mask() | Pin.RD.mask()))
            : 0;
    if (wiring.clock() == 0 || !levels.hasNoClock() || changes < FEWEST_DATA_CHANGES + 2 * others) {
      return Optional.empty();
    }
    return Optional.of(
        (wiring.bus().isParallel() ? "the strobe " : "the clock ")
            + names.list(wiring.clock())
            + " never runs, although the data changes; "
            + advice(waveform));
  }

  /**
   * The refusal for a RES# that shuts all traffic out. The capture cannot show whose fault it is.
   */
  Optional<String> reset() throws IOException {
    if (!levels.isAlwaysInReset()) {
      return Optional.empty();
    }
    long channel = wiring.channelsOf(Pin.RES.mask());
    String why =
        Activity.anyMoves(waveform, channel)
            ? " looks inverted: it is low for all the traffic, and high only while the bus rests;"
                + " check whether the analyser or a level shifter inverts it"
            : " is low all through the capture; " + advice(waveform);
    return Optional.of(
        "the reset line "
            + names.list(channel)
            + why
            + ". If RES# really is low, the display is held in reset and ignores every byte."
            + " To have the bytes judged anyway, give --pins res=none");
  }

  /** Notes the lines that may be dead, but that a driver could also have left at rest. */
  void note(Plausibility words, Consumer<String> notes) throws IOException {
    long stuck = levels.stuck() & wiring.dataPins();
    if (stuck == wiring.dataPins() || (stuck != 0 && isVaried(words))) {
      notes.accept(stuckData() + "; unless the picture explains that, " + advice(waveform));
    }
    if ((levels.stuck() & Pin.DC.mask()) != 0) {
      String kind = levels.isAlwaysHigh(Pin.DC) ? "data" : "a command";
      noteIfStill(Pin.DC, "D/C#", "is " + kind, notes);
    }
    if (levels.isAlwaysHigh(Pin.CS)) {
      noteIfStill(Pin.CS, "CS#", "is ignored", notes);
    }
  }

  private void noteIfStill(Pin pin, String label, String fate, Consumer<String> notes)
      throws IOException {
    long channel = wiring.channelsOf(pin.mask());
    if (!Activity.anyMoves(waveform, channel)) {
      notes.accept(
          "%s (%s) never changes, so every byte %s; if the driver does move it, %s"
              .formatted(label, names.list(channel), fate, advice(waveform)));
    }
  }

  /**
   * Whether the commands should use every line. Pixels need not: text leaves a row blank. Nor need
   * addresses.
   */
  private static boolean isVaried(Plausibility words) {
    return words.differentCommands() >= VARIED_COMMANDS
        && !words.mayBePixelsAsCommands()
        && !words.isOnlyUpdates();
  }

  private String stuckData() {
    long channels = wiring.channelsOf(levels.stuck() & wiring.dataPins());
    return (Long.bitCount(channels) == 1
                ? "the data line %s never changes"
                : "the data lines %s never change")
            .formatted(names.list(channels))
        + " while "
        + names.list(wiring.clock())
        + " runs";
  }
}
