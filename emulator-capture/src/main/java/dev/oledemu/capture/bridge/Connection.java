package dev.oledemu.capture.bridge;

import dev.oledemu.capture.pins.Decoding;
import dev.oledemu.capture.pins.DisplayEvidence;
import dev.oledemu.capture.pins.PinFinder;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * Where on a board the display seems to be.
 *
 * @param decoding its bus and pins
 * @param evidence how sure that is
 */
record Connection(Decoding decoding, DisplayEvidence evidence) {
  private static final Map<String, String> HARDWARE_I2C =
      Map.of("scl", Wires.I2C_CLOCK, "sda", Wires.I2C_DATA);
  private static final Map<String, String> HARDWARE_SPI =
      Map.of("scl", Wires.SPI_CLOCK, "sda", Wires.SPI_DATA);
  private static final Set<String> CONTROL_PINS = Set.of("dc", "cs", "res");

  /** Tries the bus controllers, and then any pins. */
  static Optional<Connection> find(Backlog backlog, Wires wires, Hookup hookup) throws IOException {
    boolean mayBeHardware = CONTROL_PINS.containsAll(hookup.pins().keySet());
    Bus bus = hookup.bus();
    List<Hookup> trials = new ArrayList<>();
    if (mayBeHardware && wires.i2c.isUsed() && (bus == null || bus == Bus.I2C)) {
      trials.add(hookup.on(Bus.I2C, HARDWARE_I2C));
    }
    if (mayBeHardware && wires.spi.isUsed() && bus != Bus.I2C) {
      Hookup spi = hookup.on(bus, HARDWARE_SPI);
      trials.add(spi);
      trials.addAll(withEachSelect(spi, backlog, wires));
    }
    trials.add(hookup);
    Optional<Connection> best = Optional.empty();
    for (int i = 0; i < trials.size() && best.filter(Connection::isCertain).isEmpty(); i++) {
      Hookup trial = trials.get(i);
      Optional<Connection> found = attempt(backlog.without(unusedControllers(wires, trial)), trial);
      best =
          Stream.concat(best.stream(), found.stream())
              .max(Comparator.comparing(Connection::evidence));
    }
    return best;
  }

  /**
   * Another device may have had the bus first, so each line that parts the clocks is tried as CS#.
   */
  private static List<Hookup> withEachSelect(Hookup spi, Backlog backlog, Wires wires) {
    long lines =
        spi.pins().containsKey("cs") ? 0 : backlog.linesThatVaryAt(wires.line(Wires.SPI_CLOCK));
    return wires.names().stream()
        .filter(
            name ->
                (lines & wires.line(name) & ~wires.i2c.lines()) != 0
                    && !spi.pins().containsValue(name))
        .map(name -> spi.on(spi.bus(), Map.of("cs", name)))
        .toList();
  }

  private static long unusedControllers(Wires wires, Hookup trial) {
    return (trial.pins().containsValue(Wires.I2C_CLOCK) ? 0 : wires.i2c.lines())
        | (trial.pins().containsValue(Wires.SPI_CLOCK) ? 0 : wires.spi.lines());
  }

  private static Optional<Connection> attempt(Waveform changes, Hookup trial) throws IOException {
    try {
      // A RES# that is held low would hide that the rest is right.
      Hookup unreset = trial.on(trial.bus(), Map.of("res", Hookup.NONE));
      Decoding plain = PinFinder.find("", changes, unreset.options());
      DisplayEvidence evidence = DisplayEvidence.of(plain);
      boolean isGiven = evidence == DisplayEvidence.WORDS && trial.pins().containsKey("dc");
      return evidence.compareTo(DisplayEvidence.WORDS) > 0
              || isGiven
              || plain.wiring().bus() == Bus.I2C
          ? Optional.of(new Connection(PinFinder.find("", changes, trial.options()), evidence))
          : Optional.empty();
    } catch (BadInputException noBus) {
      return Optional.empty();
    }
  }

  /** It is not for I2C on which no byte has gone to a display. */
  boolean isConvincing() {
    return evidence != DisplayEvidence.NO_WORDS;
  }

  private boolean isCertain() {
    return evidence == DisplayEvidence.DISPLAY;
  }

  Optional<String> lineOf(Pin pin, List<String> names) {
    return Optional.ofNullable(decoding.wiring().channels().get(pin)).map(names::get);
  }

  boolean isOnSpiController(List<String> names) {
    return lineOf(Pin.SCL, names).equals(Optional.of(Wires.SPI_CLOCK));
  }

  Bus bus() {
    return decoding.wiring().bus();
  }

  /** Such as "hardware spi4, with D/C# on pin 9 and RES# on pin 8". */
  String describe(List<String> names, int address, Set<Pin> doubted) {
    StringJoiner pins = new StringJoiner(", ", ", with ", "").setEmptyValue("");
    boolean hardware = false;
    for (Map.Entry<Pin, Integer> entry : decoding.wiring().channels().entrySet()) {
      String name = names.get(entry.getValue());
      if (HARDWARE_I2C.containsValue(name) || HARDWARE_SPI.containsValue(name)) {
        hardware = true;
      } else if (!doubted.contains(entry.getKey())) {
        pins.add(label(entry.getKey()) + " on pin " + name);
      }
    }
    return (hardware ? "hardware " : "bit-banged ")
        + bus().id()
        + (bus() == Bus.I2C ? " at " + Text.hex(address) : "")
        + pins;
  }

  private String label(Pin pin) {
    return switch (pin) {
      case SCL -> bus() == Bus.I2C ? "SCL" : "SCLK";
      case SDA -> bus() == Bus.I2C ? "SDA" : "SDIN";
      case DC -> "D/C#";
      case CS, RES, WR, RD -> pin.name() + "#";
      default -> pin.name();
    };
  }
}
