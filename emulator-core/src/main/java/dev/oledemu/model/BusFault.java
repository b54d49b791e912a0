package dev.oledemu.model;

import dev.oledemu.text.Text;

/** A fault below the level of words, by which the chip does not get what the driver sends. */
public enum BusFault {
  /** The word goes by while CS# is high. */
  CS_HIGH("hold CS# low for the bytes that go by while it is high"),
  /** CS# rises before the word is out. */
  CS_EARLY("keep CS# low until the last bit is out"),
  /** Data changes on the rising edge of the clock, as in SPI modes 1 and 2. */
  SPI_MODE("use SPI mode 0 or 3"),
  /** There is one clock more than the words have bits. */
  EXTRA_CLOCK("give exactly 8 clocks for each byte"),
  /** D/C# is high for commands and low for data. */
  DC_INVERTED("invert D/C#"),
  /** Each byte goes out with its least significant bit first. */
  LSB_FIRST("send the most significant bit first");

  private final String remedy;

  BusFault(String remedy) {
    this.remedy = remedy;
  }

  /** The name in logs, such as {@code cs-high}. */
  public String id() {
    return Text.id(this);
  }

  String remedy() {
    return remedy;
  }
}
