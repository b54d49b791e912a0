package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.COM_SWAP;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;
import static dev.oledemu.hardware.spec.Register.DRAW_ROW;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.FILL_COLOUR;
import static dev.oledemu.hardware.spec.Register.GREY_TABLE;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.POWER_SAVE;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_SPEED;
import static dev.oledemu.hardware.spec.Register.REVERSE_COPY;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROW_COUNT;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.columnWindow;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.displayOn;
import static dev.oledemu.hardware.spec.Rows.displayOnDimmed;
import static dev.oledemu.hardware.spec.Rows.masterConfiguration;
import static dev.oledemu.hardware.spec.Rows.multiplexRatio;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.pageWindow;
import static dev.oledemu.hardware.spec.Rows.prechargePeriod;
import static dev.oledemu.hardware.spec.Rows.vcomh;
import static dev.oledemu.hardware.spec.Scrolling.activateScroll;
import static dev.oledemu.hardware.spec.Scrolling.deactivateScroll;
import static dev.oledemu.model.BusTiming.ADDRESS_HOLD;
import static dev.oledemu.model.BusTiming.ADDRESS_SETUP;
import static dev.oledemu.model.BusTiming.CLOCK_HIGH;
import static dev.oledemu.model.BusTiming.CLOCK_LOW;
import static dev.oledemu.model.BusTiming.DATA_HOLD;
import static dev.oledemu.model.BusTiming.DATA_SETUP;
import static dev.oledemu.model.BusTiming.READ_PAUSE;
import static dev.oledemu.model.BusTiming.READ_PULSE;
import static dev.oledemu.model.BusTiming.SELECT_HOLD;
import static dev.oledemu.model.BusTiming.SELECT_SETUP;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The SSD1331, from datasheet revision 1.2, Table 10.
 *
 * <p>Drawing changes RAM at once, and only the checks see its busy time. The second pre-charge, the
 * pre-charge and VCOMH levels and power save mode are held but do not change the light.
 */
final class Ssd1331 {
  private static final String COLUMN = "*aaaaaaa";
  private static final String ROW = "**aaaaaa";
  private static final int GREY_ENTRIES = 32;
  private static final Limit SCROLLS_ALL_ROWS =
      Limit.that(
          "vertical scrolling has a multiplex ratio of 64",
          registers -> !registers.isSet(SCROLL_ROWS) || registers.get(MULTIPLEX) == 63);

