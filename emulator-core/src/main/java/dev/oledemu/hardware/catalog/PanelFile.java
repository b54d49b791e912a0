package dev.oledemu.hardware.catalog;

import dev.oledemu.hardware.drive.ComCode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import dev.oledemu.hardware.panel.Wiring;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Instruction;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .panel} format, in which the built-in panels are also written. */
public final class PanelFile {
  /** The longest file, in characters. */
  public static final int MAX_LENGTH = 64 * 1024;

  /** Text copied from a web page has no-break and zero-width spaces. */
  private static final Pattern BLANK = Pattern.compile("[\\h\\u200b\\ufeff\\x1a]");

  private static final int WHITE = 0xFFFFFF;
  private static final int MOST_ROWS = 128;

  private final String name;
  private long line;
  private @Nullable ChipSpec chip;
  private String remark = "";
  private List<Integer> segPins = List.of();
  private List<Integer> comPins = List.of();
  private boolean dualCom;
  private boolean paired;
  private final List<Integer> colours = new ArrayList<>(Collections.nCopies(MOST_ROWS, WHITE));
  private boolean bgr;
  private boolean externalVcc;
  private boolean irefResistor = true;
  private final Set<Bus> buses = EnumSet.noneOf(Bus.class);
  private final List<Integer> setup = new ArrayList<>();

  private PanelFile(String name) {
    this.name = name;
  }

  public static PanelSpec parse(String name, String text) throws BadInputException {
    PanelFile file = new PanelFile(name);
    for (String statement : BLANK.matcher(text).replaceAll(" ").lines().toList()) {
      file.line++;
      int comment = statement.indexOf('#');
      file.statement((comment < 0 ? statement : statement.substring(0, comment)).strip());
    }
    return file.finish();
  }

  private static List<String> words(String statement) {
    List<String> words = new ArrayList<>();
    for (String word : statement.replace(',', ' ').split(" ", -1)) {
      if (!word.isEmpty()) {
        words.add(word);
      }
    }
    return words;
  }

  private void statement(String text) throws BadInputException {
    List<String> words = words(text);
    if (words.isEmpty()) {
      return;
    }
    String keyword = words.get(0).toLowerCase(Locale.ROOT);
    List<String> values = words.subList(1, words.size());
    if (values.isEmpty()) {
      throw bad("'" + keyword + "' needs a value");
    }
    switch (keyword) {
      case "chip" -> chip(String.join(" ", values));
      case "remark" -> remark = text.substring(keyword.length()).strip();
      case "columns" -> pins(values, chip().geometry().transposed());
      case "rows" -> pins(values, !chip().geometry().transposed());
      case "colour", "color" -> colour(values);
      case "order" -> bgr = choice(values, "bgr", "rgb");
      case "vcc" ->
          externalVcc = choice(values, "external", "pump") || !chip().has(Register.CHARGE_PUMP);
      case "iref" -> irefResistor = choice(values, "resistor", "internal");
      case "buses" -> buses(values);
      case "setup" -> setup(values);
      default ->
          throw bad(
              "unknown statement '"
                  + keyword
                  + "'; use chip, columns, rows, colour, order, vcc, iref, buses, setup or remark");
    }
  }

  private PanelSpec finish() throws BadInputException {
    if (chip == null || segPins.isEmpty() || comPins.isEmpty()) {
      throw new BadInputException(name, "a panel needs 'chip', 'columns' and 'rows' statements");
    }
    Wiring.Grid pins =
        new Wiring.Grid(segPins, comPins, chip.geometry().transposed(), dualCom, paired ? 2 : 1);
    List<Integer> rowColours = List.copyOf(colours.subList(0, pins.height()));
    Wiring wiring = new Wiring(pins, rowColours, bgr, externalVcc, irefResistor);
    return new PanelSpec(name, remark, chip.chip(), wiring, buses, List.copyOf(setup));
  }

  private void chip(String id) throws BadInputException {
    Chip named = Chip.withId(id).orElse(null);
    if (named == null || chip != null) {
      throw bad(named == null ? Panels.unknownChip(id) : "the chip is already named");
    }
    chip = ChipSpec.of(named);
    externalVcc = !chip.has(Register.CHARGE_PUMP);
  }

  private ChipSpec chip() throws BadInputException {
    if (chip == null) {
      throw bad("name the chip first, as in 'chip ssd1306'");
    }
    return chip;
  }

