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
import static dev.oledemu.spec.Register.PUMP_MODE;
import static dev.oledemu.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.spec.Register.SCROLL_ROWS;
import static dev.oledemu.spec.Register.VCOMH;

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
      Monochrome.chip(
              Chip.SSD1315,
              128,
              new Oscillator(688_000, 8, 2),
              new Analogue(
                  new Analogue.SegmentCurrent(32, 1, 30, List.of(19.0, 30.0)),
                  Curve.through(0, 0.65, 3, 0.83),
                  List.of(7.5, 7.5, 8.5, 9.0)))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 95 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(VCOMH, 2)
          .addressModes(
              AddressMode.HORIZONTAL, AddressMode.VERTICAL, AddressMode.PAGE, AddressMode.PAGE)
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
              Bus.SPI3)
          .commands(
              Monochrome.higherColumn(0x07),
              Monochrome.addressingMode("000000aa"),
              Shared.columnWindow(0x21, "Set Column Address", "*aaaaaaa"),
              Shared.pageWindow(0x22, "Set Page Address", "00000aaa"),
              Monochrome.fade(),
              horizontalScroll(),
              diagonalScroll(false),
              diagonalScroll(true),
              Scrolling.content(),
              Shared.deactivateScroll(),
              Shared.activateScroll(),
              Monochrome.contrast().valid(Monochrome.contrastAboveZero()),
              command(0x8D, "Charge Pump Setting")
                  .takes("b0010a0b", CHARGE_PUMP, PUMP_MODE)
                  .valid(Limit.oneOf(PUMP_MODE, 0, 2, 3).worded("the mode is that of 14, 94 or 95"))
                  .remark("The unlisted mode gives 7.5 V (assumed)."),
              Scrolling.verticalArea("00aaaaaa", "0aaaaaaa"),
              Monochrome.internalIref(),
              Monochrome.zoom("*******a"),
              Monochrome.comPins(),
              command(0xDB, "Set VCOMH Deselect Level").takes("00aa0000", VCOMH));

  private Ssd1315() {}

  private static Command.Builder horizontalScroll() {
    Command.Builder setup = Scrolling.horizontal().takes("00000000").sets(SCROLL_COLUMNS, 1);
    return Scrolling.columns(Scrolling.pagesAndInterval(setup, "00000aaa"), "0aaaaaaa");
  }

  private static Command.Builder diagonalScroll(boolean left) {
    Command.Builder setup = Scrolling.diagonal(left).takes("0000000a", SCROLL_COLUMNS);
    Scrolling.pagesAndInterval(setup, "00000aaa").takes("00aaaaaa", SCROLL_ROWS);
    return Scrolling.columns(setup, "0aaaaaaa");
  }
}
