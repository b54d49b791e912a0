package dev.oledemu;

import dev.oledemu.hardware.chip.OwedData;
import dev.oledemu.hardware.wire.I2cAlarm;
import dev.oledemu.hardware.wire.WireDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The chip's input pins, for a microcontroller simulator. Each change happens at the display's
 * current time, so advance that first: edges that come too close are reported as {@code
 * bus-timing}.
 *
 * <pre>{@code
 * display.advanceTo(cpu.timeNs());
 * display.pins().set(Pin.SCL, true);
 * boolean acknowledged = display.pins().pullsSdaLow();
 * }</pre>
 *
 * <p>At first RES#, WR# and RD# are high, as are SCL and SDA on I2C, and all other pins are low. So
 * CS# and RES# can be left alone where they are tied. A word that is half shifted in is not part of
 * {@link Display#saveState}.
 */
public final class Pins {
  /** What {@link #data} gives while the chip does not drive the data lines. */
  public static final int FLOATING = -1;

  private static final long RES = Pin.RES.mask();

  private final Machine machine;
  private final OwedData clock;
  private final Bus bus;
  private final boolean drivesPins;
  private final long dataLines;
  private final IntPredicate answers;

  private WireDecoder decoder;
  private @Nullable I2cAlarm alarm;
  private long levels = Pin.RES.mask() | Pin.WR.mask() | Pin.RD.mask();
  private boolean pullsSdaLow;
  private long resetSinceNs;

  Pins(Machine machine) {
    this.machine = machine;
    this.clock = machine.chip.owedData();
    this.bus = machine.bus.bus();
    this.dataLines = ((1L << bus.wordBits()) - 1) << Pin.D0.bit();
    this.drivesPins = bus == Bus.I2C || bus.isParallel();
    this.answers = machine.bus::acknowledges;
    this.levels |= bus == Bus.I2C ? Pin.SCL.mask() | Pin.SDA.mask() : 0;
    this.decoder = newDecoder();
    this.alarm = bus == Bus.SPI4 ? new I2cAlarm() : null;
  }

  /**
   * Sets the level that the host puts on a pin. A pin that this bus does not use is ignored.
   *
   * @throws IllegalStateException if a display on 4-wire SPI, the default, is plainly sent I2C
   */
  public void set(Pin pin, boolean high) {
    if (alarm != null) {
      listenForI2c(alarm, pin, high);
    }
    long after = high ? levels | pin.mask() : levels & ~pin.mask();
    if (drivesPins || (levels & after & RES) == 0) {
      change(after);
    } else {
      // On SPI the chip has nothing to answer. A level that stays is not worth a branch to find.
      levels = after;
      decoder.change(clock.nowNs(), after, 0);
    }
  }

  /** Sets all the data lines of a parallel bus at once. */
  public void setData(int word) {
    change((levels & ~dataLines) | ((long) word << Pin.D0.bit() & dataLines));
  }

  /** Whether the chip holds SDA low, to acknowledge or to send a 0 of its status. */
  public boolean pullsSdaLow() {
    return pullsSdaLow;
  }

  /** The word that the chip puts on the data lines during a read cycle, or {@link #FLOATING}. */
  public int data() {
    if (!isHigh(Pin.RES) || !decoder.isReading()) {
      return FLOATING;
    }
    return isHigh(Pin.DC) ? machine.chip.port().peek() : machine.chip.status();
  }

  /** A program that moves D/C# or CS# means SPI. */
  private void listenForI2c(I2cAlarm armed, Pin pin, boolean high) {
    if (pin == Pin.DC || pin == Pin.CS) {
      alarm = null;
    } else if (armed.rings(pin, high)) {
      throw new IllegalStateException(
          "these pins carry I2C, but the display is on " + bus + "; build it with bus(Bus.I2C)");
    }
  }

  private void change(long after) {
    long moved = levels ^ after;
    levels = after;
    if ((moved & Pin.RES.mask()) != 0) {
      resetMoved();
    } else if (moved != 0 && isHigh(Pin.RES)) {
      long before = onWires();
      decoder.change(machine.chip.nowNs(), before, 0);
      if ((moved & Pin.SCL.mask()) != 0 && !isHigh(Pin.SCL)) {
        pullsSdaLow = decoder.pullsDataLow(answers, machine.bus.nextI2cRead());
      }
      if (onWires() != before) {
        decoder.change(machine.chip.nowNs(), onWires(), 0);
      }
    }
  }

  /** The levels with the chip's own outputs on them. */
  private long onWires() {
    long wires = pullsSdaLow ? levels & ~Pin.SDA.mask() : levels;
    int driven = data();
    return driven == FLOATING ? wires : (wires & ~dataLines) | (long) driven << Pin.D0.bit();
  }

  /** A capture is decoded with hindsight, but here the chip must go dark as soon as RES# falls. */
  private void resetMoved() {
    long nowNs = machine.chip.nowNs();
    if (isHigh(Pin.RES)) {
      machine.bus.resetEnded(nowNs - resetSinceNs);
      decoder = newDecoder();
    } else {
      machine.bus.reset(nowNs, Traffic.UNKNOWN_WIDTH);
      resetSinceNs = nowNs;
      pullsSdaLow = false;
    }
  }

  private WireDecoder newDecoder() {
    WireDecoder fresh = WireDecoder.of(bus, new WireDecoder.Probes(-1, 0, 0, false), machine.bus);
    fresh.begin(levels);
    return fresh;
  }

  private boolean isHigh(Pin pin) {
    return (levels & pin.mask()) != 0;
  }
}
