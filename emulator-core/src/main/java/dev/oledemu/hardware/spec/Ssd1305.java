package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.AREA_COLOUR;
import static dev.oledemu.hardware.spec.Register.BANK_COLOUR;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DIM_AREA_BRIGHTNESS;
import static dev.oledemu.hardware.spec.Register.DIM_CONTRAST;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.LOW_POWER;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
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
import static dev.oledemu.hardware.spec.Rows.displayOnDimmed;
import static dev.oledemu.hardware.spec.Rows.entireDisplayOn;
import static dev.oledemu.hardware.spec.Rows.higherColumn;
import static dev.oledemu.hardware.spec.Rows.inverseDisplay;
import static dev.oledemu.hardware.spec.Rows.lowerColumn;
import static dev.oledemu.hardware.spec.Rows.masterConfiguration;
import static dev.oledemu.hardware.spec.Rows.multiplexRatio;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.pageStart;
import static dev.oledemu.hardware.spec.Rows.pageWindow;
import static dev.oledemu.hardware.spec.Rows.prechargePeriod;
import static dev.oledemu.hardware.spec.Rows.segmentRemap;
import static dev.oledemu.hardware.spec.Rows.startLine;
import static dev.oledemu.hardware.spec.Rows.vcomh;
import static dev.oledemu.hardware.spec.Scrolling.activateScroll;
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
 * The SSD1305, from datasheet revision 2.0, Table 9-1.
 *
 * <p>Area colours differ only in pulse width; their hue is up to the glass. The VCOMH level and
 * low-power mode are held but do not change the light.
 */
final class Ssd1305 {
  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1305,
              132,
              new Oscillator(360_000, 7),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 32, 10, List.of()),
                  Curve.through(0, 0.43, 13, 0.77, 15, 0.83),
                  List.of()))
          .commands(
              lowerColumn(0x00),
              higherColumn(0x10, 0x0F),
              addressingMode(0x20, "******aa"),
              columnWindow(0x21, "aaaaaaaa", 131),
              pageWindow(0x22, "*****aaa"),
              scroll(horizontalScroll(0x26)),
              scroll(diagonalScroll(0x29)).takes("**aaaaaa", SCROLL_ROWS),
              scroll(diagonalScroll(0x2A)).takes("**aaaaaa", SCROLL_ROWS),
              deactivateScroll(0x2E),
              activateScroll(0x2F),
              startLine(0x40),
              contrast(0x81),
              command(0x82, "Set Brightness for Area Color Banks")
                  .takes("aaaaaaaa", AREA_BRIGHTNESS),
              lookUpTable(0x91),
              bankColours(0x92, "Set Bank Color of BANK1 to BANK16", 0),
              bankColours(0x93, "Set Bank Color of BANK17 to BANK32", 16),
              segmentRemap(0xA0),
              verticalScrollArea(0xA3, "**aaaaaa", "*aaaaaaa"),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa"),
              command(0xAA, "Reserved").remark("Does nothing (assumed)."),
              dimModeSetting(0xAB),
              displayOnDimmed(0xAC),
              masterConfiguration(0xAD),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5),
              areaColourAndLowPower(0xD8),
              prechargePeriod(0xD9, "bbbbaaaa"),
              comPins(0xDA),
              vcomh(0xDB, "00aaaa00").remark(Rows.BETWEEN_LEVELS),
              command(0xE0, "Enter Read Modify Write").then(Action.ENTER_READ_MODIFY_WRITE),
              nop(0xE3),
              command(0xEE, "Exit Read Modify Write").then(Action.EXIT_READ_MODIFY_WRITE))
          .resets(CONTRAST, 0x80)
          .resets(AREA_BRIGHTNESS, 0x80)
          // The datasheet gives no reset values for dim mode; these are assumed.
          .resets(DIM_CONTRAST, 0x80)
          .resets(DIM_AREA_BRIGHTNESS, 0x80)
          .resets(LOOK_UP_TABLE, 49, 63, 63, 63, 63)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 13)
          .oftenSent(0x8D)
          // The last code is invalid, and is assumed to act like the one before.
          .scrollIntervals(6, 32, 64, 128, 3, 4, 2, 2)
          .buses(
              Timing.of6800(300).min(DATA_SETUP, 40).min(DATA_HOLD, 7).min(READ_PULSE, 120),
              Bus.PARALLEL_6800)
          .buses(
              Timing.of8080(300).min(DATA_SETUP, 40).min(DATA_HOLD, 7).min(READ_PULSE, 120),
              Bus.PARALLEL_8080)
          .buses(
              Timing.cycle(250)
                  .min(CLOCK_LOW, 100)
                  .min(CLOCK_HIGH, 100)
                  .min(DATA_SETUP, 50)
                  .min(DATA_HOLD, 15)
                  .min(ADDRESS_SETUP, 150)
                  .min(ADDRESS_HOLD, 150)
                  .min(SELECT_SETUP, 120)
                  .min(SELECT_HOLD, 60),
              Bus.SPI4);

  private Ssd1305() {}

  private static Command.Builder scroll(Command.Builder setup) {
    return setup
        .takes("*****aaa", SCROLL_COLUMNS)
        .and(Scrolling.pagesAndInterval("*****aaa"))
        .valid(Limit.range(SCROLL_COLUMNS, 0, 4), Limit.range(SCROLL_INTERVAL, 0, 6));
  }

  private static Command.Builder lookUpTable(int opcode) {
    return command(opcode, "Set Look Up Table")
        .takes(4, "**aaaaaa", LOOK_UP_TABLE)
        .valid(Limit.range(LOOK_UP_TABLE, 31, 63));
  }

  private static Command.Builder bankColours(int opcode, String name, int firstBank) {
    return command(opcode, name)
        .from(BANK_COLOUR, firstBank)
        .takes(4, "ddccbbaa", BANK_COLOUR, BANK_COLOUR, BANK_COLOUR, BANK_COLOUR)
        .remark("Banks follow RAM pages and SEG pins, not the segment remap (assumed).");
  }

  private static Command.Builder dimModeSetting(int opcode) {
    return command(opcode, "Dim Mode Setting")
        .takes("****0000")
        .takes("aaaaaaaa", DIM_CONTRAST)
        .takes("aaaaaaaa", DIM_AREA_BRIGHTNESS);
  }

  private static Command.Builder areaColourAndLowPower(int opcode) {
    return command(opcode, "Set Area Color Mode and Low Power Display Mode")
        .takes("00aa0b0b", AREA_COLOUR, LOW_POWER)
        .valid(
            Limit.oneOf(AREA_COLOUR, 0, 3).worded("the high digit is 0 or 3"),
            Limit.oneOf(LOW_POWER, 0, 3).worded("the low digit is 0 or 5"))
        .remark("A mode needs both of its bits (assumed).");
  }
}
