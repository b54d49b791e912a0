package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.ENTIRE_ON;
import static dev.oledemu.hardware.spec.Register.FADE_INTERVAL;
import static dev.oledemu.hardware.spec.Register.FADE_MODE;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.INVERSE;
import static dev.oledemu.hardware.spec.Register.IREF_LEVEL;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.ZOOM;

/**
 * The table rows that several chips have. Each takes its opcode, and the bit pattern where that
 * differs, so that a chip's table reads in the order of its datasheet.
 */
final class Rows {
  static final String BETWEEN_LEVELS = "Levels between the listed ones are on a line (assumed).";

  private static final String EVERY_MODE = "Works in every addressing mode (drivers).";
  private static final String WINDOW =
      "Sets the window and the pointer in every addressing mode (assumed).";

  private Rows() {}

  static Command.Builder lowerColumn(int opcode) {
    return command(opcode, "Set Lower Column Start Address")
        .opcodeBits(0x0F, COLUMN_LOW)
        .then(Action.MOVE_TO_COLUMN_LOW)
        .remark(EVERY_MODE);
  }

  static Command.Builder higherColumn(int opcode, int opcodeMask) {
    return command(opcode, "Set Higher Column Start Address")
        .opcodeBits(opcodeMask, COLUMN_HIGH)
        .then(Action.MOVE_TO_COLUMN_HIGH)
        .remark(EVERY_MODE);
  }

  static Command.Builder addressingMode(int opcode, String pattern) {
    return command(opcode, "Set Memory Addressing Mode")
        .takes(pattern, ADDRESS_MODE)
        .tolerates(0x10)
        .valid(Limit.range(ADDRESS_MODE, 0, 2))
        .remark("Leaves the pointer alone, and 11b acts as page mode (assumed).");
  }

  static Command.Builder columnWindow(int opcode, String pattern) {
    return command(opcode, "Set Column Address")
        .takes(pattern, COLUMN_START)
        .takes(pattern, COLUMN_END)
        .valid(Limit.ordered(COLUMN_START, COLUMN_END))
        .then(Action.MOVE_TO_COLUMN_START)
        .remark(WINDOW);
  }

  /** A window whose fields can name columns that the chip lacks. */
  static Command.Builder columnWindow(int opcode, String pattern, int lastColumn) {
    return columnWindow(opcode, pattern)
        .valid(Limit.range(COLUMN_START, 0, lastColumn), Limit.range(COLUMN_END, 0, lastColumn));
  }

  static Command.Builder pageWindow(int opcode, String pattern) {
    return command(opcode, "Set Page Address")
        .takes(pattern, PAGE_START)
        .takes(pattern, PAGE_END)
        .valid(Limit.ordered(PAGE_START, PAGE_END))
        .then(Action.MOVE_TO_PAGE_START)
        .remark(WINDOW);
  }

  static Command.Builder fade(int opcode) {
    return command(opcode, "Set Fade Out and Blinking")
        .takes("**aabbbb", FADE_MODE, FADE_INTERVAL)
        .valid(Limit.oneOf(FADE_MODE, 0, 2, 3).worded("bits 5 and 4 are not 01b"))
        .then(Action.RESTART_FADE)
        .remark("A fade has 16 equal steps, and starts again with each command (assumed).");
  }

  static Command.Builder startLine(int opcode) {
    return command(opcode, "Set Display Start Line").opcodeBits(0x3F, START_LINE);
  }

  static Command.Builder contrast(int opcode) {
    return command(opcode, "Set Contrast Control").takes("aaaaaaaa", CONTRAST);
  }

  static Command.Builder contrastFromOne(int opcode) {
    return contrast(opcode)
        .valid(
            Limit.that("contrast is 1 to 255", registers -> registers.isSet(CONTRAST)).onPaper());
  }

  static Command.Builder segmentRemap(int opcode) {
    return command(opcode, "Set Segment Re-map")
        .opcodeBits(0x01, SEGMENT_REMAP)
        .remark("Acts on data as it is written, not on what RAM holds (datasheet).");
  }

  static Command.Builder entireDisplayOn(int opcode) {
    return command(opcode, "Entire Display ON")
        .opcodeBits(0x01, ENTIRE_ON)
        .remark("A5h lights every pixel, also when the display is inverse (assumed).");
  }

