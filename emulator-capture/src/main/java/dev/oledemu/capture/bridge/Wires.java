package dev.oledemu.capture.bridge;

import dev.oledemu.capture.wave.Signals;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The lines of a program's board, each a bit of the levels, and the time on it. */
final class Wires {
  /** Hears the levels whenever any line has moved. */
  @FunctionalInterface
  interface Listener {
    void change(long timeNs, long levels) throws IOException;
  }

  // No pin can have these names, and they tell the pin finder nothing.
  static final String I2C_CLOCK = "i2c_0";
  static final String I2C_DATA = "i2c_1";
  static final String SPI_CLOCK = "spi_0";
  static final String SPI_DATA = "spi_1";

  /** Lines that nothing drives rest high. */
  static final long AT_POWER_ON = -1;

  final I2cController i2c;
  final SpiController spi;
  private final List<String> names =
      new ArrayList<>(List.of(I2C_CLOCK, I2C_DATA, SPI_CLOCK, SPI_DATA));
  private final Listener listener;
  private long levels = AT_POWER_ON;
  private long told = AT_POWER_ON;
  private long changedNs;
  private long nowNs;

  /** How far messages have been put off, so that none is early and their intervals hold. */
  private long latenessNs;

  Wires(OtherDevices devices, Listener listener, SpiController.Shortcut shortcut) {
    this.spi = new SpiController(2, shortcut);
    this.i2c = new I2cController(0, devices);
    this.listener = listener;
  }

  List<String> names() {
    return names;
  }

  long nowNs() {
    return nowNs;
  }

  /** The mask of a line, or 0 if it is one too many. */
  long line(String name) {
    if (!names.contains(name) && names.size() < Signals.MAX_CHANNELS) {
      names.add(name);
    }
    int index = names.indexOf(name);
    return index < 0 ? 0 : 1L << index;
  }

  /** Goes to the time of a message that cannot come before {@code earliestNs}, and returns it. */
  long reach(long timeNs, long earliestNs) throws IOException {
    latenessNs = Math.max(latenessNs, Math.max(nowNs, earliestNs) - timeNs);
    pass(timeNs);
    return nowNs;
  }

  /** Lets time pass, if this time is still to come. */
  void pass(long timeNs) throws IOException {
    nowNs = Math.max(nowNs, timeNs + latenessNs);
    for (BusController first = firstToMove(); first.nextEdgeNs() <= nowNs; first = firstToMove()) {
      set(first.nextEdgeNs(), first.lines(), first.takeEdge());
    }
  }

  void set(long line, boolean high) throws IOException {
    spi.pinMoved();
    set(nowNs, line, high ? line : 0);
  }

  /** Lines that move at the same time are told together. */
  private void set(long timeNs, long lines, long bits) throws IOException {
    long moved = (levels ^ bits) & lines;
    if (timeNs != changedNs || (moved & (levels ^ told)) != 0) {
      tell();
    }
    changedNs = timeNs;
    levels ^= moved;
  }

  /** Takes a line that has never moved to have been at its other level all along. */
  void invert(long line) {
    levels ^= line;
    told ^= line;
  }

  void tell() throws IOException {
    if (levels != told) {
      told = levels;
      listener.change(changedNs, levels);
    }
  }

  /** Lets the controllers finish. */
  void drain() throws IOException {
    pass(Math.max(i2c.busyUntilNs(), spi.busyUntilNs()) - latenessNs);
    tell();
  }

  private BusController firstToMove() {
    spi.prepare(nowNs);
    return i2c.nextEdgeNs() < spi.nextEdgeNs() ? i2c : spi;
  }
}