  static final ChipSpec SPEC =
      new ChipSpec(
              Chip.SSD1331,
              new Geometry(96, 64, PixelFormat.RGB565),
              new Oscillator(890_000, 13),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 1, 10, List.of()),
                  Curve.through(0, 0.44, 8, 0.52, 16, 0.61, 24, 0.71, 31, 0.83),
                  Curve.through(0, 0.10, 31, 0.50),
                  List.of()))
          .commands(
              columnWindow(0x15, COLUMN, 95),
              drawLine(0x21),
              drawRectangle(0x22),
              copy(0x23),
              window(0x24, "Dim Window").then(Action.DIM_WINDOW),
              window(0x25, "Clear Window").then(Action.CLEAR_WINDOW),
              command(0x26, "Fill Enable/Disable").takes("***b000a", FILL, REVERSE_COPY),
              scrollSetup(0x27),
              deactivateScroll(0x2E),
              activateScroll(0x2F).valid(SCROLLS_ALL_ROWS),
              pageWindow(0x75, ROW).named("Set Row Address"),
              perColour(0x81, "Set Contrast", CONTRAST, 0),
              perColour(0x82, "Set Contrast", CONTRAST, 1),
              perColour(0x83, "Set Contrast", CONTRAST, 2),
              command(0x87, "Master Current Control").takes("0000aaaa", MASTER_CURRENT),
              perColour(0x8A, "Set Second Pre-charge Speed", PRECHARGE_SPEED, 0)
                  .remark(
                      "The datasheet wants 8Ah to 8Ch sent together; each works alone (assumed)."),
              perColour(0x8B, "Set Second Pre-charge Speed", PRECHARGE_SPEED, 1),
              perColour(0x8C, "Set Second Pre-charge Speed", PRECHARGE_SPEED, 2),
              remapAndColourDepth(0xA0),
              command(0xA1, "Set Display Start Line").takes("00aaaaaa", START_LINE),
              command(0xA2, "Set Display Offset").takes("00aaaaaa", DISPLAY_OFFSET),
              command(0xA4, "Set Display Mode").opcodeBits(0x03, DISPLAY_MODE),
              multiplexRatio(0xA8, "00aaaaaa"),
              dimModeSetting(0xAB),
              displayOnDimmed(0xAC),
              masterConfiguration(0xAD),
              displayOff(0xAE),
              displayOn(0xAF),
              powerSave(0xB0),
              prechargePeriod(0xB1, "bbbbaaaa").named("Phase 1 and 2 Period Adjustment"),
              displayClock(0xB3),
              greyTable(0xB8),
              command(0xB9, "Enable Linear Gray Scale Table").then(Action.RESET_GREY_TABLE),
              command(0xBB, "Set Pre-charge Level")
                  .takes("00aaaaa0", PRECHARGE_LEVEL)
                  .remark(Rows.BETWEEN_LEVELS),
              nop(0xBC),
              nop(0xBD),
              vcomh(0xBE, "00aaaaa0").named("Set VCOMH").remark(Rows.BETWEEN_LEVELS),
              nop(0xE3),
              commandLock(0xFD))
          .resets(CONTRAST, 0x80, 0x80, 0x80)
          // The datasheet gives no reset values for dim mode; these are assumed.
          .resets(DIM_CONTRAST, 0x80, 0x80, 0x80)
          .resets(DIM_PRECHARGE_LEVEL, 31)
          .resets(MASTER_CURRENT, 15)
          .resets(PRECHARGE_SPEED, -1, -1, -1)
          .resets(COLOUR_FORMAT, 1)
          .resets(VCC_SELECT, 1)
          .resets(POWER_SAVE, 0x1A)
          .resets(PHASE_1, 4)
          .resets(PHASE_2, 7)
          .resets(GREY_TABLE, linearGreyTable())
          .resets(PRECHARGE_LEVEL, 31)
          .resets(VCOMH, 31)
          .addressModes(AddressMode.HORIZONTAL, AddressMode.VERTICAL)
          .scrollIntervals(6, 10, 100, 200)
          .buses(
              Timing.of6800(130)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 10)
                  .min(ADDRESS_HOLD, 10)
                  .min(READ_PULSE, 100)
                  .min(READ_PAUSE, 100),
              Bus.PARALLEL_6800,
              Bus.PARALLEL_6800_9,
              Bus.PARALLEL_6800_16)
          .buses(
              Timing.of8080(130).min(DATA_SETUP, 40).min(DATA_HOLD, 10).min(READ_PULSE, 150),
              Bus.PARALLEL_8080,
              Bus.PARALLEL_8080_9,
              Bus.PARALLEL_8080_16)
          .buses(
              Timing.cycle(150)
                  .min(CLOCK_LOW, 75)
                  .min(CLOCK_HIGH, 75)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 40)
                  .min(ADDRESS_SETUP, 40)
                  .min(ADDRESS_HOLD, 40)
                  .min(SELECT_SETUP, 75)
                  .min(SELECT_HOLD, 60),
              Bus.SPI4);

  private Ssd1331() {}

  private static Command.Builder drawLine(int opcode) {
    return colour(window(opcode, "Draw Line"), LINE_COLOUR)
        .then(Action.DRAW_LINE)
        .remark("Bresenham with both ends drawn, in any direction (assumed).");
  }

  private static Command.Builder drawRectangle(int opcode) {
    return colour(colour(window(opcode, "Draw Rectangle"), LINE_COLOUR), FILL_COLOUR)
        .then(Action.DRAW_RECTANGLE);
  }

  private static Command.Builder copy(int opcode) {
    return window(opcode, "Copy")
        .takes(COLUMN, DRAW_COLUMN)
        .takes(ROW, DRAW_ROW)
        .then(Action.COPY_WINDOW)
        .remark("An overlapping copy is safe in every direction (drivers).");
  }

  private static Command.Builder scrollSetup(int opcode) {
    return command(opcode, "Continuous Horizontal and Vertical Scrolling Setup")
        .takes(COLUMN, SCROLL_COLUMNS)
        .takes(ROW, SCROLL_PAGE_START)
        .takes("*aaaaaaa", SCROLL_ROW_COUNT)
        .takes(ROW, SCROLL_ROWS)
        .takes("******aa", SCROLL_INTERVAL)
        .sets(SCROLL_LEFT, 1)
        .valid(
            Limit.range(SCROLL_COLUMNS, 0, 95),
            Limit.that(
                "the scrolled rows end by row 63",
                registers ->
                    registers.get(SCROLL_PAGE_START) + registers.get(SCROLL_ROW_COUNT) <= 64))
        .then(Action.SET_UP_ROW_SCROLL)
        .remark(
            "Moves left and up (datasheet), through the column remap and at any multiplex ratio (assumed).");
  }

  private static Command.Builder remapAndColourDepth(int opcode) {
    return command(opcode, "Remap and Color Depth Setting")
        .takes(
            "ggfedcba",
            ADDRESS_MODE,
            SEGMENT_REMAP,
            COLOUR_REMAP,
            COM_SWAP,
            COM_REVERSE,
            COM_ALTERNATE,
            COLOUR_FORMAT)
        .valid(Limit.range(COLOUR_FORMAT, 0, 2).worded("bits 7 and 6 are not both set"))
        .remark(
            "Column and colour order act as data is written (drivers), also on drawing"
                + " (assumed). Format 11b acts as 65k format 1 (assumed).");
  }

  private static Command.Builder dimModeSetting(int opcode) {
    return command(opcode, "Dim Mode Setting")
        .takes("00000000")
        .takes(3, "aaaaaaaa", DIM_CONTRAST)
        .takes("000aaaaa", DIM_PRECHARGE_LEVEL);
  }

  private static Command.Builder powerSave(int opcode) {
    return command(opcode, "Power Save Mode")
        .takes("aaaaaaaa", POWER_SAVE)
        .valid(Limit.oneOf(POWER_SAVE, 0x0B, 0x1A).worded("the value is 0B or 1A").onPaper());
  }

  private static Command.Builder greyTable(int opcode) {
    return command(opcode, "Set Gray Scale Table")
        .takes(GREY_ENTRIES, "*aaaaaaa", GREY_TABLE)
        .valid(
            Limit.range(GREY_TABLE, 1, 125),
            Limit.that("each width is at least 2 above the one before", Ssd1331::greyTableRises))
        .remark("No pulse outlasts that of GS63, which ends the row (assumed).");
  }

  private static Command.Builder perColour(int opcode, String name, Register register, int colour) {
    return command(opcode, name + " for Color " + "ABC".charAt(colour))
        .from(register, colour)
        .takes("aaaaaaaa", register);
  }

  private static Command.Builder window(int opcode, String name) {
    return command(opcode, name)
        .takes(COLUMN, DRAW_COLUMN)
        .takes(ROW, DRAW_ROW)
        .takes(COLUMN, DRAW_COLUMN)
        .takes(ROW, DRAW_ROW)
        .remark("Reversed corners are sorted, and what falls outside RAM is clipped (assumed).");
  }

  private static Command.Builder colour(Command.Builder drawing, Register colour) {
    return drawing.takes("**aaaaa*", colour).takes("**aaaaaa", colour).takes("**aaaaa*", colour);
  }

  private static int[] linearGreyTable() {
    return IntStream.range(0, GREY_ENTRIES).map(entry -> 4 * entry + 1).toArray();
  }

  private static boolean greyTableRises(Registers registers) {
    return IntStream.range(1, GREY_ENTRIES)
        .allMatch(i -> registers.get(GREY_TABLE, i) > registers.get(GREY_TABLE, i - 1) + 1);
  }
}
