package dev.oledemu.spec;

import static dev.oledemu.model.BusTiming.ADDRESS_HOLD;
import static dev.oledemu.model.BusTiming.ADDRESS_SETUP;
import static dev.oledemu.model.BusTiming.CLOCK_HIGH;
import static dev.oledemu.model.BusTiming.CLOCK_LOW;
import static dev.oledemu.model.BusTiming.DATA_HOLD;
import static dev.oledemu.model.BusTiming.DATA_SETUP;
import static dev.oledemu.model.BusTiming.READ_PULSE;
import static dev.oledemu.model.BusTiming.SELECT_HOLD;
import static dev.oledemu.model.BusTiming.SELECT_SETUP;
import static dev.oledemu.spec.Command.command;
import static dev.oledemu.spec.Register.COM_ALTERNATE;
import static dev.oledemu.spec.Register.CONTRAST;
import static dev.oledemu.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.spec.Register.SCROLL_ROWS;
import static dev.oledemu.spec.Register.VCOMH;
import static dev.oledemu.spec.Rows.addressingMode;
import static dev.oledemu.spec.Rows.columnWindow;
import static dev.oledemu.spec.Rows.comDirection;
import static dev.oledemu.spec.Rows.comPins;
import static dev.oledemu.spec.Rows.commandLock;
import static dev.oledemu.spec.Rows.contrast;
import static dev.oledemu.spec.Rows.displayClock;
import static dev.oledemu.spec.Rows.displayOff;
import static dev.oledemu.spec.Rows.displayOffset;
import static dev.oledemu.spec.Rows.displayOn;
import static dev.oledemu.spec.Rows.entireDisplayOn;
import static dev.oledemu.spec.Rows.higherColumn;
import static dev.oledemu.spec.Rows.inverseDisplay;
import static dev.oledemu.spec.Rows.lowerColumn;
import static dev.oledemu.spec.Rows.multiplexRatio;
import static dev.oledemu.spec.Rows.nop;
import static dev.oledemu.spec.Rows.pageStart;
import static dev.oledemu.spec.Rows.pageWindow;
import static dev.oledemu.spec.Rows.prechargePeriod;
import static dev.oledemu.spec.Rows.segmentRemap;
import static dev.oledemu.spec.Rows.startLine;
import static dev.oledemu.spec.Rows.vcomh;
import static dev.oledemu.spec.Scrolling.activateScroll;
import static dev.oledemu.spec.Scrolling.contentScroll;
import static dev.oledemu.spec.Scrolling.deactivateScroll;
import static dev.oledemu.spec.Scrolling.diagonalScroll;
import static dev.oledemu.spec.Scrolling.horizontalScroll;
import static dev.oledemu.spec.Scrolling.verticalScrollArea;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * The SSD1309, from datasheet revision 1.1, Tables 9-1 to 9-5.
 *
 * <p>It has no charge pump. Pre-charge and VCOMH levels and the GPIO pin are held but do not change
 * the light.
 */
final class Ssd1309 {
  private static final String PAGE_BITS = "*****aaa";
  private static final String COLUMN_BITS = "aaaaaaaa";
  private static final String ANY_MODE = "Works in every addressing mode (assumed).";

  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1309,
              128,
              new Oscillator(450_000, 7, 1),
              new Analogue(
                  new Analogue.SegmentCurrent(1, 8, 1, 10, List.of()),
                  Curve.through(0, 0.64, 13, 0.78, 15, 0.84),
                  List.of()))
          .commands(
              lowerColumn(0x00).onlyRemark(ANY_MODE),
              higherColumn(0x10, 0x0F).onlyRemark(ANY_MODE),
              addressingMode(0x20, "******aa"),
              columnWindow(0x21, COLUMN_BITS, 127),
              pageWindow(0x22, PAGE_BITS),
              horizontal(0x26),
              diagonal(0x29),
              diagonal(0x2A),
              content(0x2C),
              deactivateScroll(0x2E),
              activateScroll(0x2F),
              startLine(0x40),
              contrast(0x81),
              segmentRemap(0xA0),
              verticalScrollArea(0xA3, "**aaaaaa", "*aaaaaaa"),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa"),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0).onlyRemark(ANY_MODE),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5),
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
        .and(Scrolling.columns(COLUMN_BITS));
  }

  private static Command.Builder diagonal(int opcode) {
    return diagonalScroll(opcode)
        .takes("*******a", SCROLL_COLUMNS)
        .and(Scrolling.pagesAndInterval(PAGE_BITS))
        .takes("**aaaaaa", SCROLL_ROWS)
        .and(Scrolling.columns(COLUMN_BITS));
  }

  private static Command.Builder content(int opcode) {
    return contentScroll(opcode, PAGE_BITS)
        .takes("00000000")
        .and(Scrolling.contentColumns(COLUMN_BITS))
        .onlyRemark(
            "Acts when the frame ends. The incoming column is blank for a third parameter of 01, and wraps for 00 (both assumed, as on the SSD1306).");
  }
}
