package dev.oledemu.hardware.explain;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BANK_COLOUR;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTENT_BLANK;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.CONTENT_LEFT;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_START;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.DIM_CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;
import static dev.oledemu.hardware.spec.Register.DRAW_ROW;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FADE_MODE;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.FILL_COLOUR;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.GREY_TABLE;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.LOW_POWER;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.POWER_SAVE;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_SPEED;
import static dev.oledemu.hardware.spec.Register.REVERSE_COPY;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.ZOOM;

import dev.oledemu.hardware.chip.AddressPointer;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.hardware.drive.RowTiming;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Analogue;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Field;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;

/** Says in plain units what a command has just set. Each register that it loads gives a phrase. */
final class Meanings {
  private final Controller chip;
  private final Registers registers;
  private final Analogue analogue;

  private Meanings(Controller chip) {
    this.chip = chip;
    this.registers = chip.registers();
    this.analogue = chip.spec().analogue();
  }

  static String of(Command command, Controller chip) {
    Meanings meanings = new Meanings(chip);
    if (command.carries(SCROLL_INTERVAL)) {
      return meanings.scroll();
    }
    Set<String> phrases = new LinkedHashSet<>();
    for (Field field : command.fields()) {
      phrases.add(meanings.phrase(field.register(), field.index(), command));
    }
    phrases.remove("");
    return String.join(", ", phrases);
  }

  private String phrase(Register register, int index, Command command) {
    return switch (register.unit()) {
      case PORT -> addressing(register);
      case ROWS -> rows(register);
      case DRIVE -> drive(register, index, command);
      case NONE -> other(register, index, command);
    };
  }

  private String addressing(Register register) {
    AddressPointer pointer = chip.pointer();
    boolean transposed = pointer.mode() == AddressMode.SEG_PAGE;
    return switch (register) {
      case ADDRESS_MODE -> pointer.mode().label() + " addressing";
      case COLUMN_START ->
          Text.range(transposed ? "row" : "column", pointer.columnStart(), pointer.columnEnd());
      case PAGE_START ->
          Text.range(chip.spec().geometry().pageNoun(), pointer.pageStart(), pointer.pageEnd());
      case SEGMENT_REMAP ->
          chip.spec().geometry().transposed()
              ? either(register, "rows reversed", "rows in order")
              : "column 0 on SEG" + chip.port().segmentOf(0);
      case NIBBLE_REMAP -> either(register, "nibbles reversed", "");
      case BUS_WIDTH -> chip.port().lines() + " data lines";
      case COLOUR_REMAP -> either(register, "first colour on SA", "first colour on SC");
      case COLOUR_FORMAT -> chip.port().format().label();
      case COMMAND_LOCK -> either(register, "locked", "unlocked");
      default -> "";
    };
  }

  private String rows(Register register) {
    int value = registers.get(register);
    String line = chip.spec().geometry().lineNoun();
    return switch (register) {
      case MULTIPLEX -> Text.count(value + 1L, line) + ", " + frameRate();
      case START_LINE -> "RAM " + line + " " + value + " first";
      case DISPLAY_OFFSET -> "shift by " + Text.count(value, line);
      case COM_REVERSE -> either(register, "scan towards COM0", "scan from COM0");
      case COM_ALTERNATE -> either(register, "alternative COM pins", "sequential COM pins");
      case COM_SWAP -> either(register, "left and right swapped", "");
      case DUAL_COM -> either(register, "two COM pins a row", "");
      case PARTIAL_START -> "only " + Text.range("row", value, registers.get(Register.PARTIAL_END));
      case PARTIAL_END -> "";
      case ZOOM -> either(register, "each row twice", "no zoom");
      case FIXED_ROWS -> Text.count(value, "fixed row");
      default -> Text.count(value, "scrolled row");
    };
  }

  private String drive(Register register, int index, Command command) {
    RowTiming timing = chip.drive().timing();
    int value = registers.get(register, index);
    return switch (register) {
      case DIVIDE -> "divide by " + timing.divide();
      case OSCILLATOR -> Units.frequency(timing.foscHz()) + ", " + frameRate();
      case PHASE_1 -> "discharge " + Text.count(timing.phase1(), "clock");
      case PHASE_2 -> "pre-charge " + Text.count(timing.phase2(), "clock") + ", " + frameRate();
      case ENTIRE_ON -> either(register, "every pixel on", "show RAM");
      case INVERSE -> either(register, "inverse", "normal");
      case DISPLAY_MODE -> Readout.label(chip.drive().mode());
      case SEG_ALTERNATE -> either(register, "alternative SEG pins", "sequential SEG pins");
      case SEG_SWAP -> either(register, "left and right swapped", "");
      case CONTRAST, AREA_BRIGHTNESS ->
          (command.length() > 2 ? "ABC".charAt(index) + " " : "")
              + value
              + " of 255, "
              + microamps(analogue.current().microamps(value, registers));
      case DIM_CONTRAST -> "contrast " + values(register, chip.spec().geometry().channels(), 0);
      case DIM_AREA_BRIGHTNESS -> "area brightness " + value;
      case MASTER_CURRENT -> (value + 1) + "/16 of full current";
      case INTERNAL_IREF ->
          either(register, "internal", "external")
              + " IREF, "
              + microamps(analogue.current().irefMicroamps(registers));
      case CHARGE_PUMP ->
          either(
              register,
              analogue.pumpVolts().isEmpty()
                  ? "pump on"
                  : "pump on, " + Text.decimal(Readout.pumpVolts(chip), 1) + " V",
              "pump off");
      case AREA_COLOUR ->
          (DriveDecoder.areaColour(registers) ? "area colour, " : "monochrome, ") + frameRate();
      case LOOK_UP_TABLE ->
          "pulses of BANK0/A/B/C " + values(register, 4, 1) + " clocks, " + frameRate();
      case BANK_COLOUR -> "colours " + bankColours(index / 16 * 16);
      case GREY_TABLE, GREY_WIDTHS -> pulses(register, command) + ", " + frameRate();
      default -> "";
    };
  }

