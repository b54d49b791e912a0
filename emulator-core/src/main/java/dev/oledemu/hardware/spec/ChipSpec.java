package dev.oledemu.hardware.spec;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashSet;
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

  /** A second row for an opcode, which holds where the first parameter is as it draws it. */
  private final @Nullable Command[] secondRows = new Command[256];

  private final Map<Bus, Timing> buses = new EnumMap<>(Bus.class);
  private final Set<Quirk> quirks = EnumSet.noneOf(Quirk.class);
  private Set<Integer> oftenSent = Set.of();
  private int longestCommand;
  private int statusId;
  private int shortestResetNs = 3000;
  private int displayOnDelayMs = 100;
  private RowFormula rowFormula = RowFormula.linear(1, 0);
  private List<DisplayMode> displayModes =
      List.of(DisplayMode.NORMAL, DisplayMode.ALL_ON, DisplayMode.ALL_OFF, DisplayMode.INVERSE);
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
    resets(Register.MULTIPLEX, geometry.coms() - 1);
    resets(Register.SCROLL_AREA_ROWS, geometry.coms());
    resets(Register.OSCILLATOR, oscillator.resetSetting());
  }

  /** Starts with what the SSD1306 has in common with most monochrome chips, commands aside. */
  static ChipSpec monochrome(Chip chip, int columns, Oscillator oscillator, Analogue analogue) {
    return new ChipSpec(
            chip, new Geometry(columns, 64, PixelFormat.MONOCHROME), oscillator, analogue)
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
      case SH1107 -> Sh1107.SPEC;
      case SSD1322 -> Ssd1322.SPEC;
      case SSD1327 -> Ssd1327.SPEC;
      case SSD1351 -> Ssd1351.SPEC;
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

  /** The mode for each value of {@link Register#DISPLAY_MODE}. */
  ChipSpec displayModes(DisplayMode... modes) {
    displayModes = List.of(modes);
    return this;
  }

  ChipSpec rowFormula(RowFormula formula) {
    rowFormula = formula;
    return this;
  }

  public RowFormula rowFormula() {
    return rowFormula;
  }

  /** The datasheet's tAF, for which the outputs stay dark after display on. */
  ChipSpec displayOnDelayMs(int ms) {
    displayOnDelayMs = ms;
    return this;
  }

  public long displayOnDelayNs() {
    return displayOnDelayMs * 1_000_000L;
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
      if (!commands.isEmpty() && commands.get(commands.size() - 1).opcode() > command.opcode()) {
        throw new IllegalArgumentException(command.name() + " is out of order");
      }
      commands.add(command);
      longestCommand = Math.max(longestCommand, command.length());
      @Nullable Command[] table = byOpcode[command.opcode()] == null ? byOpcode : secondRows;
      int mask = command.opcodeMask() | row.freeOpcodeBits();
      for (int bits = 0; bits <= mask; bits++) {
        table[command.opcode() | (bits & mask)] = command;
      }
    }
    return this;
  }

  ChipSpec quirks(Quirk... all) {
    Collections.addAll(quirks, all);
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

  int longestCommand() {
    return longestCommand;
  }

  public List<Command> commands() {
    return Collections.unmodifiableList(commands);
  }

  public @Nullable Command command(int opcode) {
    return byOpcode[opcode];
  }

  /** The row for a command whose first parameter is known. */
  public @Nullable Command command(int opcode, int parameter) {
    Command second = secondRows[opcode];
    return second != null && second.parameters().get(0).matches(parameter)
        ? second
        : byOpcode[opcode];
  }

  /** The command that must come before data for RAM, on a chip that has one. */
  public List<Integer> encodeWriteRam() {
    return commands.stream()
        .filter(command -> command.action() == Action.WRITE_RAM)
        .map(Command::opcode)
        .toList();
  }

  /** Which of some commands' bytes go with D/C# high. */
  public BitSet dataLevels(List<Integer> bytes) {
    BitSet high = new BitSet();
    for (ParsedCommand command : parse(has(Quirk.PARAMETERS_AS_DATA) ? bytes : List.of())) {
      high.set(command.offset() + 1, command.end());
    }
    return high;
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

  /**
   * The commands that these bytes are to this chip. They are parsed only as far as they are read.
   */
  public Iterable<ParsedCommand> parse(List<Integer> bytes) {
    return () -> new CommandParser(this, bytes);
  }

  /**
   * The commands that load the wanted registers with these values. A register that the chip lacks
   * adds none.
   */
  public List<Integer> encode(Registers values, List<Register> wanted) {
    List<Integer> bytes = new ArrayList<>();
    Set<Integer> sent = new HashSet<>();
    for (Register register : wanted) {
      Command command = commandFor(register).orElse(null);
      command = command != null ? command : commandThatImplies(register, values.get(register));
      if (command != null && sent.add(command.opcode())) {
        for (int value : command.encode(values)) {
          bytes.add(value);
        }
      }
    }
    return bytes;
  }

  /** The command that gives one register a value, with its other fields as after a reset. */
  public List<Integer> encode(Register register, int value) {
    return encode(resetValues.with(register, value), List.of(register));
  }

  /** The three commands that move the pointer to a page and a column. */
  public List<Integer> encodeCursor(int column, int page) {
    List<Integer> bytes = encode(Register.PAGE, page);
    bytes.addAll(encodeColumn(column));
    return bytes;
  }

  /** The two commands that move the pointer to a column, the low half first. */
  public List<Integer> encodeColumn(int column) {
    return encode(
        resetValues
            .with(Register.COLUMN_LOW, column & 0x0F)
            .with(Register.COLUMN_HIGH, column >> 4),
        List.of(Register.COLUMN_LOW, Register.COLUMN_HIGH));
  }

  /**
   * The command whose opcode alone gives a register this value, and leaves the others as after a
   * reset.
   */
  private @Nullable Command commandThatImplies(Register register, int value) {
    for (Command command : commands) {
      boolean implies = command.sets(register);
      for (Command.Constant constant : command.constants()) {
        implies &=
            constant.value()
                == (constant.register() == register ? value : resetValues.get(constant.register()));
      }
      if (implies) {
        return command;
      }
    }
    return null;
  }

  /** Whether the two chips take the same bytes for a picture, so that drivers are carried over. */
  public boolean isRelatedTo(ChipSpec other) {
    return geometry.colour()
        ? other.geometry.colour()
        : other.geometry.format() == geometry.format();
  }

  /** The chips on which an opcode is a command: the related ones, or else any. */
  public List<ChipSpec> ownersOf(int opcode) {
    List<ChipSpec> owners = new ArrayList<>();
    List<ChipSpec> related = new ArrayList<>();
    for (Chip each : Chip.values()) {
      if (of(each).command(opcode) != null) {
        (isRelatedTo(of(each)) ? related : owners).add(of(each));
      }
    }
    return related.isEmpty() ? owners : related;
  }

  /** The highest value that a command's field can give a register, or -1 if the chip has none. */
  public int highest(Register register) {
    return commandFor(register).stream()
        .flatMap(command -> command.fields().stream())
        .filter(field -> field.register() == register)
        .mapToInt(field -> field.extract(0xFF))
        .max()
        .orElse(-1);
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

  public DisplayMode displayMode(Registers registers) {
    return displayModes.get(registers.get(Register.DISPLAY_MODE));
  }

  public List<Integer> scrollIntervals() {
    return scrollIntervals;
  }
}
