package dev.oledemu.model;

import java.util.Arrays;
import java.util.Optional;

/** The interface that a chip's BS pins select. */
public enum Bus {
  /** I2C, with a control byte in place of the D/C# pin. */
  I2C("i2c", 8, 9, 400_000),
  /** SPI with a D/C# pin. */
  SPI4("spi4", 8, 8, 4_000_000),
  /** SPI with D/C# as the first of nine bits. */
  SPI3("spi3", 8, 9, 4_000_000),
  /** Eight data lines, E and R/W#. */
  PARALLEL_6800("6800", 8, 1, 1_000_000),
  /** Eight data lines, RD# and WR#. */
  PARALLEL_8080("8080", 8, 1, 1_000_000),
  /** Nine data lines, E and R/W#. */
  PARALLEL_6800_9("6800-9", 9, 1, 1_000_000),
  /** Nine data lines, RD# and WR#. */
  PARALLEL_8080_9("8080-9", 9, 1, 1_000_000),
  /** Sixteen data lines, E and R/W#. */
  PARALLEL_6800_16("6800-16", 16, 1, 1_000_000),
  /** Sixteen data lines, RD# and WR#. */
  PARALLEL_8080_16("8080-16", 16, 1, 1_000_000),
  /** Eighteen data lines, E and R/W#. */
  PARALLEL_6800_18("6800-18", 18, 1, 1_000_000),
  /** Eighteen data lines, RD# and WR#. */
  PARALLEL_8080_18("8080-18", 18, 1, 1_000_000);

  private final String id;
  private final int wordBits;
  private final int clocksPerWord;
  private final int defaultClockHz;

  Bus(String id, int wordBits, int clocksPerWord, int defaultClockHz) {
    this.id = id;
    this.wordBits = wordBits;
    this.clocksPerWord = clocksPerWord;
    this.defaultClockHz = defaultClockHz;
  }

  /** Finds a bus by its {@link #id}, in any letter case. */
  public static Optional<Bus> withId(String id) {
    return Arrays.stream(values()).filter(bus -> bus.id.equalsIgnoreCase(id)).findFirst();
  }

  /** The name in logs and on the command line, such as {@code spi4}. */
  public String id() {
    return id;
  }

  /** The width of a data word: 8, 9, 16 or 18. Commands are always 8 bits wide. */
  public int wordBits() {
    return wordBits;
  }

  /** The bus clocks that one word takes, with its acknowledge or D/C# bit. */
  public int clocksPerWord() {
    return clocksPerWord;
  }

  /** The clock that times traffic when none is given. */
  public int defaultClockHz() {
    return defaultClockHz;
  }

  /** Whether this is a 6800 or 8080 bus. Only those can read RAM. */
  public boolean isParallel() {
    return clocksPerWord == 1;
  }

  @Override
  public String toString() {
    return id;
  }
}