  private String other(Register register, int index, Command command) {
    int value = registers.get(register, index);
    return switch (register) {
      case COLUMN_LOW, COLUMN_HIGH -> "column " + chip.pointer().columnCounter();
      case PAGE -> "page " + value;
      case PUMP_MODE ->
          command.carries(Register.CHARGE_PUMP)
              ? ""
              : Text.decimal(analogue.pumpVolts().get(value), 1) + " V";
      case GPIO -> (command.carries(Register.GPIO_1) ? "GPIO0 " : "") + Readout.gpio(value);
      case GPIO_1 -> "GPIO1 " + Readout.gpio(value);
      case NEXT_GREY_WIDTHS -> pulses(register, command) + ", once they are enabled";
      case SET_UP_UNLOCKED -> either(register, "set-up unlocked", "set-up locked");
      case INTERNAL_VDD -> either(register, "internal VDD", "external VDD");
      case SECOND_PRECHARGE -> Text.count(value, "clock");
      case SECOND_PRECHARGE_ON -> either(register, "second pre-charge on", "no second pre-charge");
      case VCOMH -> ofVcc(analogue.vcomh().at(value));
      case PRECHARGE_LEVEL, DIM_PRECHARGE_LEVEL ->
          "pre-charge to " + ofVcc(analogue.prechargeOfVcc(value, registers));
      case PRECHARGE_SPEED -> value + " of 255";
      case VCC_SELECT -> either(register, "reserved value", "external VCC");
      case LOW_POWER -> DriveDecoder.lowPower(registers) ? "low power" : "normal power";
      case POWER_SAVE -> Readout.powerSave(registers) ? "power save on" : "power save off";
      case FADE_MODE -> fade();
      case CONTENT_LEFT -> contentScroll();
      case DRAW_COLUMN -> point(index, command);
      case LINE_COLOUR -> "colour C/B/A " + values(register, 3, 0);
      case FILL_COLOUR -> registers.isSet(FILL) ? "fill " + values(register, 3, 0) : "no fill";
      case FILL -> either(register, "fill rectangles", "no fill");
      case REVERSE_COPY -> either(register, "copy in reverse colours", "plain copy");
      default -> "";
    };
  }

  private String pulses(Register table, Command command) {
    return "pulses of "
        + registers.get(table, 0)
        + " to "
        + registers.get(table, command.parameters().size() - 1)
        + " clocks";
  }

  private String scroll() {
    List<String> phrases = new ArrayList<>();
    if (registers.isSet(SCROLL_COLUMNS)) {
      phrases.add(
          Text.range(
                  chip.spec().geometry().pageNoun(),
                  registers.get(SCROLL_PAGE_START),
                  registers.get(SCROLL_PAGE_END))
              + ", "
              + Text.range(
                  "column", registers.get(SCROLL_COLUMN_START), registers.get(SCROLL_COLUMN_END))
              + either(SCROLL_LEFT, " left by ", " right by ")
              + registers.get(SCROLL_COLUMNS));
    }
    if (registers.isSet(SCROLL_ROWS)) {
      phrases.add("up by " + Text.count(registers.get(SCROLL_ROWS), "row"));
    }
    phrases.add("every " + Text.count(chip.scroller().framesPerStep(), "frame"));
    return String.join(", ", phrases);
  }

  private String contentScroll() {
    return Text.range("page", registers.get(CONTENT_PAGE_START), registers.get(CONTENT_PAGE_END))
        + ", "
        + Text.range(
            "column", registers.get(CONTENT_COLUMN_START), registers.get(CONTENT_COLUMN_END))
        + either(CONTENT_LEFT, " left by 1", " right by 1")
        + either(CONTENT_BLANK, ", blank column in", ", wrapping");
  }

  private String fade() {
    String mode = chip.fader().mode();
    return mode.equals("off")
        ? mode
        : mode + ", a step every " + chip.fader().framesPerStep() + " frames";
  }

  private String point(int index, Command command) {
    if (index == 1) {
      return "";
    }
    String copied = command.action() == Action.COPY_WINDOW ? "copied to " : "";
    return index == 0 ? coordinates(0) + " to " + coordinates(1) : copied + coordinates(index);
  }

  private String coordinates(int index) {
    return "(" + registers.get(DRAW_COLUMN, index) + ", " + registers.get(DRAW_ROW, index) + ")";
  }

  private String bankColours(int firstBank) {
    StringBuilder colours = new StringBuilder();
    for (int bank = firstBank; bank < firstBank + 16; bank++) {
      colours.append("ABCD".charAt(registers.get(BANK_COLOUR, bank)));
    }
    return colours.toString();
  }

  private String values(Register register, int count, int added) {
    StringJoiner text = new StringJoiner("/");
    for (int index = 0; index < count; index++) {
      text.add(Integer.toString(registers.get(register, index) + added));
    }
    return text.toString();
  }

  private String either(Register register, String set, String clear) {
    return registers.isSet(register) ? set : clear;
  }

  private String frameRate() {
    return Text.decimal(chip.frameRateHz(), 1) + " frames/s";
  }

  private static String microamps(double value) {
    return Text.decimal(value, 1) + " uA";
  }

  private static String ofVcc(double share) {
    return Text.decimal(share, 2) + " x VCC";
  }
}
