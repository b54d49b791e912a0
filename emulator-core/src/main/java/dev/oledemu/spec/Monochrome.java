package dev.oledemu.spec;

import static dev.oledemu.model.BusTiming.DATA_HOLD;
import static dev.oledemu.model.BusTiming.DATA_SETUP;
import static dev.oledemu.model.BusTiming.IDLE;
import static dev.oledemu.model.BusTiming.START_HOLD;
import static dev.oledemu.model.BusTiming.START_SETUP;
import static dev.oledemu.model.BusTiming.STOP_SETUP;
import static dev.oledemu.spec.Action.MOVE_TO_COLUMN_HIGH;
import static dev.oledemu.spec.Action.MOVE_TO_COLUMN_LOW;
import static dev.oledemu.spec.Action.MOVE_TO_PAGE;
import static dev.oledemu.spec.Action.RESTART_FADE;
import static dev.oledemu.spec.Command.command;
import static dev.oledemu.spec.Register.ADDRESS_MODE;
import static dev.oledemu.spec.Register.COLUMN_HIGH;
import static dev.oledemu.spec.Register.COLUMN_LOW;
import static dev.oledemu.spec.Register.COM_ALTERNATE;
import static dev.oledemu.spec.Register.COM_REVERSE;
import static dev.oledemu.spec.Register.COM_SWAP;
import static dev.oledemu.spec.Register.CONTRAST;
import static dev.oledemu.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.spec.Register.ENTIRE_ON;
import static dev.oledemu.spec.Register.FADE_INTERVAL;
import static dev.oledemu.spec.Register.FADE_MODE;
import static dev.oledemu.spec.Register.INTERNAL_IREF;
import static dev.oledemu.spec.Register.INVERSE;
import static dev.oledemu.spec.Register.IREF_LEVEL;
import static dev.oledemu.spec.Register.PAGE;
import static dev.oledemu.spec.Register.PHASE_1;
import static dev.oledemu.spec.Register.PHASE_2;
import static dev.oledemu.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.spec.Register.START_LINE;
import static dev.oledemu.spec.Register.ZOOM;

import dev.oledemu.drive.Geometry;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;

/** The table rows that the monochrome chips have in common. */
final class Monochrome {
  /** The fast-mode limits, which all four datasheets give. */
  static final Timing I2C_MINIMUM_NS =
      Timing.cycle(2500)
          .min(DATA_SETUP, 100)
          .min(DATA_HOLD, 300)
          .min(START_HOLD, 600)
          .min(START_SETUP, 600)
          .min(STOP_SETUP, 600)
          .min(IDLE, 1300);

  private static final String EVERY_MODE = "Works in every addressing mode (drivers).";

  private Monochrome() {}

  /** A chip with the commands and reset values that are alike on all four. */
  static ChipSpec chip(Chip chip, int columns, Oscillator oscillator, Analogue analogue) {
    return new ChipSpec(chip, new Geometry(columns, false), oscillator, analogue)
        .resets(ADDRESS_MODE, 2)
        .resets(PHASE_1, 2)
        .resets(PHASE_2, 2)
        .buses(I2C_MINIMUM_NS, Bus.I2C)
        .commands(
            command(0x00, "Set Lower Column Start Address")
                .opcodeBits(0x0F, COLUMN_LOW)
                .then(MOVE_TO_COLUMN_LOW)
                .remark(EVERY_MODE),
            command(0x40, "Set Display Start Line").opcodeBits(0x3F, START_LINE),
            command(0xA0, "Set Segment Re-map")
                .opcodeBits(0x01, SEGMENT_REMAP)
                .remark("Acts on data as it is written, not on what RAM holds (datasheet)."),
            command(0xA4, "Entire Display ON")
                .opcodeBits(0x01, ENTIRE_ON)
                .remark("A5h lights every pixel, also when the display is inverse (assumed)."),
            command(0xA6, "Set Normal/Inverse Display").opcodeBits(0x01, INVERSE),
            Shared.multiplexRatio("**aaaaaa"),
            Shared.displayOff(),
            Shared.displayOn(),
            command(0xB0, "Set Page Start Address")
                .opcodeBits(0x07, PAGE)
                .then(MOVE_TO_PAGE)
                .remark(EVERY_MODE),
            command(0xC0, "Set COM Output Scan Direction").opcodeBits(0x08, COM_REVERSE),
            command(0xD3, "Set Display Offset").takes("**aaaaaa", DISPLAY_OFFSET).tolerates(0x40),
            Shared.displayClock(0xD5),
            Shared.phases(0xD9, "Set Pre-charge Period"),
            command(0xE3, "NOP"));
  }

  static Command.Builder higherColumn(int opcodeMask) {
    return command(0x10, "Set Higher Column Start Address")
        .opcodeBits(opcodeMask, COLUMN_HIGH)
        .then(MOVE_TO_COLUMN_HIGH)
        .remark(EVERY_MODE);
  }

  static Command.Builder addressingMode(String pattern) {
    return command(0x20, "Set Memory Addressing Mode")
        .takes(pattern, ADDRESS_MODE)
        .tolerates(0x10)
        .valid(Limit.range(ADDRESS_MODE, 0, 2))
        .remark("Leaves the pointer alone, and 11b acts as page mode (assumed).");
  }

  static Command.Builder contrast() {
    return command(0x81, "Set Contrast Control").takes("aaaaaaaa", CONTRAST);
  }

  static Limit contrastAboveZero() {
    return Limit.that("contrast is 1 to 255", registers -> registers.isSet(CONTRAST)).onPaper();
  }

  static Command.Builder comPins() {
    return command(0xDA, "Set COM Pins Hardware Configuration")
        .takes("00ba0010", COM_ALTERNATE, COM_SWAP);
  }

  static Command.Builder internalIref() {
    return command(0xAD, "Internal IREF Setting").takes("00ba0000", INTERNAL_IREF, IREF_LEVEL);
  }

  static Command.Builder fade() {
    return command(0x23, "Set Fade Out and Blinking")
        .takes("**aabbbb", FADE_MODE, FADE_INTERVAL)
        .valid(Limit.oneOf(FADE_MODE, 0, 2, 3).worded("bits 5 and 4 are not 01b"))
        .then(RESTART_FADE)
        .remark("A fade has 16 equal steps, and starts again with each command (assumed).");
  }

  static Command.Builder zoom(String pattern) {
    return command(0xD6, "Set Zoom In")
        .takes(pattern, ZOOM)
        .valid(
            Limit.that(
                "zoom has the alternative COM pin configuration",
                registers -> !registers.isSet(ZOOM) || registers.isSet(COM_ALTERNATE)))
        .remark("Scan line r shows RAM row r/2 + start line (reported).");
  }
}
