package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.PUMP_MODE;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.addressingMode;
import static dev.oledemu.hardware.spec.Rows.columnWindow;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.comPins;
import static dev.oledemu.hardware.spec.Rows.contrastFromOne;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.displayOffset;
import static dev.oledemu.hardware.spec.Rows.displayOn;
import static dev.oledemu.hardware.spec.Rows.entireDisplayOn;
import static dev.oledemu.hardware.spec.Rows.fade;
import static dev.oledemu.hardware.spec.Rows.higherColumn;
import static dev.oledemu.hardware.spec.Rows.internalIref;
import static dev.oledemu.hardware.spec.Rows.inverseDisplay;
import static dev.oledemu.hardware.spec.Rows.lowerColumn;
import static dev.oledemu.hardware.spec.Rows.multiplexRatio;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.pageStart;
import static dev.oledemu.hardware.spec.Rows.pageWindow;
import static dev.oledemu.hardware.spec.Rows.prechargePeriod;
import static dev.oledemu.hardware.spec.Rows.segmentRemap;
import static dev.oledemu.hardware.spec.Rows.startLine;
import static dev.oledemu.hardware.spec.Rows.vcomh;
import static dev.oledemu.hardware.spec.Rows.zoom;
import static dev.oledemu.hardware.spec.Scrolling.activateScroll;
import static dev.oledemu.hardware.spec.Scrolling.deactivateScroll;
import static dev.oledemu.hardware.spec.Scrolling.diagonalScroll;
import static dev.oledemu.hardware.spec.Scrolling.horizontalScroll;
import static dev.oledemu.hardware.spec.Scrolling.sixByteContentScroll;
import static dev.oledemu.hardware.spec.Scrolling.verticalScrollArea;
import static dev.oledemu.model.BusTiming.ADDRESS_HOLD;
import static dev.oledemu.model.BusTiming.ADDRESS_SETUP;
import static dev.oledemu.model.BusTiming.CLOCK_HIGH;
import static dev.oledemu.model.BusTiming.CLOCK_LOW;
import static dev.oledemu.model.BusTiming.DATA_HOLD;
import static dev.oledemu.model.BusTiming.DATA_SETUP;
import static dev.oledemu.model.BusTiming.READ_PULSE;
import static dev.oledemu.model.BusTiming.SELECT_HOLD;
import static dev.oledemu.model.BusTiming.SELECT_SETUP;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * The SSD1315, from datasheet revision 1.0, Table 1-1 of the command appendix.
 *
 * <p>Its text makes K = 2 + 2 + 99, but its table counts each phase step as two clocks. The table
 * is followed, with a drive of 95 clocks to give the stated K of 103. Pre-charge and VCOMH levels
 * and the pump's voltage are held but do not change the light.
 */
final class Ssd1315 {
  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1315,
              128,
              new Oscillator(688_000, 8),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 32, 1, 30, List.of(19.0, 30.0)),
                  Curve.through(0, 0.65, 3, 0.83),
                  List.of(7.5, 7.5, 8.5, 9.0)))
          .commands(
              lowerColumn(0x00),
              higherColumn(0x10, 0x07),
              addressingMode(0x20, "000000aa"),
              columnWindow(0x21, "*aaaaaaa"),
              pageWindow(0x22, "00000aaa"),
              fade(0x23),
              horizontal(0x26),
              diagonal(0x29),
              diagonal(0x2A),
              sixByteContentScroll(0x2C),
              deactivateScroll(0x2E),
              activateScroll(0x2F),
              startLine(0x40),
              contrastFromOne(0x81),
              chargePump(0x8D),
              segmentRemap(0xA0),
              verticalScrollArea(0xA3, "00aaaaaa", "0aaaaaaa"),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa"),
              internalIref(0xAD),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5),
              zoom(0xD6, "*******a"),
              prechargePeriod(0xD9, "bbbbaaaa"),
              comPins(0xDA),
              vcomh(0xDB, "00aa0000"),
              nop(0xE3))
          .rowFormula(RowFormula.linear(2, 0))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 95 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 2)
          .scrollIntervals(6, 32, 64, 128, 3, 4, 5, 2)
          .buses(
              Timing.of6800(300)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 20)
                  .min(ADDRESS_SETUP, 5)
                  .min(READ_PULSE, 180),
              Bus.PARALLEL_6800)
          .buses(
              Timing.of8080(300).min(DATA_SETUP, 40).min(DATA_HOLD, 20).min(READ_PULSE, 180),
              Bus.PARALLEL_8080)
          .buses(
              Timing.cycle(100)
                  .min(CLOCK_LOW, 30)
                  .min(CLOCK_HIGH, 30)
                  .min(DATA_SETUP, 15)
                  .min(DATA_HOLD, 25)
                  .min(ADDRESS_SETUP, 15)
                  .min(ADDRESS_HOLD, 15)
                  .min(SELECT_SETUP, 20)
                  .min(SELECT_HOLD, 20),
              Bus.SPI4,
              Bus.SPI3);

  private Ssd1315() {}

  private static Command.Builder horizontal(int opcode) {
    return horizontalScroll(opcode)
        .takes("00000000")
        .sets(SCROLL_COLUMNS, 1)
        .and(Scrolling.pagesAndInterval("00000aaa"))
        .and(Scrolling.columns("0aaaaaaa"));
  }

  private static Command.Builder diagonal(int opcode) {
    return diagonalScroll(opcode)
        .takes("0000000a", SCROLL_COLUMNS)
        .and(Scrolling.pagesAndInterval("00000aaa"))
        .takes("00aaaaaa", SCROLL_ROWS)
        .and(Scrolling.columns("0aaaaaaa"));
  }

  private static Command.Builder chargePump(int opcode) {
    return command(opcode, "Charge Pump Setting")
        .takes("b0010a0b", CHARGE_PUMP, PUMP_MODE)
        .valid(Limit.oneOf(PUMP_MODE, 0, 2, 3).worded("the mode is that of 14, 94 or 95"))
        .remark("The unlisted mode gives 7.5 V (assumed).");
  }
}