  static Command.Builder inverseDisplay(int opcode) {
    return command(opcode, "Set Normal/Inverse Display").opcodeBits(0x01, INVERSE);
  }

  static Command.Builder multiplexRatio(int opcode, String pattern) {
    return command(opcode, "Set Multiplex Ratio")
        .takes(pattern, MULTIPLEX)
        .valid(Limit.range(MULTIPLEX, 15, 63).onPaper())
        .remark("Values below 15 work, and 0 parks the scan on one row (drivers).");
  }

  static Command.Builder displayOnDimmed(int opcode) {
    return command(opcode, "Set Display ON in Dim Mode")
        .sets(DISPLAY_ON, 1)
        .sets(DIM_MODE, 1)
        .then(Action.SWITCH_DISPLAY);
  }

  static Command.Builder masterConfiguration(int opcode) {
    return command(opcode, "Set Master Configuration")
        .takes("1000111a", VCC_SELECT)
        .valid(Limit.oneOf(VCC_SELECT, 0).worded("the value is 8E"))
        .remark("The value is held, and the panel is lit either way (assumed).");
  }

  static Command.Builder internalIref(int opcode) {
    return command(opcode, "Internal IREF Setting").takes("00ba0000", INTERNAL_IREF, IREF_LEVEL);
  }

  static Command.Builder displayOff(int opcode) {
    return command(opcode, "Set Display OFF").sets(DISPLAY_ON, 0).then(Action.SWITCH_DISPLAY);
  }

  static Command.Builder displayOn(int opcode) {
    return command(opcode, "Set Display ON")
        .sets(DISPLAY_ON, 1)
        .sets(DIM_MODE, 0)
        .then(Action.SWITCH_DISPLAY)
        .remark("The outputs stay dark for 100 ms (datasheet); traffic is accepted (drivers).");
  }

  static Command.Builder pageStart(int opcode) {
    return command(opcode, "Set Page Start Address")
        .opcodeBits(0x07, PAGE)
        .then(Action.MOVE_TO_PAGE)
        .remark(EVERY_MODE);
  }

  static Command.Builder comDirection(int opcode) {
    return command(opcode, "Set COM Output Scan Direction").opcodeBits(0x08, COM_REVERSE);
  }

  static Command.Builder displayOffset(int opcode) {
    return command(opcode, "Set Display Offset").takes("**aaaaaa", DISPLAY_OFFSET).tolerates(0x40);
  }

  static Command.Builder displayClock(int opcode) {
    return command(opcode, "Set Display Clock Divide Ratio/Oscillator Frequency")
        .takes("bbbbaaaa", DIVIDE, OSCILLATOR)
        .remark("The frequency at any setting but the reset one is assumed.");
  }

  static Command.Builder zoom(int opcode, String pattern) {
    return command(opcode, "Set Zoom In")
        .takes(pattern, ZOOM)
        .valid(
            Limit.that(
                "zoom has the alternative COM pin configuration",
                registers -> !registers.isSet(ZOOM) || registers.isSet(COM_ALTERNATE)))
        .remark("Scan line r shows RAM row r/2 + start line (reported).");
  }

  /** In the pattern, a is phase 1, the discharge, and b is phase 2, the pre-charge. */
  static Command.Builder prechargePeriod(int opcode, String pattern) {
    return command(opcode, "Set Pre-charge Period")
        .takes(pattern, PHASE_1, PHASE_2)
        .valid(Limit.range(PHASE_1, 1, 15), Limit.range(PHASE_2, 1, 15))
        .remark("A period of 0 takes no clocks (assumed).");
  }

  static Command.Builder comPins(int opcode) {
    return command(opcode, "Set COM Pins Hardware Configuration")
        .takes("00ba0010", COM_ALTERNATE, COM_SWAP);
  }

  static Command.Builder vcomh(int opcode, String pattern) {
    return command(opcode, "Set VCOMH Deselect Level").takes(pattern, VCOMH);
  }

  static Command.Builder nop(int opcode) {
    return command(opcode, "NOP");
  }

  static Command.Builder commandLock(int opcode) {
    return command(opcode, "Set Command Lock")
        .takes("00010a10", COMMAND_LOCK)
        .barredBy(Lock.NONE)
        .remark("A refused command still takes its parameters (assumed).");
  }
}
