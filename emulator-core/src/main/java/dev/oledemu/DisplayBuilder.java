package dev.oledemu;

import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.log.Conditions;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.text.Text;
import java.time.Duration;
import java.util.stream.Collectors;

/** Chooses the hardware of a {@link Display}. Get one from {@link Display#builder}. */
public final class DisplayBuilder {
  final Panel panel;
  Bus bus = Bus.SPI4;
  int address = I2c.EITHER_ADDRESS;
  Conditions conditions = Conditions.NONE;
  boolean persistence;
  boolean running;
  boolean watchesReset;
  boolean checks = true;

  DisplayBuilder(Panel panel) {
    this.panel = panel;
  }

  /**
   * The bus. The default is 4-wire SPI.
   *
   * @throws IllegalArgumentException if the panel lacks it
   */
  public DisplayBuilder bus(Bus bus) {
    this.bus = checked(bus);
    return this;
  }

  /** The I2C address, 0x3C or 0x3D. By default, the first of the two that is sent a byte. */
  public DisplayBuilder address(int address) {
    if (!I2c.isDisplay(address)) {
      throw new IllegalArgumentException("the I2C address is 3C or 3D, not " + Text.hex(address));
    }
    this.address = address;
    return this;
  }

  /**
   * Fixes FOSC, from 1 kHz to 100 MHz, whatever the oscillator setting. Use it for a frequency that
   * was measured, or for an external clock on CL.
   */
  public DisplayBuilder foscHz(long hz) {
    conditions = Conditions.ofFosc(hz).or(conditions);
    return this;
  }

  /**
   * How long the outputs stay dark after display on. The default is the datasheet's tAF: 100 or 200
   * ms.
   */
  public DisplayBuilder displayOnDelay(Duration delay) {
    conditions = Conditions.ofOnDelay(delay).or(conditions);
    return this;
  }

  /** Fills RAM with repeatable noise, as at a real power-on. By default it holds zeros. */
  public DisplayBuilder noisyRam(boolean noisy) {
    conditions = Conditions.ofRam(noisy).or(conditions);
    return this;
  }

  /**
   * Whether {@code Style.LIGHT} shows what an eye sees while the scan is parked between bit planes,
   * rather than the last frame, which is then one row. Default: false.
   */
  public DisplayBuilder persistence(boolean persistence) {
    this.persistence = persistence;
    return this;
  }

  /** Starts with the panel's usual set-up done and the glass lit, rather than from power-on. */
  public DisplayBuilder running(boolean running) {
    this.running = running;
    return this;
  }

  /** Whether RES# is wired to the host, so that a set-up with no pulse on it is a finding. */
  public DisplayBuilder resetWired(boolean wired) {
    watchesReset = wired;
    return this;
  }

  /** Whether to look for mistakes. They are on by default; a display is much faster without. */
  public DisplayBuilder checks(boolean checks) {
    this.checks = checks;
    return this;
  }

  /** A new display at time 0. */
  public Display build() {
    return new Display(powerOn(panel, checks));
  }

  Machine powerOn(Panel module, boolean withChecks) {
    checked(bus);
    Machine machine = new Machine(this, module, withChecks);
    machine.start();
    return machine;
  }

  /**
   * A new display in the state that {@link Display#saveState} stored, at the time of that call.
   *
   * @throws BadInputException if the bytes are damaged, or are of another chip or bus
   */
  public Display restore(byte[] snapshot) throws BadInputException {
    checked(bus);
    Machine machine = new Machine(this, panel, checks);
    Snapshot.restore(snapshot, machine);
    machine.attachChecks(Origins.UNKNOWN);
    return new Display(machine);
  }

  private Bus checked(Bus wanted) {
    if (!panel.buses().contains(wanted)) {
      boolean chipHasIt = panel.spec().chipSpec().buses().contains(wanted);
      String owner = chipHasIt ? "panel " + panel : panel.chip().name();
      String buses = panel.buses().stream().map(Bus::id).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "the " + owner + " has no " + wanted + " bus; it has " + buses);
    }
    return wanted;
  }
}
