package dev.oledemu.model;

/** An interval on the bus for which the datasheets give a minimum. */
public enum BusTiming {
  /** From one latching edge of the clock or strobe to the next. */
  CYCLE("clock cycle time"),
  /** The clock or strobe held low. */
  CLOCK_LOW("clock low time"),
  /** The clock or strobe held high. */
  CLOCK_HIGH("clock high time"),
  /** Data steady before the latching edge. */
  DATA_SETUP("data setup time"),
  /** Data steady after the latching edge; on I2C, after SCL falls. */
  DATA_HOLD("data hold time"),
  /** D/C# steady before the edge that latches it. */
  ADDRESS_SETUP("D/C# setup time"),
  /** D/C# steady after the edge that latches it. */
  ADDRESS_HOLD("D/C# hold time"),
  /** From CS# falling to the first latching edge. */
  SELECT_SETUP("CS# setup time"),
  /** From the last latching edge to CS# rising. */
  SELECT_HOLD("CS# hold time"),
  /** From an I2C START to SCL falling. */
  START_HOLD("START hold time"),
  /** From SCL rising to an I2C STOP. */
  STOP_SETUP("STOP setup time"),
  /** From an I2C STOP to the next START. */
  IDLE("idle time between transfers"),
  /** From SCL rising to a repeated START. */
  START_SETUP("setup time of a repeated START"),
  /** RD# held low, or E held high for a read. */
  READ_PULSE("read pulse"),
  /** From the end of one cycle to the pulse of a read. */
  READ_PAUSE("pause before a read pulse"),
  /** CS# held high between two cycles. */
  SELECT_HIGH("CS# high time");

  private final String description;

  BusTiming(String description) {
    this.description = description;
  }

  /** The interval's name in plain words. */
  public String description() {
    return description;
  }
}