  /**
   * Reads COM pins or SEG pins. A closing "split" makes the numbers indexes that go through the
   * odd/even rule, "dual" joins each COM pin to its twin, and "paired" gives a pixel two SEG pins.
   */
  private void pins(List<String> values, boolean coms) throws BadInputException {
    Geometry geometry = chip().geometry();
    String last = values.get(values.size() - 1).toLowerCase(Locale.ROOT);
    boolean split = last.equals("split");
    List<String> ranges =
        values.subList(
            0, values.size() - (split || last.equals("dual") || last.equals("paired") ? 1 : 0));
    if ((last.equals("dual") && !(coms && chip().has(Register.DUAL_COM)))
        || (last.equals("paired") && (coms || geometry.segmentsPerColumn() == 1))) {
      throw bad(
          "'dual' is for the rows of a chip with dual COM mode, and 'paired' for the columns of a grey chip");
    }
    if (coms) {
      dualCom = last.equals("dual");
      comPins = pins(ranges, split, dualCom ? ComCode.DUAL_DISTANCE : geometry.coms());
    } else {
      paired = last.equals("paired");
      segPins = pins(ranges, split, geometry.segPins());
      if (paired && segPins.size() % 2 != 0) {
        throw bad("paired columns need an even number of pins");
      }
    }
  }

  private List<Integer> pins(List<String> ranges, boolean split, int count)
      throws BadInputException {
    PinLayout layout = PinLayout.of(split, false);
    Set<Integer> pins = new LinkedHashSet<>();
    for (int index : numbers(ranges, count)) {
      if (!pins.add(layout.pin(index, count))) {
        throw bad(index + " is listed twice; a pin drives one row or column");
      }
    }
    return List.copyOf(pins);
  }

  private List<Integer> numbers(List<String> ranges, int count) throws BadInputException {
    List<Integer> numbers = new ArrayList<>();
    for (String range : ranges) {
      int dots = range.indexOf("..");
      int from = number(dots < 0 ? range : range.substring(0, dots), 10, count);
      int to = dots < 0 ? from : number(range.substring(dots + 2), 10, count);
      for (int i = 0; i <= Math.abs(to - from); i++) {
        numbers.add(from + i * Integer.signum(to - from));
      }
    }
    return numbers;
  }

  private void colour(List<String> values) throws BadInputException {
    int colour = number(values.get(0), 16, WHITE + 1);
    int count = chip == null ? MOST_ROWS : chip.geometry().rows();
    List<String> rows =
        values.size() > 1 ? values.subList(1, values.size()) : List.of("0.." + (count - 1));
    for (int row : numbers(rows, count)) {
      colours.set(row, colour);
    }
  }

  private void buses(List<String> ids) throws BadInputException {
    for (String id : ids) {
      Bus bus = Bus.withId(id).orElse(null);
      if (bus == null || !chip().buses().contains(bus)) {
        throw bad("the chip has no bus '" + id + "'; it has " + chip().buses());
      }
      buses.add(bus);
    }
  }

  private void setup(List<String> values) throws BadInputException {
    Instruction decoder = new Instruction(chip());
    for (String text : values) {
      int value = number(text, 16, 0x100);
      if (!decoder.accept(value)) {
        throw bad("'" + text + "' is not a command of this chip");
      }
      setup.add(value);
    }
    if (decoder.missing() > 0) {
      throw bad("the last command lacks a parameter");
    }
  }

  private boolean choice(List<String> values, String yes, String no) throws BadInputException {
    String value = String.join(" ", values);
    if (!value.equalsIgnoreCase(yes) && !value.equalsIgnoreCase(no)) {
      throw bad("'" + value + "' should be " + yes + " or " + no);
    }
    return value.equalsIgnoreCase(yes);
  }

  private int number(String text, int radix, int limit) throws BadInputException {
    boolean prefixed = radix == 16 && text.regionMatches(true, 0, "0x", 0, 2);
    int value;
    try {
      value = Integer.parseInt(prefixed ? text.substring(2) : text, radix);
    } catch (NumberFormatException e) {
      value = -1;
    }
    if (value < 0 || value >= limit) {
      String last = Integer.toString(limit - 1, radix).toUpperCase(Locale.ROOT);
      throw bad("'" + text + "' is not a number from 0 to " + last);
    }
    return value;
  }

  private BadInputException bad(String problem) {
    return new BadInputException(name, line, problem);
  }
}
