package dev.oledemu;

import dev.oledemu.diagnosis.check.CaptureReliability;
import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.hardware.bus.Host;
import dev.oledemu.hardware.chip.OwedData;
import dev.oledemu.hardware.explain.Readout;
import dev.oledemu.hardware.explain.Settings;
import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Setting;
import dev.oledemu.model.Style;
import dev.oledemu.model.Traffic;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An emulated display module. Send it what a driver would, let time pass, and look at the glass.
 *
 * <pre>{@code
 * Display display = Display.of("ssd1306-128x64", Bus.I2C);
 * display.command(0xA1, 0xC8, 0x20, 0x00); // upright, horizontal addressing
 * display.data(new byte[1024]);
 * display.data(0xFF, 0x81, 0x81, 0xFF);
 * display.command(0x8D, 0x14, 0xAF); // charge pump on, display on
 * display.settle();
 * assert display.frame().isLit(0, 0);
 * display.findings().forEach(System.out::println);
 * }</pre>
 *
 * <p>Time is emulated, in whole nanoseconds from 0. Each word takes its time on the bus, and
 * otherwise time passes only when asked to. No traffic makes a display throw: it does what the chip
 * would, and reports a {@link Finding}.
 */
public final class Display {
  private static final int NINTH_BIT = 0x100;

  private final Machine machine;
  private final Host host;
  private final OwedData owed;
  private final Glass glass;
  private final Monitor monitor;
  private @Nullable Pins pins;

  Display(Machine machine) {
    this.machine = machine;
    this.host = machine.host;
    this.owed = machine.chip.owedData();
    this.glass =
        new Glass(
            machine.scan,
            machine.wiring(),
            machine.geometry(),
            machine::newLightMeter,
            machine.eye);
    this.monitor = new Monitor(machine, glass);
  }

  /** A display with a built-in panel, just powered on. */
  public static Display of(String panel, Bus bus) {
    return builder(panel).bus(bus).build();
  }

  /** Starts to choose a display with more options. */
  public static DisplayBuilder builder(Panel panel) {
    return new DisplayBuilder(panel);
  }

  /** Starts to choose a display with a built-in panel. */
  public static DisplayBuilder builder(String panel) {
    return builder(Panel.named(panel));
  }

  /** The chip and its glass. */
  public Panel panel() {
    return machine.panel;
  }

  /** The bus that it is on. */
  public Bus bus() {
    return machine.bus.bus();
  }

  /** Sets the clock that times the words sent from here on. At 0 they take no time. */
  public void setBusClockHz(long hz) {
    if (hz < 0 || hz > Cadence.MAX_HZ) {
      throw new IllegalArgumentException("the bus clock is between 0 and 1 GHz, not " + hz + " Hz");
    }
    host.setClock(hz);
  }

  /** Sends a byte with D/C# low. On I2C it is a transfer of its own. */
  public void command(int value) {
    host.write(false, value);
  }

  /** Sends command bytes. On I2C they are one transfer, after the control byte 00. */
  public void command(int... values) {
    host.write(false, values);
  }

  /** Sends command bytes from a driver's buffer. */
  public void command(byte[] bytes) {
    command(bytes, 0, bytes.length);
  }

  /** Sends some of an array's bytes as commands. */
  public void command(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    int[] values = new int[length];
    Arrays.setAll(values, i -> bytes[offset + i] & 0xFF);
    command(values);
  }

  /**
   * Sends whole commands, with their parameters at the level of D/C# that this chip wants. That is
   * high on the SSD1322 and SSD1351; on the others this is {@link #command(int...)}.
   */
  public void commandsWithParameters(int... values) {
    BitSet high = machine.chip.spec().dataLevels(Arrays.stream(values).boxed().toList());
    if (high.isEmpty()) {
      command(values);
      return;
    }
    for (int i = 0; i < values.length; i++) {
      host.write(high.get(i), values[i]);
    }
  }

  /** Sends a data word. On I2C it is a transfer of its own. */
  public void data(int word) {
    if (!owed.offer(word)) {
      host.write(true, word);
    }
  }

  /** Sends data words. On I2C they are one transfer, after the control byte 40. */
  public void data(int... words) {
    host.write(true, words);
  }

  /** Sends data bytes in bulk, which is faster than one by one and has the same result. */
  public void data(byte[] bytes) {
    host.writeData(bytes, 0, bytes.length);
  }

  /** Sends some of an array's bytes as data. */
  public void data(byte[] bytes, int offset, int length) {
    Objects.checkFromIndexSize(offset, length, bytes.length);
    host.writeData(bytes, offset, offset + length);
  }

  /**
   * Makes one I2C write, from START to STOP, with the bytes exactly as given.
   *
   * @param address the 7-bit address
   * @param bytes all that follows it, control bytes included
   * @return whether the chip acknowledged the address
   */
  public boolean i2cWrite(int address, byte[] bytes) {
    require(Bus.I2C);
    return host.i2cTransfer(address, bytes);
  }

