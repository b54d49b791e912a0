package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.addressingMode;
import static dev.oledemu.hardware.spec.Rows.columnWindow;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.comPins;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.contrast;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.displayOffset;
import static dev.oledemu.hardware.spec.Rows.displayOn;
import static dev.oledemu.hardware.spec.Rows.entireDisplayOn;
import static dev.oledemu.hardware.spec.Rows.higherColumn;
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
import static dev.oledemu.hardware.spec.Scrolling.activateScroll;
import static dev.oledemu.hardware.spec.Scrolling.contentScroll;
import static dev.oledemu.hardware.spec.Scrolling.deactivateScroll;
import static dev.oledemu.hardware.spec.Scrolling.diagonalScroll;
import static dev.oledemu.hardware.spec.Scrolling.horizontalScroll;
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
 * The SSD1309, from datasheet revision 1.1, Tables 9-1 to 9-5.
 *
 * <p>It has no charge pump. The VCOMH level and the GPIO pin are held but do not change the light.
 */
final class Ssd1309 {
  private static final String PAGE_BITS = "*****aaa";
  private static final String COLUMN_BITS = "aaaaaaaa";
  private static final String ANY_MODE = "Works in every addressing mode (assumed).";

  private static final String PAST_127 = "An end column past 127 is 127 (assumed).";

  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1309,
              128,
              new Oscillator(450_000, 7),
              new Analogue(
                  new Analogue.SegmentCurrent(1, 8, 1, 10, List.of()),
                  Curve.through(0, 0.64, 13, 0.78, 15, 0.84),
                  List.of()))
          .commands(
              lowerColumn(0x00).onlyRemark(ANY_MODE),
              higherColumn(0x10, 0x0F).onlyRemark(ANY_MODE),
              addressingMode(0x20, "******aa")
                  .onlyRemark(
                      "Leaves the pointer alone (reported). 11b acts as page mode (assumed)."),
              columnWindow(0x21, COLUMN_BITS, 127),
              pageWindow(0x22, PAGE_BITS),
              horizontal(0x26),
              diagonal(0x29),
              diagonal(0x2A),
              content(0x2C),
              deactivateScroll(0x2E)
                  .onlyRemark(
                      "RAM stays as it was rotated, and the vertical offset ends (assumed)."),
              activateScroll(0x2F),
              startLine(0x40),
              contrast(0x81),
              segmentRemap(0xA0),
              verticalScrollArea(0xA3, "**aaaaaa", "*aaaaaaa"),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa").onlyRemark("Values below 15 work (assumed)."),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0).onlyRemark(ANY_MODE),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5).remark("It resets to 7 in Table 9-5, and to 8 in the text."),
              prechargePeriod(0xD9, "bbbbaaaa"),
              comPins(0xDA),
              vcomh(0xDB, "00aaaa00").remark(Rows.BETWEEN_LEVELS),
              command(0xDC, "Set GPIO").takes("000000aa", Register.GPIO),
              nop(0xE3),
              commandLock(0xFD))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 65 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 13)
          .resets(Register.GPIO, 2)
          .scrollIntervals(5, 64, 128, 256, 2, 3, 4, 1)
          .buses(
              Timing.of6800(300)
                  .min(ADDRESS_SETUP, 20)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 20)
                  .min(READ_PULSE, 120),
              Bus.PARALLEL_6800)
          .buses(
              Timing.of8080(300)
                  .min(ADDRESS_SETUP, 20)
                  .min(DATA_SETUP, 40)
                  .min(DATA_HOLD, 15)
                  .min(READ_PULSE, 120),
              Bus.PARALLEL_8080)
          .buses(
              Timing.cycle(100)
                  .min(CLOCK_LOW, 50)
                  .min(CLOCK_HIGH, 50)
                  .min(DATA_SETUP, 15)
                  .min(DATA_HOLD, 15)
                  .min(ADDRESS_SETUP, 15)
                  .min(ADDRESS_HOLD, 15)
                  .min(SELECT_SETUP, 20)
                  .min(SELECT_HOLD, 50),
              Bus.SPI4,
              Bus.SPI3);

  private Ssd1309() {}

  private static Command.Builder horizontal(int opcode) {
    return horizontalScroll(opcode)
        .takes("00000000")
        .sets(SCROLL_COLUMNS, 1)
        .and(Scrolling.pagesAndInterval(PAGE_BITS))
        .takes("00000000")
        .and(Scrolling.columns(COLUMN_BITS))
        .remark(PAST_127);
  }

  private static Command.Builder diagonal(int opcode) {
    return diagonalScroll(opcode)
        .takes("*******a", SCROLL_COLUMNS)
        .and(Scrolling.pagesAndInterval(PAGE_BITS))
        .takes("**aaaaaa", SCROLL_ROWS)
        .and(Scrolling.columns(COLUMN_BITS))
        .onlyRemark("The vertical part moves the A3h area up, whatever the page range (assumed).")
        .remark(PAST_127);
  }

  private static Command.Builder content(int opcode) {
    return contentScroll(opcode, PAGE_BITS)
        .takes("00000000")
        .and(Scrolling.contentColumns(COLUMN_BITS))
        .valid(Limit.oneOf(Register.CONTENT_BLANK, 1).worded("the third parameter is 01"))
        .onlyRemark(
            "Acts when the frame ends, or at once while the display is off. The incoming column is blank, and wraps for a third parameter of 00 (all assumed, as on the SSD1306).");
  }
}
