package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GREY_WIDTHS;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;
import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE_ON;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.VSL;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.contrast;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.prechargePeriod;
import static dev.oledemu.hardware.spec.Rows.vcomh;
import static dev.oledemu.hardware.spec.Scrolling.activateSidewaysScroll;
import static dev.oledemu.hardware.spec.Scrolling.deactivateScroll;
import static dev.oledemu.hardware.spec.Scrolling.horizontalScroll;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * The SSD1327, from datasheet revision 1.8, Table 8-1, with the bus timing for 2.1 to 3.5 V.
 *
 * <p>The pre-charge and VCOMH levels, the second pre-charge, VSL, the regulator and the GPIO pin
 * are held but do not change the light.
 */
final class Ssd1327 {
  private static final String COLUMN = "**aaaaaa";
  private static final int LEVELS = 15;

  static final ChipSpec SPEC =
      new ChipSpec(
              Chip.SSD1327,
              new Geometry(64, 128, PixelFormat.GREY_PAIRS),
              new Oscillator(595_000, 0),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 32, 10, List.of()),
                  GreyRows.VCOMH_LEVELS,
                  Curve.through(0, 0.20, 5, 0.50, 7, 0.613),
                  List.of()))
          .commands(
              GreyRows.columns(0x15, COLUMN, 63).tolerates(0x7F),
              scrollSetup(0x26),
              deactivateScroll(0x2E).onlyRemark("RAM stays as it was rotated (assumed)."),
              activateSidewaysScroll(0x2F),
              GreyRows.rows(0x75),
              contrast(0x81),
              nop(0x84),
              nop(0x85),
              nop(0x86),
              remap(0xA0),
              GreyRows.startLine(0xA1),
              GreyRows.offset(0xA2).tolerates(0x80),
              GreyRows.displayMode(0xA4),
              GreyRows.multiplexRatio(0xA8, "*aaaaaaa"),
              command(0xAB, "Function Selection A").takes("0000000a", INTERNAL_VDD),
              displayOff(0xAE),
              GreyRows.displayOn(0xAF),
              prechargePeriod(0xB1, "bbbbaaaa")
                  .named("Set Phase Length")
                  .remark("The datasheet wants GS15 wider than both phases, which is not checked."),
              nop(0xB2),
              displayClock(0xB3).named("Set Front Clock Divider/Oscillator Frequency"),
              command(0xB5, "Set GPIO").takes("000000aa", GPIO),
              GreyRows.secondPrecharge(0xB6),
              GreyRows.greyTable(0xB8, LEVELS, "**aaaaaa", GREY_WIDTHS),
              GreyRows.linearGreyTable(0xB9),
              nop(0xBB),
              command(0xBC, "Set Pre-charge Voltage")
                  .takes("0000aaaa", PRECHARGE_LEVEL)
                  .remark("From 08 on it is VCOMH (datasheet).")
                  .remark(Rows.BETWEEN_LEVELS),
              vcomh(0xBE, "00000aaa").named("Set VCOMH").remark(Rows.BETWEEN_LEVELS),
              command(0xD5, "Function Selection B").takes("011000ba", VSL, SECOND_PRECHARGE_ON),
              commandLock(0xFD))
          .resets(CONTRAST, 0x7F)
          .resets(INTERNAL_VDD, 1)
          .resets(PHASE_1, 4)
          .resets(PHASE_2, 7)
          .resets(GPIO, 2)
          .resets(SECOND_PRECHARGE, 4)
          .resets(GREY_WIDTHS, GreyRows.linearWidths(LEVELS, 2))
          .resets(PRECHARGE_LEVEL, 5)
          .resets(VCOMH, 5)
          .resets(SCROLL_PAGE_END, 127)
          .rowFormula(RowFormula.linear(1, 2))
          .addressModes(AddressMode.HORIZONTAL, AddressMode.VERTICAL)
          .scrollIntervals(6, 32, 64, 256, 3, 4, 5, 2)
          .oftenSent(0x00, 0xD9)
          .shortestResetNs(2000)
          .displayOnDelayMs(200)
          .buses(Timing.ofI2c(), Bus.I2C)
          .buses(GreyRows.bus6800().min(BusTiming.DATA_HOLD, 20), Bus.PARALLEL_6800)
          .buses(
              GreyRows.bus8080()
                  .min(BusTiming.ADDRESS_SETUP, 18)
                  .min(BusTiming.DATA_SETUP, 14)
                  .min(BusTiming.DATA_HOLD, 20),
              Bus.PARALLEL_8080)
          .buses(GreyRows.spi(160), Bus.SPI4)
          .buses(GreyRows.spi(100).min(BusTiming.SELECT_HOLD, 19), Bus.SPI3);

  private Ssd1327() {}

  private static Command.Builder scrollSetup(int opcode) {
    return horizontalScroll(opcode)
        .takes("00000000")
        .takes("*aaaaaaa", SCROLL_PAGE_START)
        .takes("***00aaa", SCROLL_INTERVAL)
        .takes("*aaaaaaa", SCROLL_PAGE_END)
        .and(Scrolling.columns(COLUMN))
        .takes("00000000")
        .sets(SCROLL_COLUMNS, 1)
        .valid(Limit.ordered(SCROLL_PAGE_START, SCROLL_PAGE_END))
        .then(Action.SET_UP_SCROLL)
        .remark("A step is one SEG, as in the datasheet's figures; its text says a column.");
  }

  private static Command.Builder remap(int opcode) {
    return command(opcode, "Set Re-map")
        .takes("0e0d0cba", SEGMENT_REMAP, NIBBLE_REMAP, ADDRESS_MODE, COM_REVERSE, COM_ALTERNATE)
        .remark(
            "The column remap does not exchange the nibbles (datasheet). Both remaps act as data is"
                + " written (assumed).");
  }
}
