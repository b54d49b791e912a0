package dev.oledemu.capture.bridge;

import dev.oledemu.capture.pins.Decoding;
import dev.oledemu.capture.pins.Evidence;
import dev.oledemu.capture.pins.PinFinder;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;

/**
 * Where on a board the display seems to be.
 *
 * @param decoding its bus and pins
 * @param isConvincing false for I2C on which no byte has gone to a display
 */
record Connection(Decoding decoding, boolean isConvincing) {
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
      trials.add(hookup.on(bus, HARDWARE_SPI));
    }
    trials.add(hookup);
    Optional<Connection> best = Optional.empty();
    for (Hookup trial : trials) {
      Optional<Connection> found = attempt(backlog.without(unusedControllers(wires, trial)), trial);
      if (found.filter(Connection::isConvincing).isPresent()) {
        return found;
      }
      best = best.or(() -> found);
    }
    return best;
  }

  private static long unusedControllers(Wires wires, Hookup trial) {
    return (trial.pins().containsValue(Wires.I2C_CLOCK) ? 0 : wires.i2c.lines())
        | (trial.pins().containsValue(Wires.SPI_CLOCK) ? 0 : wires.spi.lines());
  }

  private static Optional<Connection> attempt(Waveform changes, Hookup trial) throws IOException {
    Decoding decoding;
    try {
      decoding = PinFinder.find("", changes, trial.options());
    } catch (BadInputException noBus) {
      return Optional.empty();
    }
    Evidence evidence = Evidence.of(decoding);
    boolean convincing =
        evidence.isConvincing() || (evidence.hasWords() && trial.pins().containsKey("dc"));
    return convincing || decoding.wiring().bus() == Bus.I2C
        ? Optional.of(new Connection(decoding, convincing))
        : Optional.empty();
  }

  Bus bus() {
    return decoding.wiring().bus();
  }

  /** Such as "hardware spi4, with D/C# on pin 9 and RES# on pin 8". */
  String describe(List<String> names, int address) {
    StringJoiner pins = new StringJoiner(", ", ", with ", "").setEmptyValue("");
    boolean hardware = false;
    for (Map.Entry<Pin, Integer> entry : decoding.wiring().channels().entrySet()) {
      String name = names.get(entry.getValue());
      if (HARDWARE_I2C.containsValue(name) || HARDWARE_SPI.containsValue(name)) {
        hardware = true;
      } else {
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