  /** As {@link #i2cWrite(int, byte[])}, for bytes written out in a test. */
  public boolean i2cWrite(int address, int... bytes) {
    byte[] narrowed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      narrowed[i] = (byte) bytes[i];
    }
    return i2cWrite(address, narrowed);
  }

  /** Sends 9-bit words on 3-wire SPI, each with its D/C# bit on top. */
  public void spi3Write(int... words) {
    require(Bus.SPI3);
    for (int word : words) {
      host.write((word & NINTH_BIT) != 0, word & 0xFF);
    }
  }

  /**
   * Reads a word of RAM on a parallel bus, or from an SH1106 or SH1107 on I2C. The first after a
   * data write or a move of the pointer is the dummy read.
   */
  public int readData() {
    return host.read(true);
  }

  /** Reads the status byte on a parallel bus or I2C. Bit 6 is set while the display is off. */
  public int readStatus() {
    return host.read(false);
  }

  /**
   * A byte of an I2C read: the status, or from an SH1106 or SH1107 RAM if the last control byte
   * said data.
   */
  public int i2cRead() {
    require(Bus.I2C);
    return host.readAsIs(false);
  }

  /** The byte that {@link #i2cRead} would give, for a simulator that needs it before the read. */
  public int nextI2cRead() {
    require(Bus.I2C);
    return machine.bus.nextI2cRead();
  }

  /** Pulses RES#. It takes no time, and RAM keeps its contents. */
  public void reset() {
    machine.bus.reset(timeNs(), Traffic.UNKNOWN_WIDTH);
  }

  /** The way in for traffic that brings its own times, such as a log or a decoded capture. */
  public Traffic traffic() {
    return machine.bus;
  }

  /** The way in for a simulator that drives the chip's pins one by one. */
  public Pins pins() {
    if (pins == null) {
      pins = new Pins(machine);
    }
    return pins;
  }

  /** The emulated time. */
  public long timeNs() {
    return machine.chip.nowNs();
  }

  /** Lets time pass. However long, it costs about two frames if nobody listens for frames. */
  public void advance(Duration duration) {
    advanceTo(Math.addExact(timeNs(), duration.toNanos()));
  }

  /** Lets time pass up to a moment, which must not be in the past. */
  public void advanceTo(long timeNs) {
    if (!owed.pass(timeNs)) {
      machine.advanceTo(timeNs);
    }
  }

  /** Lets time pass until this many frames have ended. It does nothing while the display is off. */
  public void advanceFrames(long count) {
    machine.advanceFrames(count);
  }

  /** Lets time pass until the display-on delay is over and one whole frame has been scanned. */
  public void settle() {
    machine.settle();
  }

  /** The last completed frame, in {@link Style#PIXELS}. */
  public Frame frame() {
    return glass.frame(Style.PIXELS).withCaveat(machine.caveat());
  }

  /** The live view of the last completed frame, which also tells its light and its times. */
  public Glass glass() {
    return glass;
  }

  /** The live view of the display RAM. */
  public Ram ram() {
    return new Ram(machine.chip, machine.origins);
  }

  /**
   * The registers, pointers and timing in physical units, under the keys of {@code oledemu info}.
   * Each value is a String, a Boolean or a Number.
   */
  public Map<String, Object> info() {
    return Readout.of(machine.chip, machine.bus, machine.panel.spec(), machine.panelMilliamps());
  }

  /** The same values for people: in groups, with plain names and units. */
  public List<Setting> settings() {
    return Settings.of(info(), machine.geometry().pageNoun(), machine.setters);
  }

  /**
   * What is wrong with the traffic so far, judged as if it ended here, in order of time. Their
   * edits are untried; {@link Diagnosis} tries them, and finds the root.
   *
   * @throws IllegalStateException if the display was built without checks
   */
  public List<Finding> findings() {
    Checks checks = machine.checks;
    if (checks == null) {
      throw new IllegalStateException("this display was built with checks(false)");
    }
    List<Suspicion> found = checks.suspicions(Ending.SO_FAR);
    return CaptureReliability.overruling(found)
        .map(List::of)
        .orElseGet(() -> found.stream().map(Suspicion::finding).toList());
  }

  /** The place to listen for frames, pin outputs and traffic. */
  public Monitor monitor() {
    return monitor;
  }

  /**
   * The whole state of the chip, to the row being scanned, for {@link DisplayBuilder#restore}.
   * Findings and listeners are not part of it. Every later release can restore it.
   */
  public byte[] saveState() {
    return Snapshot.save(machine);
  }

  private void require(Bus wanted) {
    if (bus() != wanted) {
      throw new IllegalStateException("this display is on " + bus() + ", not " + wanted);
    }
  }
}
