package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DISPLAY_MODE;
import static dev.oledemu.hardware.spec.Register.DUAL_COM;
import static dev.oledemu.hardware.spec.Register.ENHANCEMENT_A;
import static dev.oledemu.hardware.spec.Register.ENHANCEMENT_B;
import static dev.oledemu.hardware.spec.Register.GPIO;
import static dev.oledemu.hardware.spec.Register.GPIO_1;
import static dev.oledemu.hardware.spec.Register.GREY_WIDTHS;
import static dev.oledemu.hardware.spec.Register.INTERNAL_VDD;
import static dev.oledemu.hardware.spec.Register.MASTER_CURRENT;
import static dev.oledemu.hardware.spec.Register.NEXT_GREY_WIDTHS;
import static dev.oledemu.hardware.spec.Register.NIBBLE_REMAP;
import static dev.oledemu.hardware.spec.Register.PARTIAL_DISPLAY;
import static dev.oledemu.hardware.spec.Register.PARTIAL_END;
import static dev.oledemu.hardware.spec.Register.PARTIAL_START;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.PRECHARGE_LEVEL;
import static dev.oledemu.hardware.spec.Register.SECOND_PRECHARGE;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Register.VSL;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.contrast;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.vcomh;

import dev.oledemu.hardware.drive.DisplayMode;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * The SSD1322, from datasheet revision 1.2, Table 9-1.
 *
 * <p>The pre-charge and VCOMH levels, the second pre-charge, the enhancements, the regulator and
 * the GPIO pins are held but do not change the light.
 */
final class Ssd1322 {
  private static final int LEVELS = 15;

  static final ChipSpec SPEC =
      new ChipSpec(
              Chip.SSD1322,
              new Geometry(120, 128, PixelFormat.GREY_FOURS),
              new Oscillator(1_940_000, 5),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 2, 10, List.of()),
                  GreyRows.VCOMH_LEVELS,
                  GreyRows.PRECHARGE_LEVELS,
                  List.of()))
          .commands(
              command(0x00, "Enable Gray Scale Table").then(Action.ENABLE_GREY_TABLE),
              GreyRows.columns(0x15, GreyRows.ADDRESS, 119),
              GreyRows.writeRam(0x5C),
              GreyRows.readRam(0x5D),
              GreyRows.rows(0x75),
              remap(0xA0),
              GreyRows.startLine(0xA1),
              GreyRows.offset(0xA2),
              GreyRows.displayMode(0xA4),
              partialDisplay(0xA8),
              command(0xA9, "Exit Partial Display").sets(PARTIAL_DISPLAY, 0),
              command(0xAB, "Function Selection").takes("0000000a", INTERNAL_VDD),
              displayOff(0xAE),
              GreyRows.displayOn(0xAF),
              GreyRows.doubledPhases(0xB1),
              GreyRows.doublingClock(0xB3),
              command(0xB4, "Display Enhancement A")
                  .takes("101000aa", VSL)
                  .takes("aaaaa101", ENHANCEMENT_A),
              GreyRows.twoGpios(0xB5),
              GreyRows.secondPrecharge(0xB6),
              GreyRows.wideGreyTable(0xB8, LEVELS, NEXT_GREY_WIDTHS)
                  .remark(
                      "It takes effect with the next 00h (datasheet), also after a B9h (assumed)."),
              GreyRows.linearGreyTable(0xB9),
              command(0xBB, "Set Pre-charge Voltage")
                  .takes("***aaaaa", PRECHARGE_LEVEL)
                  .remark(Rows.BETWEEN_LEVELS),
              vcomh(0xBE, "****0aaa").named("Set VCOMH").remark(Rows.BETWEEN_LEVELS),
              contrast(0xC1).named("Set Contrast Current"),
              GreyRows.masterCurrent(0xC7),
              GreyRows.multiplexRatio(0xCA, GreyRows.ADDRESS),
              command(0xD1, "Display Enhancement B")
                  .takes("10aa0010", ENHANCEMENT_B)
                  .takes("00100000"),
              commandLock(0xFD))
          .resets(DISPLAY_MODE, 2)
          .resets(INTERNAL_VDD, 1)
          .resets(PHASE_1, 4)
          .resets(PHASE_2, 7)
          .resets(VSL, 2)
          .resets(ENHANCEMENT_A, 0x16)
          .resets(ENHANCEMENT_B, 2)
          .resets(GPIO, 2)
          .resets(GPIO_1, 2)
          .resets(SECOND_PRECHARGE, 8)
          .resets(GREY_WIDTHS, GreyRows.linearWidths(LEVELS, 8))
          .resets(NEXT_GREY_WIDTHS, GreyRows.linearWidths(LEVELS, 8))
          .resets(PRECHARGE_LEVEL, 0x17)
          .resets(VCOMH, 4)
          .resets(CONTRAST, 0x7F)
          .resets(MASTER_CURRENT, 15)
          .rowFormula(RowFormula.doubling(10))
          .displayModes(
              DisplayMode.ALL_OFF, DisplayMode.ALL_ON, DisplayMode.NORMAL, DisplayMode.INVERSE)
          .addressModes(AddressMode.HORIZONTAL, AddressMode.VERTICAL)
          .quirks(Quirk.PARAMETERS_AS_DATA, Quirk.REMAP_REVERSES_CELL)
          .displayOnDelayMs(200)
          .buses(GreyRows.bus6800(), Bus.PARALLEL_6800)
          .buses(GreyRows.bus8080(), Bus.PARALLEL_8080)
          .buses(GreyRows.spi(100), Bus.SPI4, Bus.SPI3);

  private Ssd1322() {}

  private static Command.Builder remap(int opcode) {
    return command(opcode, "Set Re-map and Dual COM Line Mode")
        .takes("00ed0cba", ADDRESS_MODE, SEGMENT_REMAP, NIBBLE_REMAP, COM_REVERSE, COM_ALTERNATE)
        .takes("**0a0001", DUAL_COM)
        .valid(
            Limit.that(
                "dual COM mode has no odd/even split",
                registers -> !registers.isSet(DUAL_COM) || !registers.isSet(COM_ALTERNATE)))
        .remark("Dual COM mode is for at most 64 lines (datasheet).")
        .remark(
            "The column and nibble remaps act as data is written, and dual COM mode ignores the split"
                + " and counts its lines modulo 64 (assumed).");
  }

  private static Command.Builder partialDisplay(int opcode) {
    return command(opcode, "Enable Partial Display")
        .takes("0aaaaaaa", PARTIAL_START)
        .takes("0aaaaaaa", PARTIAL_END)
        .sets(PARTIAL_DISPLAY, 1)
        .valid(Limit.ordered(PARTIAL_START, PARTIAL_END))
        .remark("The rows are those of RAM. Other lines take their time, with no COM (assumed).");
  }
}
