package dev.oledemu.check;

import dev.oledemu.bus.BusInterface;
import dev.oledemu.chip.Controller;
import dev.oledemu.i2c.I2c;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import dev.oledemu.time.Units;
import java.util.LinkedHashMap;
import java.util.Map;

/** Mistakes on the bus itself: addresses, control bytes, reads, timing and the reset pulse. */
final class InterfaceCheck implements Check {
  /** The same in all five datasheets. */
  private static final long MIN_RESET_NS = 3000;

  private final Bench bench;
  private final Map<Integer, Moment> otherAddresses = new LinkedHashMap<>();
  private final Findings timings = new Findings();

  InterfaceCheck(Bench bench) {
    this.bench = bench;
  }

  @Override
  public void controlByte(int value) {
    if (I2c.isControlByte(value)) {
      return;
    }
    bench.findings.add(
        Rule.BAD_CONTROL_BYTE,
        0,
        Severity.WARNING,
        bench.now(),
        () ->
            new Explanation(
                Text.hex(value)
                    + " stands where an I2C control byte is due, and the chip takes it as "
                    + Text.hex(value & ~I2c.CONTROL_ZEROS)
                    + ".",
                "The byte is lost, and those after it can be mistaken for commands or data.",
                "Start each transfer with 00 for commands or 40 for data. After 80 or C0, send one"
                    + " byte and then a control byte again."));
  }

  @Override
  public void otherDeviceWritten(int address) {
    otherAddresses.putIfAbsent(address, bench.now());
  }

  @Override
  public void readMade(boolean data, boolean dummy, int value, int expected) {
    int compared = data ? -1 : Controller.STATUS_DISPLAY_OFF;
    if (dummy || expected == Traffic.ANY_VALUE || ((value ^ expected) & compared) == 0) {
      return;
    }
    bench.findings.add(
        Rule.READ_MISMATCH,
        data ? 1 : 0,
        Severity.ERROR,
        bench.now(),
        () ->
            new Explanation(
                (data ? "RAM" : "The status")
                    + " reads as "
                    + Text.hex(value)
                    + ", but the input has "
                    + Text.hex(expected)
                    + ".",
                "A driver that relies on the value goes wrong from here.",
                data
                    ? "Make one dummy read after setting the pointer or writing, and discard it."
                    : "Bit 6 of the status is 1 while the display is off."));
  }

  @Override
  public void readRefused(boolean data) {
    boolean i2c = bench.bus.bus() == Bus.I2C;
    bench.findings.add(
        Rule.READ_UNSUPPORTED,
        Severity.WARNING,
        bench.now(),
        new Explanation(
            i2c ? "A read over I2C gives the status byte, never RAM." : "SPI cannot read the chip.",
            "Whatever is drawn from the value read is wrong.",
            "Keep a copy of the picture in the driver, or use a 6800 or 8080 bus."));
  }

  @Override
  public void resetPulsed(long widthNs) {
    if (widthNs != Traffic.UNKNOWN_WIDTH && widthNs < MIN_RESET_NS) {
      bench.findings.add(
          Rule.SHORT_RESET,
          Severity.WARNING,
          bench.now(),
          new Explanation(
              "RES# is low for no more than " + Units.time(widthNs) + ".",
              "A real chip may not reset, and then starts only some of the time.",
              "Hold RES# low for at least " + Units.time(MIN_RESET_NS) + "."));
    }
  }

  /** A sampled interval counts only if it is too short even with the sample period added. */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    int minimumNs = bench.chip.spec().minimumNs(bench.bus.bus(), timing);
    if (measuredNs + resolutionNs >= minimumNs) {
      return;
    }
    int cycleNs = bench.chip.spec().minimumNs(bench.bus.bus(), BusTiming.CYCLE);
    // The I2C standard asks no hold time of a master, so most give less than these datasheets want.
    boolean common = bench.bus.bus() == Bus.I2C && timing == BusTiming.DATA_HOLD;
    timings.add(
        Rule.BUS_TIMING,
        timing.name().hashCode(),
        common ? Severity.NOTE : Severity.WARNING,
        bench.now(),
        () ->
            new Explanation(
                "The "
                    + timing.description()
                    + " is "
                    + Units.time(measuredNs)
                    + ", and the "
                    + bench.panel.chip()
                    + " needs "
                    + Units.time(minimumNs)
                    + ".",
                "Some modules cope; on others bits are lost, and the picture is garbled or blank.",
                timing == BusTiming.CYCLE
                    ? "Run the bus at " + Units.frequency(1_000_000_000L / cycleNs) + " or less."
                    : "Slow the bus down, or add a delay at that edge."));
  }

  @Override
  public void conclude(Findings verdict) {
    verdict.addAll(timings);
    for (int address : otherAddresses.keySet()) {
      if (I2c.isDisplay(address)) {
        reportAddress(verdict, address, "");
        return;
      }
      if (I2c.isDisplay(address >> 1)) {
        reportAddress(verdict, address, " That is the 8-bit form, shifted once too often.");
        return;
      }
    }
    if (!bench.reachedChip() && !otherAddresses.isEmpty()) {
      reportAddress(verdict, otherAddresses.keySet().iterator().next(), "");
    }
  }

  private void reportAddress(Findings verdict, int address, String hint) {
    int own = bench.bus.address();
    String answered = own == BusInterface.EITHER_ADDRESS ? "3C or 3D" : Text.hex(own);
    boolean served = bench.reachedChip();
    verdict.add(
        Rule.WRONG_ADDRESS,
        served ? Severity.NOTE : Severity.ERROR,
        otherAddresses.getOrDefault(address, bench.now()),
        new Explanation(
            "Bytes go to I2C address "
                + Text.hex(address)
                + ", but this display is at "
                + answered
                + "."
                + hint,
            served
                ? "They are ignored here, and may be for a second display."
                : "The panel stays dark.",
            "To reach this display, use the 7-bit address " + answered + "."));
  }
}
