package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.DISPLAY_OFFSET;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.PHASE_2;
import static dev.oledemu.hardware.spec.Register.PUMP_FREQUENCY;
import static dev.oledemu.hardware.spec.Register.START_LINE;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.contrast;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.displayOn;
import static dev.oledemu.hardware.spec.Rows.entireDisplayOn;
import static dev.oledemu.hardware.spec.Rows.inverseDisplay;
import static dev.oledemu.hardware.spec.Rows.nop;
import static dev.oledemu.hardware.spec.Rows.segmentRemap;
import static dev.oledemu.hardware.spec.Rows.vcomh;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PixelFormat;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * Sino Wealth's SH1107, from datasheet version 2.1, with the bus timing for 2.4 to 3.5 V.
 *
 * <p>Its RAM is transposed: a column is a COM line, and bit b of page p is SEG 8p + b. The
 * datasheet gives a line of 54 clocks at reset, whose split into 2 + 2 + 50 is assumed. VCOM and
 * the DC-DC frequency are held but do not change the light.
 */
final class Sh1107 {
  static final ChipSpec SPEC =
      new ChipSpec(
              Chip.SH1107,
              new Geometry(128, 128, PixelFormat.MONOCHROME, true),
              new Oscillator(720_000, 5, Sh1106.FOSC_PERCENT),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 32, 15.625, List.of()),
                  Sh1106.VCOM_LEVELS,
                  List.of()))
          .commands(
              command(0x00, "Set Lower Column Address")
                  .opcodeBits(0x0F, COLUMN_LOW)
                  .then(Action.MOVE_TO_COLUMN_LOW),
              command(0x10, "Set Higher Column Address")
                  .opcodeBits(0x07, COLUMN_HIGH)
                  .then(Action.MOVE_TO_COLUMN_HIGH)
                  .remark("18h to 1Fh do nothing (assumed)."),
              command(0x20, "Set Memory Addressing Mode")
                  .opcodeBits(0x01, ADDRESS_MODE)
                  .remark("Unlike the SSD1306's, it takes no parameter (datasheet)."),
              contrast(0x81),
              segmentRemap(0xA0)
                  .onlyRemark("Reverses pages and bits (datasheet), as data is written (assumed)."),
              entireDisplayOn(0xA4).onlyRemark(""),
              inverseDisplay(0xA6),
              command(0xA8, "Set Multiplex Ratio").takes("*aaaaaaa", MULTIPLEX),
              command(0xAD, "Set DC-DC Setting")
                  .takes("1000bbba", CHARGE_PUMP, PUMP_FREQUENCY)
                  .remark(
                      "To be sent while the display is off (datasheet). Modules have their own supply, and are lit with 8A (drivers)."),
              displayOff(0xAE),
              displayOn(0xAF).onlyRemark("The outputs stay dark for 100 ms (assumed)."),
              command(0xB0, "Set Page Address").opcodeBits(0x0F, PAGE).then(Action.MOVE_TO_PAGE),
              comDirection(0xC0).freeOpcodeBits(0x07),
              command(0xD3, "Set Display Offset")
                  .takes("*aaaaaaa", DISPLAY_OFFSET)
                  .remark(
                      "It has the SSD1306's sign (drivers); the datasheet reads the other way."),
              displayClock(0xD5).onlyRemark("FOSC is 75% of 720 kHz, and 5% more for each step."),
              command(0xD9, "Set Dis-charge/Pre-charge Period")
                  .takes("aaaabbbb", PHASE_1, PHASE_2)
                  .valid(Limit.range(PHASE_1, 1, 15))
                  .remark(
                      "With no pre-charge, the drive is 2 clocks longer (datasheet). A discharge of 0 takes no clocks (assumed)."),
              vcomh(0xDB, "aaaaaaaa").named("Set VCOM Deselect Level").remark("A share of VREF."),
              command(0xDC, "Set Display Start Line").takes("*aaaaaaa", START_LINE),
              command(0xE0, "Read-Modify-Write").then(Action.ENTER_READ_MODIFY_WRITE),
              nop(0xE3),
              command(0xEE, "End").then(Action.RETURN_TO_COLUMN))
          .resets(CONTRAST, 0x80)
          .resets(PHASE_1, 2)
          .resets(PHASE_2, 2)
          .resets(LOOK_UP_TABLE, 50 - 1)
          .resets(CHARGE_PUMP, 1)
          .resets(VCOMH, 0x35)
          .addressModes(AddressMode.PAGE, AddressMode.COLUMN)
          .quirks(
              Quirk.REMAP_REVERSES_CELL, Quirk.RAM_READ_OVER_I2C, Quirk.LONGER_WITHOUT_PRECHARGE)
          .oftenSent(0xDA)
          .statusId(7)
          .shortestResetNs(10_000)
          .buses(Sh1106.I2C_TIMING, Bus.I2C)
          .buses(Sh1106.PARALLEL_TIMING, Bus.PARALLEL_6800, Bus.PARALLEL_8080)
          .buses(Sh1106.SPI_TIMING, Bus.SPI4, Bus.SPI3);

  private Sh1107() {}
}
