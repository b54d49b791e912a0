package dev.oledemu.hardware.spec;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Everything in which one chip differs from another. */
public final class ChipSpec {
  private final Chip chip;
  private final Geometry geometry;
  private final Oscillator oscillator;
  private final Analogue analogue;
  private final Registers resetValues = new Registers();
  private final List<Command> commands = new ArrayList<>();
  private final @Nullable Command[] byOpcode = new Command[256];
  private final Map<Bus, Timing> buses = new EnumMap<>(Bus.class);
  private Set<Quirk> quirks = Set.of();
  private Set<Integer> oftenSent = Set.of();
  private int statusId;
  private int shortestResetNs = 3000;
  private List<AddressMode> addressModes = List.of();
  private List<Integer> scrollIntervals = List.of();

  /** Starts with the reset values that all the chips share. */
  ChipSpec(Chip chip, Geometry geometry, Oscillator oscillator, Analogue analogue) {
    this.chip = chip;
    this.geometry = geometry;
    this.oscillator = oscillator;
    this.analogue = analogue;
    resets(Register.COLUMN_END, geometry.columns() - 1);
    resets(Register.SCROLL_COLUMN_END, geometry.columns() - 1);
    resets(Register.PAGE_END, geometry.pages() - 1);
    resets(Register.MULTIPLEX, Geometry.ROWS - 1);
    resets(Register.SCROLL_AREA_ROWS, Geometry.ROWS);
    resets(Register.OSCILLATOR, oscillator.resetSetting());
  }

  /** Starts with what the SSD1306 has in common with most monochrome chips, commands aside. */
  static ChipSpec monochrome(Chip chip, int columns, Oscillator oscillator, Analogue analogue) {
    return new ChipSpec(chip, new Geometry(columns, false), oscillator, analogue)
        .resets(Register.ADDRESS_MODE, 2)
        .resets(Register.PHASE_1, 2)
        .resets(Register.PHASE_2, 2)
        .addressModes(
            AddressMode.HORIZONTAL, AddressMode.VERTICAL, AddressMode.PAGE, AddressMode.PAGE)
        .statusId(6)
        .buses(Timing.ofI2c(), Bus.I2C);
  }

  public static ChipSpec of(Chip chip) {
    return switch (chip) {
      case SSD1305 -> Ssd1305.SPEC;
      case SSD1306 -> Ssd1306.SPEC;
      case SSD1309 -> Ssd1309.SPEC;
      case SH1106 -> Sh1106.SPEC;
      case SSD1312 -> Ssd1312.SPEC;
      case SSD1315 -> Ssd1315.SPEC;
      case SSD1331 -> Ssd1331.SPEC;
    };
  }

  ChipSpec resets(Register register, int... values) {
    for (int index = 0; index < values.length; index++) {
      resetValues.set(register, index, values[index]);
    }
    return this;
  }

  /** The mode for each value of {@link Register#ADDRESS_MODE}. */
  ChipSpec addressModes(AddressMode... modes) {
    addressModes = List.of(modes);
    return this;
  }

  /** The frames between scroll steps, for each value of {@link Register#SCROLL_INTERVAL}. */
  ChipSpec scrollIntervals(Integer... frames) {
    scrollIntervals = List.of(frames);
    return this;
  }

  /** Adds buses, with their minimum times in nanoseconds. */
  ChipSpec buses(Timing minimumNs, Bus... added) {
    for (Bus bus : added) {
      buses.put(bus, minimumNs);
    }
    return this;
  }

  /** The whole table, in the order of its opcodes. */
  ChipSpec commands(Command.Builder... rows) {
    for (Command.Builder row : rows) {
      Command command = row.build();
      if (!commands.isEmpty() && commands.get(commands.size() - 1).opcode() >= command.opcode()) {
        throw new IllegalArgumentException(command.name() + " is out of order");
      }
      commands.add(command);
      int mask = command.opcodeMask() | row.freeOpcodeBits();
      for (int bits = 0; bits <= mask; bits++) {
        byOpcode[command.opcode() | (bits & mask)] = command;
      }
    }
    return this;
  }

  ChipSpec quirks(Quirk... all) {
    quirks = Set.of(all);
    return this;
  }

  /** Other chips' opcodes that working drivers send to this one all the same (drivers). */
  ChipSpec oftenSent(Integer... opcodes) {
    oftenSent = Set.of(opcodes);
    return this;
  }

  /** The low bits of the status byte, by which drivers tell chips apart. */
  ChipSpec statusId(int id) {
    statusId = id;
    return this;
  }

  public int statusId() {
    return statusId;
  }

  ChipSpec shortestResetNs(int ns) {
    shortestResetNs = ns;
    return this;
  }

  public int shortestResetNs() {
    return shortestResetNs;
  }

  public boolean isOftenSent(int opcode) {
    return oftenSent.contains(opcode);
  }

  public Chip chip() {
    return chip;
  }

  public Geometry geometry() {
    return geometry;
  }

  public Oscillator oscillator() {
    return oscillator;
  }

  public Analogue analogue() {
    return analogue;
  }

  /** A fresh copy of the registers as RES# leaves them. */
  public Registers resetValues() {
    return resetValues.copy();
  }

  public List<Command> commands() {
    return Collections.unmodifiableList(commands);
  }

  public @Nullable Command command(int opcode) {
    return byOpcode[opcode];
  }

  /** The first command with a field that loads this register. */
  public Optional<Command> commandFor(Register register) {
    for (Command command : commands) {
      if (command.carries(register)) {
        return Optional.of(command);
      }
    }
    return Optional.empty();
  }

  /** Whether a command's field can change this register. */
  public boolean has(Register register) {
    return commandFor(register).isPresent();
  }

  public boolean has(Quirk quirk) {
    return quirks.contains(quirk);
  }

  public Set<Bus> buses() {
    return Collections.unmodifiableSet(buses.keySet());
  }

  /** The datasheet's minimum for an interval, or 0 where it gives none. */
  public int minimumNs(Bus bus, BusTiming timing) {
    Timing limits = buses.get(bus);
    return limits == null ? 0 : limits.minimumNs(timing);
  }

  public List<AddressMode> addressModes() {
    return addressModes;
  }

  public AddressMode addressMode(Registers registers) {
    return addressModes.get(registers.get(Register.ADDRESS_MODE));
  }

  public List<Integer> scrollIntervals() {
    return scrollIntervals;
  }
}
