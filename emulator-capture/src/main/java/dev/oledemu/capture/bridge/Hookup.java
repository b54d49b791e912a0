package dev.oledemu.capture.bridge;

import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.pins.PinNames;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Text;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user has said of how the display is connected.
 *
 * @param bus the bus, or null to find it
 * @param pins the line of each pin that need not be found, under the keys of {@code --pins}
 * @param address the display's I2C address
 * @param devices the other devices on the I2C bus
 */
public record Hookup(
    @Nullable Bus bus, Map<String, String> pins, int address, List<I2cDevice> devices) {
  /** The value in {@code pins} for one that is not connected. */
  public static final String NONE = PinNames.NONE;

  /** Checks the pins, and gives each its usual key. */
  public Hookup {
    Map<String, String> keyed = new LinkedHashMap<>();
    pins.forEach((pin, line) -> keyed.put(PinNames.usualKey(pin), line));
    List<String> lines = pins.values().stream().filter(line -> !line.equals(NONE)).toList();
    if (keyed.size() < pins.size() || Set.copyOf(lines).size() < lines.size()) {
      throw new IllegalArgumentException(
          "a pin or a line is named twice; give each pin a line of its own");
    }
    pins = keyed;
    devices = List.copyOf(devices);
    Set<Integer> taken = new HashSet<>(Set.of(address));
    for (I2cDevice device : devices) {
      if (!taken.add(device.address())) {
        throw new IllegalArgumentException(
            "two devices are at "
                + Text.hex(device.address())
                + "; give each an address of its own, and the display's with --address");
      }
    }
  }

  /** For a display that is alone. */
  public Hookup(@Nullable Bus bus, Map<String, String> pins, int address) {
    this(bus, pins, address, List.of());
  }

  /** The same, with these other devices. */
  public Hookup with(List<I2cDevice> others) {
    return new Hookup(bus, pins, address, others);
  }

  boolean acknowledges(int candidate) {
    return (candidate == address && (bus == null || bus == Bus.I2C))
        || devices.stream().anyMatch(device -> device.address() == candidate);
  }

  /** With the lines of a bus controller. */
  Hookup on(@Nullable Bus controllersBus, Map<String, String> lines) {
    Map<String, String> all = new LinkedHashMap<>(pins);
    all.putAll(lines);
    if (controllersBus == Bus.I2C) {
      all.keySet().removeAll(Set.of("dc", "cs"));
    }
    return new Hookup(controllersBus, all, address, devices);
  }

  /** Edges are exact, so none is a glitch. */
  InputOptions options() {
    return new InputOptions(
        null, null, bus, pins, address, 0L, null, note -> {}, share -> {}, new Ledger());
  }
}
