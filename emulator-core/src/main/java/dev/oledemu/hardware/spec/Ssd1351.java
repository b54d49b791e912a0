package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.BUS_WIDTH;
import static dev.oledemu.hardware.spec.Register.COLOUR_FORMAT;
import static dev.oledemu.hardware.spec.Register.COLOUR_REMAP;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.DIVIDE;
import static dev.oledemu.hardware.spec.Register.ENHANCEMENT_A;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GPIO_1;
import static dev.oledemu.hardware.spec.Register.GREY_WIDTHS;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROW_COUNT;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SET_UP_UNLOCKED;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.VSL;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.vcomh;
import static dev.oledemu.hardware.spec.Scrolling.activateSidewaysScroll;
import static dev.oledemu.hardware.spec.Scrolling.deactivateScroll;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * The SSD1351, from datasheet revision 1.5, Tables 9-1 and 9-2, with the bus timing for writes.
 *
 * <p>The datasheet gives 134 clocks of drive at reset, whose split into 124 + 10 is assumed. The
 * pre-charge and VCOMH levels, the second pre-charge, the enhancement, VSL and the GPIO pins are
 * held but do not change the light.
 */
final class Ssd1351 {
  private static final int LEVELS = 63;

  static final ChipSpec SPEC =
      new ChipSpec(
              Chip.SSD1351,
              new Geometry(128, 128, PixelFormat.RGB666),
              new Oscillator(2_800_000, 13),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 1, 12.5, List.of()),
                  GreyRows.VCOMH_LEVELS,
                  GreyRows.PRECHARGE_LEVELS,
                  List.of()))
          .commands(
              GreyRows.columns(0x15, GreyRows.ADDRESS, 127),
              GreyRows.writeRam(0x5C),
              GreyRows.readRam(0x5D),
              GreyRows.rows(0x75),
              scrollSetup(0x96),
              deactivateScroll(0x9E)
                  .named("Stop Moving")
                  .onlyRemark("RAM stays as it was rotated (assumed)."),
              activateSidewaysScroll(0x9F).named("Start Moving"),
              remapAndColourDepth(0xA0),
              GreyRows.startLine(0xA1).tolerates(0x80),
              GreyRows.offset(0xA2).barredBy(Lock.SET_UP),
              GreyRows.displayMode(0xA4),
              functionSelection(0xAB),
              nop(0xAD),
              displayOff(0xAE),
              GreyRows.displayOn(0xAF),
              nop(0xB0),
              GreyRows.doubledPhases(0xB1).barredBy(Lock.SET_UP),
              command(0xB2, "Display Enhancement")
                  .takes("aaaaaaaa", ENHANCEMENT_A)
                  .takes(2, "00000000"),
              GreyRows.doublingClock(0xB3).barredBy(Lock.SET_UP),
              command(0xB4, "Set Segment Low Voltage")
                  .takes("101000aa", VSL)
                  .takes("10110101")
                  .takes("01010101")
                  .valid(Limit.oneOf(VSL, 0).worded("the first parameter is A0").onPaper()),
              GreyRows.twoGpios(0xB5),
              GreyRows.secondPrecharge(0xB6).valid(Limit.range(SECOND_PRECHARGE, 1, 15).onPaper()),
              GreyRows.wideGreyTable(0xB8, LEVELS, GREY_WIDTHS),
              GreyRows.linearGreyTable(0xB9),
              command(0xBB, "Set Pre-charge Voltage")
                  .takes("000aaaaa", PRECHARGE_LEVEL)
                  .barredBy(Lock.SET_UP)
                  .remark(Rows.BETWEEN_LEVELS),
              vcomh(0xBE, "00000aaa")
                  .named("Set VCOMH")
                  .barredBy(Lock.SET_UP)
                  .remark(Rows.BETWEEN_LEVELS),
              command(0xC1, "Set Contrast Current for Color A, B, C")
                  .takes(3, "aaaaaaaa", CONTRAST)
                  .barredBy(Lock.SET_UP),
              GreyRows.masterCurrent(0xC7),
              GreyRows.multiplexRatio(0xCA, "0aaaaaaa"),
              nop(0xD1),
              nop(0xE3),
              commandLock(0xFD).remark("Any value but B0 and B1 acts by its bit 2 (assumed)."),
              command(0xFD, "Set Command Lock")
                  .takes("1011000a", SET_UP_UNLOCKED)
                  .barredBy(Lock.NONE)
                  .remark(
                      "A2h, B1h, B3h, BBh, BEh and C1h are ignored until B1 (datasheet). It works under the command lock too (assumed)."))
          .resets(COM_ALTERNATE, 1)
          .resets(DISPLAY_OFFSET, 0x60)
          .resets(DISPLAY_MODE, 2)
          .resets(INTERNAL_VDD, 1)
          .resets(PHASE_1, 2)
          .resets(PHASE_2, 8)
          .resets(DIVIDE, 1)
          .resets(GPIO, 2)
          .resets(GPIO_1, 2)
          .resets(SECOND_PRECHARGE, 8)
          .resets(GREY_WIDTHS, GreyRows.linearWidths(LEVELS, 2))
          .resets(PRECHARGE_LEVEL, 0x17)
          .resets(VCOMH, 5)
          .resets(CONTRAST, 0x8A, 0x51, 0x8A)
          .resets(MASTER_CURRENT, 15)
          .rowFormula(RowFormula.doubling(10))
          .displayModes(
              DisplayMode.ALL_OFF, DisplayMode.ALL_ON, DisplayMode.NORMAL, DisplayMode.INVERSE)
          .addressModes(AddressMode.HORIZONTAL, AddressMode.VERTICAL)
          .scrollIntervals(1, 6, 32, 64)
          .quirks(Quirk.PARAMETERS_AS_DATA, Quirk.SCROLLS_ALONG_PINS, Quirk.RAM_NEEDS_REGULATOR)
          .oftenSent(0x00)
          .shortestResetNs(2000)
          .displayOnDelayMs(200)
          .buses(
              GreyRows.bus6800().min(BusTiming.ADDRESS_SETUP, 24),
              Bus.PARALLEL_6800,
              Bus.PARALLEL_6800_16,
              Bus.PARALLEL_6800_18)
          .buses(GreyRows.bus8080(), Bus.PARALLEL_8080, Bus.PARALLEL_8080_16, Bus.PARALLEL_8080_18)
          .buses(
              GreyRows.spi(220).min(BusTiming.ADDRESS_HOLD, 42).min(BusTiming.DATA_HOLD, 20),
              Bus.SPI4)
          .buses(
              GreyRows.spi(220).min(BusTiming.SELECT_HOLD, 44).min(BusTiming.DATA_HOLD, 20),
              Bus.SPI3);

  private Ssd1351() {}

  private static Command.Builder scrollSetup(int opcode) {
    return command(opcode, "Horizontal Scroll")
        .takes("aabbbbbb", SCROLL_LEFT, SCROLL_COLUMNS)
        .takes("0aaaaaaa", SCROLL_PAGE_START)
        .takes("aaaaaaaa", SCROLL_ROW_COUNT)
        .takes("00000000")
        .takes("000000aa", SCROLL_INTERVAL)
        .valid(
            Limit.that(
                "the scrolled rows end by row 127",
                registers ->
                    registers.get(SCROLL_PAGE_START) + registers.get(SCROLL_ROW_COUNT) <= 128))
        .then(Action.SET_UP_ONE_STEP_SCROLL)
        .remark("The four speeds are a step in 1, 6, 32 and 64 frames (assumed).");
  }

  private static Command.Builder remapAndColourDepth(int opcode) {
    return command(opcode, "Set Re-map/Color Depth")
        .takes(
            "ffed*cba",
            ADDRESS_MODE,
            SEGMENT_REMAP,
            COLOUR_REMAP,
            COM_REVERSE,
            COM_ALTERNATE,
            COLOUR_FORMAT)
        .remark("Depth 11b acts as 10b on 8 lines (assumed).")
        .remark(
            "Depth 00b is 65k colours, as in the command table (drivers). Column and colour order act"
                + " as data is written, and 5 bits become 6 by repeating the top one (assumed).");
  }

  private static Command.Builder functionSelection(int opcode) {
    return command(opcode, "Function Selection")
        .takes("bb00000a", INTERNAL_VDD, BUS_WIDTH)
        .valid(Limit.oneOf(BUS_WIDTH, 0, 1, 3).worded("bits 7 and 6 are not 10b"))
        .remark(
            "RAM is out of reach while the regulator is off, and it should be on 1 ms before AFh (datasheet).")
        .remark(
            "SPI ignores the width, 10b acts as 8 bits, and 18 bits are 262k colours (assumed).");
  }
}
