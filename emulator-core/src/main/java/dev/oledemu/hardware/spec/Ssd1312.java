package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PUMP_MODE;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SEG_SWAP;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.columnWindow;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.commandLock;
import static dev.oledemu.hardware.spec.Rows.contrastFromOne;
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
 * The SSD1312, from datasheet revision 1.0, Table 1-1 of the command appendix.
 *
 * <p>Its COM pins are always sequential, and DAh lays out the SEG pins instead. Its feature list
 * mentions scrolling, but its table has no such command, so none is emulated. Pre-charge and VCOMH
 * levels and the pump's voltage are held but do not change the light.
 */
final class Ssd1312 {
  private static final String MODES = "the value is 01, 02 or 09";
  private static final int SEG_PAGE_MODE = 5;

  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SSD1312,
              128,
              new Oscillator(688_000, 8),
              new Analogue(
                  // The internal IREF is assumed to equal the recommended external one.
                  new Analogue.SegmentCurrent(0, 255, 48, 10, List.of(10.0)),
                  Curve.through(0, 0.65, 3, 0.83),
                  List.of(7.5, 7.5, 8.0, 9.0, 10.0, 7.5, 7.5, 7.5)))
          .commands(
              lowerColumn(0x00),
              higherColumn(0x10, 0x07),
              addressingModes(0x20),
              lineWindow(0x21),
              pages(0x22),
              startLine(0x40),
              contrastFromOne(0x81),
              chargePump(0x8D),
              segmentRemap(0xA0),
              entireDisplayOn(0xA4),
              inverseDisplay(0xA6),
              multiplexRatio(0xA8, "**aaaaaa"),
              command(0xAD, "External or Internal IREF Selection").takes("010a0000", INTERNAL_IREF),
              displayOff(0xAE),
              displayOn(0xAF),
              pageStart(0xB0),
              comDirection(0xC0),
              displayOffset(0xD3),
              displayClock(0xD5),
              prechargePeriod(0xD9, "bbbbaaaa"),
              segPins(0xDA),
              vcomh(0xDB, "00aa0000"),
              nop(0xE3),
              commandLock(0xFD))
          .rowFormula(RowFormula.linear(2, 0))
          .resets(CONTRAST, 0x7F)
          .resets(LOOK_UP_TABLE, 95 - 1)
          .resets(SEG_ALTERNATE, 1)
          .resets(PAGE_END, 15)
          .resets(VCOMH, 2)
          .oftenSent(0x2E)
          .addressModes(
              AddressMode.HORIZONTAL,
              AddressMode.VERTICAL,
              AddressMode.PAGE,
              AddressMode.PAGE,
              AddressMode.HORIZONTAL,
              AddressMode.SEG_PAGE,
              AddressMode.PAGE,
              AddressMode.PAGE)
          .buses(
              Timing.of6800(300)
                  .min(DATA_SETUP, 30)
                  .min(DATA_HOLD, 30)
                  .min(ADDRESS_SETUP, 5)
                  .min(READ_PULSE, 180),
              Bus.PARALLEL_6800)
          .buses(
              Timing.of8080(300).min(DATA_SETUP, 30).min(DATA_HOLD, 30).min(READ_PULSE, 180),
              Bus.PARALLEL_8080)
          .buses(
              Timing.cycle(50)
                  .min(CLOCK_LOW, 15)
                  .min(CLOCK_HIGH, 20)
                  .min(DATA_SETUP, 10)
                  .min(DATA_HOLD, 10)
                  .min(ADDRESS_SETUP, 10)
                  .min(ADDRESS_HOLD, 10)
                  .min(SELECT_SETUP, 10)
                  .min(SELECT_HOLD, 10),
              Bus.SPI4,
              Bus.SPI3);

  private Ssd1312() {}

  private static Command.Builder addressingModes(int opcode) {
    return command(opcode, "Set Memory Addressing Mode")
        .takes("****a*aa", ADDRESS_MODE)
        .valid(
            Limit.oneOf(ADDRESS_MODE, 0, 1, 2, 5).worded(MODES),
            Limit.oneOf(ADDRESS_MODE, 1, 2, 5).worded(MODES).onPaper())
        .remark(
            "00 acts as the SSD1306's horizontal mode (reported). In SEG-page mode, D0 is"
                + " the lowest column of a byte; 08 acts as 00, and other invalid modes as 02 (assumed).");
  }

  private static Command.Builder lineWindow(int opcode) {
    return columnWindow(opcode, "*aaaaaaa")
        .named("Set Line Address")
        .valid(
            Limit.that(
                    "SEG-page mode has lines 0 to 63",
                    registers -> !inSegPageMode(registers) || registers.get(COLUMN_END) < 64)
                .onPaper());
  }

  private static Command.Builder pages(int opcode) {
    return pageWindow(opcode, "****aaaa")
        .valid(
            Limit.that(
                    "the other modes than SEG-page have pages 0 to 7",
                    registers -> inSegPageMode(registers) || registers.get(PAGE_END) < 8)
                .onPaper());
  }

  private static Command.Builder chargePump(int opcode) {
    return command(opcode, "Charge Pump Setting")
        .takes("bbb10aa0", CHARGE_PUMP, PUMP_MODE)
        .valid(Limit.oneOf(PUMP_MODE, 0, 2, 3, 4).worded("the mode is that of 12, 52, 72 or 92"))
        .remark(
            "Bit 1 or bit 2 starts the pump (drivers). Unlisted modes give 7.5 V" + " (assumed).")
        .remark("52 gives 8.0 V in the command table, and 8.5 V in section 6.10.");
  }

  private static Command.Builder segPins(int opcode) {
    return command(opcode, "Set SEG Pins Hardware Configuration")
        .takes("00ba0000", SEG_ALTERNATE, SEG_SWAP)
        .remark("Follows the COM rule of the other chips, with 64 for 32 (assumed).");
  }

  private static boolean inSegPageMode(Registers registers) {
    return registers.get(ADDRESS_MODE) == SEG_PAGE_MODE;
  }
}
