package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GPIO_1;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import dev.oledemu.model.BusTiming;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The table rows that the chips with a width for every grey level have in common. */
final class GreyRows {
  /** The pattern of a 7-bit address, or count of rows. */
  static final String ADDRESS = "*aaaaaaa";

  /** VCOMH as a share of VCC. */
  static final Curve VCOMH_LEVELS = Curve.through(0, 0.72, 7, 0.86);

  /** The pre-charge voltage of the SSD1322 and SSD1351, as a share of VCC. */
  static final Curve PRECHARGE_LEVELS = Curve.through(0, 0.20, 31, 0.60);

  private static final String WINDOW = "Moves the pointer to the window's start (datasheet).";
  private static final int WIDEST_PULSE = 180;

  private GreyRows() {}

  static Command.Builder columns(int opcode, String pattern, int lastColumn) {
    return Rows.columnWindow(opcode, pattern, lastColumn).onlyRemark(WINDOW);
  }

  static Command.Builder rows(int opcode) {
    return Rows.pageWindow(opcode, ADDRESS).named("Set Row Address").onlyRemark(WINDOW);
  }

  static Command.Builder writeRam(int opcode) {
    return command(opcode, "Write RAM")
        .then(Action.WRITE_RAM)
        .remark(
            "Lasts until the next command (datasheet). The pointer stays, and other data is"
                + " dropped (assumed).");
  }

  static Command.Builder readRam(int opcode) {
    return command(opcode, "Read RAM")
        .then(Action.READ_RAM)
        .remark("Lasts until the next command (datasheet). Other reads move nothing (assumed).");
  }

  static Command.Builder startLine(int opcode) {
    return command(opcode, "Set Display Start Line").takes(ADDRESS, START_LINE);
  }

  static Command.Builder offset(int opcode) {
    return command(opcode, "Set Display Offset").takes(ADDRESS, DISPLAY_OFFSET);
  }

  static Command.Builder displayMode(int opcode) {
    return command(opcode, "Set Display Mode").opcodeBits(0x03, DISPLAY_MODE);
  }

  static Command.Builder multiplexRatio(int opcode, String pattern) {
    return command(opcode, "Set MUX Ratio")
        .takes(pattern, MULTIPLEX)
        .valid(Limit.range(MULTIPLEX, 15, 127).onPaper())
        .remark("Values below 15 work (assumed).");
  }

  static Command.Builder displayOn(int opcode) {
    return Rows.displayOn(opcode)
        .onlyRemark("The outputs stay dark for 200 ms (datasheet); traffic is accepted (drivers).");
  }

  /** The phases of a chip whose phase 1 is twice its setting plus one. */
  static Command.Builder doubledPhases(int opcode) {
    return command(opcode, "Set Phase Length")
        .takes("bbbbaaaa", PHASE_1, PHASE_2)
        .valid(Limit.range(PHASE_1, 2, 15).onPaper(), Limit.range(PHASE_2, 3, 15).onPaper())
        .remark("Lower values follow the same formula (assumed).");
  }

  static Command.Builder doublingClock(int opcode) {
    return Rows.displayClock(opcode)
        .named("Set Front Clock Divider/Oscillator Frequency")
        .valid(Limit.range(DIVIDE, 0, 10))
        .remark("A divider above 10 acts as 10 (assumed).");
  }

  static Command.Builder twoGpios(int opcode) {
    return command(opcode, "Set GPIO").takes("****bbaa", GPIO, GPIO_1);
  }

  static Command.Builder secondPrecharge(int opcode) {
    return command(opcode, "Set Second Pre-charge Period").takes("****aaaa", SECOND_PRECHARGE);
  }

  static Command.Builder masterCurrent(int opcode) {
    return command(opcode, "Master Contrast Current Control").takes("****aaaa", MASTER_CURRENT);
  }

  /** Takes a width for each level from GS1 on. */
  static Command.Builder greyTable(int opcode, int levels, String pattern, Register widths) {
    return command(opcode, "Set Gray Scale Table")
        .takes(levels, pattern, widths)
        .valid(
            Limit.that("no width is below the one before", rising(widths, levels, 0)),
            Limit.that("each width is above the one before", rising(widths, levels, 1)).onPaper())
        .remark("No pulse outlasts that of the top level (assumed).");
  }

  /** The same with widths of a whole byte. */
  static Command.Builder wideGreyTable(int opcode, int levels, Register widths) {
    return greyTable(opcode, levels, "aaaaaaaa", widths)
        .valid(Limit.range(widths, 0, WIDEST_PULSE).worded("no width is above 180").onPaper());
  }

  static Command.Builder linearGreyTable(int opcode) {
    return command(opcode, "Select Linear Gray Scale Table").then(Action.RESET_GREY_TABLE);
  }

  /** The widths after a reset: 0 for GS1, and so many clocks more for each level. */
  static int[] linearWidths(int levels, int step) {
    int[] widths = new int[levels];
    for (int level = 0; level < levels; level++) {
      widths[level] = level * step;
    }
    return widths;
  }

  private static Predicate<Registers> rising(Register widths, int levels, int least) {
    return registers ->
        IntStream.range(1, levels)
            .allMatch(i -> registers.get(widths, i) - registers.get(widths, i - 1) >= least);
  }

  /** The SPI timing that the three datasheets share, but for its cycle. */
  static Timing spi(int cycleNs) {
    return Timing.cycle(cycleNs)
        .min(BusTiming.CLOCK_LOW, 20)
        .min(BusTiming.CLOCK_HIGH, 20)
        .min(BusTiming.DATA_SETUP, 15)
        .min(BusTiming.DATA_HOLD, 15)
        .min(BusTiming.ADDRESS_SETUP, 15)
        .min(BusTiming.ADDRESS_HOLD, 15)
        .min(BusTiming.SELECT_SETUP, 20)
        .min(BusTiming.SELECT_HOLD, 10);
  }

  /** The same for the 6800 bus. */
  static Timing bus6800() {
    return Timing.of6800(300)
        .min(BusTiming.ADDRESS_SETUP, 10)
        .min(BusTiming.DATA_SETUP, 40)
        .min(BusTiming.DATA_HOLD, 7)
        .min(BusTiming.READ_PULSE, 120);
  }

  /** The same for the 8080 bus. */
  static Timing bus8080() {
    return Timing.of8080(300)
        .min(BusTiming.DATA_SETUP, 40)
        .min(BusTiming.DATA_HOLD, 7)
        .min(BusTiming.READ_PULSE, 150);
  }
}
