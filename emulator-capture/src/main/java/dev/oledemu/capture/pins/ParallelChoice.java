package dev.oledemu.capture.pins;

import static dev.oledemu.capture.wave.Signals.NO_CHANNEL;

import dev.oledemu.capture.wave.Signals;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.io.IOException;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Wires a parallel bus by its names. Signals only tell 6800 from 8080, and the width. */
final class ParallelChoice {
  private static final int STROBES_TO_COMPARE = 1024;

  private final String file;
  private final Signals signals;
  private final Clues clues;

  ParallelChoice(String file, Signals signals, Clues clues) {
    this.file = file;
    this.signals = signals;
    this.clues = clues;
  }

  /** Whether the names are those of a parallel bus. D0 to D7 alone are just default names. */
  static boolean isSuggested(Clues clues) {
    if (clues.isGiven(Pin.WR) || clues.isGiven(Pin.E)) {
      return true;
    }
    boolean serial = clues.isGiven(Pin.SCL) || (clues.has(Pin.SCL) && clues.has(Pin.SDA));
    boolean strobe = clues.has(Pin.WR) || clues.has(Pin.RD) || clues.has(Pin.E);
    boolean onlyEnable = !clues.has(Pin.WR) && !clues.has(Pin.RW) && !clues.has(Pin.DC);
    return !serial && strobe && !onlyEnable && clues.has(Pin.D7);
  }

  BusWiring choose(@Nullable Bus given) throws IOException {
    Bus bus = given != null ? given : findBus();
    BusWiring wiring = new BusWiring(bus, Map.of());
    StringJoiner missing = new StringJoiner(", ");
    for (Pin pin : Pin.of(bus)) {
      int channel = first(stated(pin) & ~wiring.taken());
      wiring = wiring.with(pin, channel);
      if (channel == NO_CHANNEL && isNeeded(pin)) {
        missing.add(PinNames.key(pin, bus));
      }
    }
    if (missing.length() > 0) {
      throw new BadInputException(
          file,
          "the "
              + bus
              + " bus has no channel for "
              + missing
              + "; capture every data line, D/C# and the strobe, and name them or use --pins");
    }
    return wiring;
  }

  /** WR# may be tied low and left out, if the user says so and CS# does the latching. */
  private boolean isNeeded(Pin pin) {
    return switch (pin) {
      case RW, RD, CS, RES -> false;
      case WR -> !clues.isGiven(Pin.WR) || !clues.has(Pin.CS);
      default -> true;
    };
  }

  /** E and RD# are one pin of the chip, and so are R/W# and WR#: either name will do. */
  private long stated(Pin pin) {
    Pin twin =
        switch (pin) {
          case E -> Pin.RD;
          case RD -> Pin.E;
          case RW -> Pin.WR;
          case WR -> Pin.RW;
          default -> pin;
        };
    return clues.has(pin) || clues.isGiven(pin) ? clues.stated(pin) : clues.stated(twin);
  }

  private Bus findBus() throws IOException {
    long upperLines = 0;
    boolean hasSixteen = clues.has(Pin.D8);
    for (int bit = 9; bit < 16; bit++) {
      upperLines |= clues.stated(Pin.dataLine(bit));
      hasSixteen &= clues.has(Pin.dataLine(bit));
    }
    boolean is6800 = is6800();
    if (hasSixteen && usesTopLines()) {
      return is6800 ? Bus.PARALLEL_6800_18 : Bus.PARALLEL_8080_18;
    }
    if (hasSixteen && (clues.isGiven(Pin.D15) || Activity.anyMoves(signals, upperLines))) {
      return is6800 ? Bus.PARALLEL_6800_16 : Bus.PARALLEL_8080_16;
    }
    if (clues.isGiven(Pin.D8) || Activity.anyMoves(signals, clues.stated(Pin.D8))) {
      return is6800 ? Bus.PARALLEL_6800_9 : Bus.PARALLEL_8080_9;
    }
    return is6800 ? Bus.PARALLEL_6800 : Bus.PARALLEL_8080;
  }

  private boolean usesTopLines() throws IOException {
    long lines = clues.stated(Pin.D16) | clues.stated(Pin.D17);
    return clues.has(Pin.D16)
        && clues.has(Pin.D17)
        && (clues.isGiven(Pin.D17) || Activity.anyMoves(signals, lines));
  }

  private boolean is6800() throws IOException {
    if (clues.isGiven(Pin.E) != clues.isGiven(Pin.WR)) {
      return clues.isGiven(Pin.E);
    }
    if (!clues.has(Pin.E) || !clues.has(Pin.WR)) {
      return clues.has(Pin.E);
    }
    int[] strobes = {first(clues.stated(Pin.E)), first(clues.stated(Pin.WR))};
    long[] changes = Activity.count(signals, strobes, STROBES_TO_COMPARE);
    return changes[0] > changes[1] + 2;
  }

  private static int first(long channels) {
    return channels == 0 ? NO_CHANNEL : Long.numberOfTrailingZeros(channels);
  }
}
