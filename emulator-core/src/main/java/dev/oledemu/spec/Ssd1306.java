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
import static dev.oledemu.spec.Register.CHARGE_PUMP;
import static dev.oledemu.spec.Register.COM_ALTERNATE;
import static dev.oledemu.spec.Register.CONTRAST;
import static dev.oledemu.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.spec.Register.SCROLL_ROWS;
import static dev.oledemu.spec.Register.VCOMH;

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

  static final ChipSpec SPEC =
      Monochrome.chip(
              Chip.SSD1306,
              128,
              new Oscillator(370_000, 8, 1),
              new Analogue(
                  new Analogue.SegmentCurrent(256, 8, 12.5, List.of(19.0, 30.0)),
                  Curve.through(0, 0.65, 4, 0.89, 5, 0.9, 7, 0.9),
                  List.of(7.5)))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 50 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 2)
          .addressModes(
              AddressMode.HORIZONTAL, AddressMode.VERTICAL, AddressMode.PAGE, AddressMode.PAGE)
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
              Bus.SPI3)
          .commands(
              Monochrome.higherColumn(0x0F)
                  .remark("The counter has 7 bits, so 18h acts as 10h (assumed)."),
              Monochrome.addressingMode("******aa"),
              Shared.columnWindow(0x21, "Set Column Address", "*aaaaaaa"),
              Shared.pageWindow(0x22, "Set Page Address", "*****aaa"),
              Monochrome.fade(),
              horizontalScroll(),
              diagonalScroll(false),
              diagonalScroll(true),
              Scrolling.content().remark(AS_SSD1315),
              Shared.deactivateScroll(),
              Shared.activateScroll(),
              Monochrome.contrast(),
              command(0x8D, "Charge Pump Setting").takes("**010a00", CHARGE_PUMP),
              Scrolling.verticalArea("**aaaaaa", "*aaaaaaa"),
              Monochrome.internalIref().remark(AS_SSD1315),
              Monochrome.zoom("0000000a"),
              Monochrome.comPins(),
              command(0xDB, "Set VCOMH Deselect Level")
                  .takes("0aaa0000", VCOMH)
                  .valid(Limit.oneOf(VCOMH, 0, 2, 3).worded("the value is 00, 20 or 30").onPaper())
                  .remark(
                      "Other codes are on the same line, up to the rating of 0.9 x VCC (assumed)."));

  private Ssd1306() {}

  private static Command.Builder horizontalScroll() {
    Command.Builder setup = Scrolling.horizontal().takes("00000000").sets(SCROLL_COLUMNS, 1);
    return Scrolling.columns(Scrolling.pagesAndInterval(setup, "*****aaa"), "*aaaaaaa")
        .remark("The last two bytes, dummies in the datasheet, are a column window (reported).");
  }

  private static Command.Builder diagonalScroll(boolean left) {
    return Scrolling.pagesAndInterval(Scrolling.diagonal(left).takes("00000000"), "*****aaa")
        .takes("**aaaaaa", SCROLL_ROWS)
        .sets(SCROLL_COLUMNS, 1)
        .sets(SCROLL_COLUMN_START, 0)
        .sets(SCROLL_COLUMN_END, 127);
  }
}
