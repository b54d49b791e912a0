package dev.oledemu.model;

import dev.oledemu.text.Units;

/**
 * Receives what happens on a bus, word by word. Readers of logs and decoders of pin edges produce
 * it; a display and the log writer consume it.
 *
 * <p>Times are nanoseconds from the start of the input, at the moment when the word is complete.
 * They never decrease, and never pass {@link #MAX_TIME_NS}.
 */
public interface Traffic {
  /** The latest time that the emulator accepts: 100 years of 365 days. */
  long MAX_TIME_NS = Units.MAX_TIME_NS;

  /** The expected value of a read whose result does not matter. */
  int ANY_VALUE = -1;

  /** The width of a reset pulse that was not measured, and is taken to be long enough. */
  long UNKNOWN_WIDTH = -1;

  /** A word written on SPI or a parallel bus, with D/C# high for {@code data}. */
  void write(long timeNs, boolean data, int word);

  /** A read of RAM ({@code data}) or status, and the value seen or {@link #ANY_VALUE}. */
  void read(long timeNs, boolean data, int expected);

  /** An I2C START and the 7-bit address of a write, to any device. It ends an open transfer. */
  void i2cStart(long timeNs, int address);

  /** A byte after the address, control bytes included. */
  void i2cWrite(long timeNs, int value);

  /** The end of an I2C write. */
  void i2cStop(long timeNs);

  /** A byte read over I2C from any device, and the value seen or {@link #ANY_VALUE}. */
  void i2cRead(long timeNs, int address, int expected);

  /**
   * A pulse on RES# that starts at {@code timeNs}. No traffic comes before it ends.
   *
   * @param widthNs the longest that the pulse can have been, or {@link #UNKNOWN_WIDTH}
   */
  void reset(long timeNs, long widthNs);

  /** Time has passed with no traffic, as in a pause or at the end of a capture. */
  void idle(long timeNs);

  /** Says where in the input the next events are: a line or a sample, counted from 1. */
  default void place(long place) {}

  /**
   * Reports an interval that is shorter than any of its kind before. The true interval is within
   * {@code resolutionNs}, the capture's sample period, of the measured one.
   */
  default void measured(BusTiming timing, long measuredNs, long resolutionNs) {}

  /** A word that was on the wires, and that the chip did not take as it was meant. */
  default void missed(long timeNs, BusFault cause, boolean data, int word) {}

  /**
   * Says that the input lacks some of the traffic just here.
   *
   * @param neededHz the sample rate that would have shown it, or 0
   */
  default void lost(Loss loss, long neededHz) {}
}
