package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.CONTRAST;
import static dev.oledemu.hardware.spec.Register.LOOK_UP_TABLE;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PUMP_MODE;
import static dev.oledemu.hardware.spec.Register.VCOMH;
import static dev.oledemu.hardware.spec.Rows.comDirection;
import static dev.oledemu.hardware.spec.Rows.contrast;
import static dev.oledemu.hardware.spec.Rows.displayClock;
import static dev.oledemu.hardware.spec.Rows.displayOff;
import static dev.oledemu.hardware.spec.Rows.displayOffset;
import static dev.oledemu.hardware.spec.Rows.displayOn;
import static dev.oledemu.hardware.spec.Rows.entireDisplayOn;
import static dev.oledemu.hardware.spec.Rows.inverseDisplay;
import static dev.oledemu.hardware.spec.Rows.nop;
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
import static dev.oledemu.model.BusTiming.IDLE;
import static dev.oledemu.model.BusTiming.READ_PULSE;
import static dev.oledemu.model.BusTiming.SELECT_HOLD;
import static dev.oledemu.model.BusTiming.SELECT_SETUP;
import static dev.oledemu.model.BusTiming.START_HOLD;
import static dev.oledemu.model.BusTiming.START_SETUP;
import static dev.oledemu.model.BusTiming.STOP_SETUP;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;

/**
 * Sino Wealth's SH1106, from datasheet version 2.2, with the bus timing for 2.4 to 3.5 V.
 *
 * <p>It has page addressing only. The datasheet gives a row of 54 clocks at reset, whose split into
 * 2 + 2 + 50 is assumed. VCOM and the pump's voltage are held but do not change the light.
 */
final class Sh1106 {
  private static final String ANY_LOW_BITS = "The low three bits are free (datasheet).";

  // The SH1107 has the same.
  static final Curve FOSC_PERCENT = Curve.through(0, 75, 15, 150);
  static final Curve VCOM_LEVELS =
      Curve.through(0, 0.43, 0x3F, 0.43 + 0x3F * 0.006415, 0x40, 1, 0xFF, 1);
  static final Timing I2C_TIMING =
      Timing.cycle(2500)
          .min(CLOCK_LOW, 1300)
          .min(CLOCK_HIGH, 600)
          .min(DATA_SETUP, 100)
          .min(START_HOLD, 600)
          .min(START_SETUP, 600)
          .min(STOP_SETUP, 600)
          .min(IDLE, 1300);
  static final Timing PARALLEL_TIMING =
      Timing.cycle(300)
          .min(CLOCK_LOW, 100)
          .min(CLOCK_HIGH, 100)
          .min(READ_PULSE, 120)
          .min(DATA_SETUP, 40)
          .min(DATA_HOLD, 15);
  static final Timing SPI_TIMING =
      Timing.cycle(250)
          .min(CLOCK_LOW, 100)
          .min(CLOCK_HIGH, 100)
          .min(DATA_SETUP, 100)
          .min(DATA_HOLD, 100)
          .min(ADDRESS_SETUP, 150)
          .min(ADDRESS_HOLD, 150)
          .min(SELECT_SETUP, 120)
          .min(SELECT_HOLD, 60);

  static final ChipSpec SPEC =
      ChipSpec.monochrome(
              Chip.SH1106,
              132,
              new Oscillator(360_000, 5, FOSC_PERCENT),
              new Analogue(
                  new Analogue.SegmentCurrent(0, 256, 16, 12.5, List.of()),
                  VCOM_LEVELS,
                  List.of(6.4, 7.4, 8.0, 9.0)))
          .commands(
              command(0x00, "Set Lower Column Address")
                  .opcodeBits(0x0F, COLUMN_LOW)
                  .then(Action.MOVE_TO_COLUMN_LOW),
              command(0x10, "Set Higher Column Address")
                  .opcodeBits(0x0F, COLUMN_HIGH)
                  .then(Action.MOVE_TO_COLUMN_HIGH)
                  .remark(
                      "Column 131 wraps to 0 (reported); 132 to 255 drop their data (assumed)."),
              command(0x30, "Set Pump Voltage").opcodeBits(0x03, PUMP_MODE),
              startLine(0x40),
              contrast(0x81),
              segmentRemap(0xA0).onlyRemark("Acts on data as it is written (assumed)."),
              entireDisplayOn(0xA4).onlyRemark(""),
              inverseDisplay(0xA6),
              command(0xA8, "Set Multiplex Ratio").takes("**aaaaaa", MULTIPLEX),
              command(0xAD, "Set DC-DC OFF/ON")
                  .takes("1000101a", CHARGE_PUMP)
                  .remark(
                      "To be sent while the display is off (datasheet). 8A darkens a module that has no other supply (assumed)."),
              displayOff(0xAE),
              displayOn(0xAF).onlyRemark("The outputs stay dark for 100 ms (assumed)."),
              command(0xB0, "Set Page Address")
                  .opcodeBits(0x07, PAGE)
                  .then(Action.MOVE_TO_PAGE)
                  .remark("B8h to BFh do nothing (assumed)."),
              comDirection(0xC0).freeOpcodeBits(0x07).remark(ANY_LOW_BITS),
              displayOffset(0xD3),
              displayClock(0xD5).onlyRemark("FOSC is 75% of 360 kHz, and 5% more for each step."),
              prechargePeriod(0xD9, "aaaabbbb").named("Set Dis-charge/Pre-charge Period"),
              command(0xDA, "Set Common Pads Hardware Configuration")
                  .takes("000a0010", COM_ALTERNATE),
              vcomh(0xDB, "aaaaaaaa").named("Set VCOM Deselect Level").remark("A share of VREF."),
              command(0xE0, "Read-Modify-Write").then(Action.ENTER_READ_MODIFY_WRITE),
              nop(0xE3),
              command(0xEE, "End").then(Action.RETURN_TO_COLUMN))
          .resets(CONTRAST, 0x80)
          .resets(LOOK_UP_TABLE, 50 - 1)
          .resets(COM_ALTERNATE, 1)
          .resets(CHARGE_PUMP, 1)
          .resets(PUMP_MODE, 2)
          .resets(VCOMH, 0x35)
          .resets(ADDRESS_MODE, 0)
          .addressModes(AddressMode.PAGE)
          .quirks(Quirk.DEAD_COLUMNS, Quirk.RAM_READ_OVER_I2C)
          .oftenSent(0x20, 0x2E, 0x8D)
          .statusId(8)
          .shortestResetNs(5000)
          .buses(I2C_TIMING, Bus.I2C)
          .buses(PARALLEL_TIMING, Bus.PARALLEL_6800, Bus.PARALLEL_8080)
          .buses(SPI_TIMING, Bus.SPI4, Bus.SPI3);

  private Sh1106() {}
}
