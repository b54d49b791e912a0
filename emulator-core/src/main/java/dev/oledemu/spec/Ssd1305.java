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
import static dev.oledemu.spec.Register.AREA_BRIGHTNESS;
import static dev.oledemu.spec.Register.AREA_COLOUR;
import static dev.oledemu.spec.Register.BANK_COLOUR;
import static dev.oledemu.spec.Register.COLUMN_END;
import static dev.oledemu.spec.Register.COLUMN_START;
import static dev.oledemu.spec.Register.COM_ALTERNATE;
import static dev.oledemu.spec.Register.CONTRAST;
import static dev.oledemu.spec.Register.DIM_AREA_BRIGHTNESS;
import static dev.oledemu.spec.Register.DIM_CONTRAST;
import static dev.oledemu.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.spec.Register.LOW_POWER;
import static dev.oledemu.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.spec.Register.SCROLL_ROWS;
import static dev.oledemu.spec.Register.VCOMH;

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
      Monochrome.chip(
              Chip.SSD1305,
              132,
              new Oscillator(360_000, 7, 1),
              new Analogue(
                  new Analogue.SegmentCurrent(256, 32, 10, List.of()),
                  Curve.through(0, 0.43, 13, 0.77, 15, 0.83),
                  List.of()))
          .resets(CONTRAST, 0x80)
          .resets(AREA_BRIGHTNESS, 0x80)
          // The datasheet gives no reset values for dim mode; these are assumed.
          .resets(DIM_CONTRAST, 0x80)
          .resets(DIM_AREA_BRIGHTNESS, 0x80)
          .resets(LOOK_UP_TABLE, 49, 63, 63, 63, 63)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 13)
          .addressModes(
              AddressMode.HORIZONTAL, AddressMode.VERTICAL, AddressMode.PAGE, AddressMode.PAGE)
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
              Bus.SPI4)
          .commands(
              Monochrome.higherColumn(0x0F),
              Monochrome.addressingMode("******aa"),
              Shared.columnWindow(0x21, "Set Column Address", "aaaaaaaa")
                  .valid(Limit.range(COLUMN_START, 0, 131), Limit.range(COLUMN_END, 0, 131)),
              Shared.pageWindow(0x22, "Set Page Address", "*****aaa"),
              scroll(Scrolling.horizontal()),
              scroll(Scrolling.diagonal(false)).takes("**aaaaaa", SCROLL_ROWS),
              scroll(Scrolling.diagonal(true)).takes("**aaaaaa", SCROLL_ROWS),
              Shared.deactivateScroll(),
              Shared.activateScroll(),
              Monochrome.contrast(),
              command(0x82, "Set Brightness for Area Color Banks")
                  .takes("aaaaaaaa", AREA_BRIGHTNESS),
              command(0x91, "Set Look Up Table")
                  .takes(4, "**aaaaaa", LOOK_UP_TABLE)
                  .valid(Limit.range(LOOK_UP_TABLE, 31, 63)),
              bankColours(0x92, "Set Bank Color of BANK1 to BANK16", 0),
              bankColours(0x93, "Set Bank Color of BANK17 to BANK32", 16),
              Scrolling.verticalArea("**aaaaaa", "*aaaaaaa"),
              command(0xAA, "Reserved").remark("Does nothing (assumed)."),
              command(0xAB, "Dim Mode Setting")
                  .takes("****0000")
                  .takes("aaaaaaaa", DIM_CONTRAST)
                  .takes("aaaaaaaa", DIM_AREA_BRIGHTNESS),
              Shared.displayOnDimmed(),
              Shared.masterConfiguration(),
              command(0xD8, "Set Area Color Mode and Low Power Display Mode")
                  .takes("00aa0b0b", AREA_COLOUR, LOW_POWER)
                  .valid(
                      Limit.oneOf(AREA_COLOUR, 0, 3).worded("the high digit is 0 or 3"),
                      Limit.oneOf(LOW_POWER, 0, 3).worded("the low digit is 0 or 5"))
                  .remark("A mode needs both of its bits (assumed)."),
              Monochrome.comPins(),
              command(0xDB, "Set VCOMH Deselect Level")
                  .takes("00aaaa00", VCOMH)
                  .remark(Shared.BETWEEN_LEVELS),
              command(0xE0, "Enter Read Modify Write").then(Action.ENTER_READ_MODIFY_WRITE),
              command(0xEE, "Exit Read Modify Write").then(Action.EXIT_READ_MODIFY_WRITE));

  private Ssd1305() {}

  private static Command.Builder scroll(Command.Builder setup) {
    return Scrolling.pagesAndInterval(setup.takes("*****aaa", SCROLL_COLUMNS), "*****aaa")
        .valid(Limit.range(SCROLL_COLUMNS, 0, 4), Limit.range(SCROLL_INTERVAL, 0, 6));
  }

  private static Command.Builder bankColours(int opcode, String name, int firstBank) {
    return command(opcode, name)
        .from(BANK_COLOUR, firstBank)
        .takes(4, "ddccbbaa", BANK_COLOUR, BANK_COLOUR, BANK_COLOUR, BANK_COLOUR)
        .remark("Banks follow RAM pages and SEG pins, not the segment remap (assumed).");
  }
}
