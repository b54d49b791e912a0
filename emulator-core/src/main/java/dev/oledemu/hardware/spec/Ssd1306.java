package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.addressingMode;
import static dev.oledemu.hardware.spec.Rows.columnWindow;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.comPins;
import static dev.oledemu.hardware.spec.Rows.contrast;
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
 * The SSD1306, from datasheet revision 1.4, Table 9-1.
 *
 * <p>Real parts also have the column window of 26h/27h, content scroll and the internal IREF of the
 * SSD1315 (reported), so these are emulated. Pre-charge and VCOMH levels are held but do not change
 * the light.
 */
final class Ssd1306 {
  private static final String AS_SSD1315 = "Not in the datasheet; as on the SSD1315 (reported).";
  private static final Limit VCOMH_CODES =
      Limit.oneOf(VCOMH, 0, 2, 3).worded("the value is 00, 20 or 30").onPaper();
  private static final String OTHER_VCOMH_CODES =
      "Other codes are on the same line, up to the rating of 0.9 x VCC (assumed).";

  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1306,
              128,
              new Oscillator(370_000, 8),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 8, 12.5, List.of(19.0, 30.0)),
                  Curve.through(0, 0.65, 4, 0.89, 5, 0.9, 7, 0.9),
                  List.of(7.5)))
          .commands(
              lowerColumn(0x00),
              higherColumn(0x10, 0x0F)
                  .remark("The counter has 7 bits, so 18h acts as 10h (assumed)."),
              addressingMode(0x20, "******aa"),
              columnWindow(0x21, "*aaaaaaa"),
              pageWindow(0x22, "*****aaa"),
              fade(0x23),
              horizontal(0x26),
              diagonal(0x29),
              diagonal(0x2A),
              sixByteContentScroll(0x2C).remark(AS_SSD1315),
              deactivateScroll(0x2E),
              activateScroll(0x2F),
              startLine(0x40),
              contrast(0x81),
              command(0x8D, "Charge Pump Setting").takes("**010a00", CHARGE_PUMP),
              segmentRemap(0xA0),
              verticalScrollArea(0xA3, "**aaaaaa", "*aaaaaaa"),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa"),
              internalIref(0xAD).remark(AS_SSD1315),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5),
              zoom(0xD6, "0000000a"),
              prechargePeriod(0xD9, "bbbbaaaa"),
              comPins(0xDA),
              vcomh(0xDB, "0aaa0000").valid(VCOMH_CODES).remark(OTHER_VCOMH_CODES),
              nop(0xE3))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 50 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 2)
          .scrollIntervals(5, 64, 128, 256, 3, 4, 25, 2)
          .buses(
              Timing.of6800(300)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 7)
                  .min(ADDRESS_SETUP, 5)
                  .min(READ_PULSE, 120),
              Bus.PARALLEL_6800)
          .buses(
              Timing.of8080(300).min(DATA_SETUP, 40).min(DATA_HOLD, 7).min(READ_PULSE, 120),
              Bus.PARALLEL_8080)
          .buses(
              Timing.cycle(100)
                  .min(CLOCK_LOW, 20)
                  .min(CLOCK_HIGH, 20)
                  .min(DATA_SETUP, 15)
                  .min(DATA_HOLD, 15)
                  .min(ADDRESS_SETUP, 15)
                  .min(ADDRESS_HOLD, 15)
                  .min(SELECT_SETUP, 20)
                  .min(SELECT_HOLD, 10),
              Bus.SPI4,
              Bus.SPI3);

  private Ssd1306() {}

  private static Command.Builder horizontal(int opcode) {
    return horizontalScroll(opcode)
        .takes("00000000")
        .sets(SCROLL_COLUMNS, 1)
        .and(Scrolling.pagesAndInterval("*****aaa"))
        .and(Scrolling.columns("*aaaaaaa"))
        .remark("The last two bytes, dummies in the datasheet, are a column window (reported).");
  }

  private static Command.Builder diagonal(int opcode) {
    return diagonalScroll(opcode)
        .takes("00000000")
        .and(Scrolling.pagesAndInterval("*****aaa"))
        .takes("**aaaaaa", SCROLL_ROWS)
        .sets(SCROLL_COLUMNS, 1)
        .sets(SCROLL_COLUMN_START, 0)
        .sets(SCROLL_COLUMN_END, 127);
  }
}
