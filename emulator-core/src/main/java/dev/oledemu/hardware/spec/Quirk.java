package dev.oledemu.hardware.spec;

/** A behaviour that belongs to no one command, and that only some chips have. */
public enum Quirk {
  /** The column counter runs on to 255, and data past the last column is dropped (assumed). */
  DEAD_COLUMNS,
  /** An I2C read gives RAM if the last control byte had D/C# set (datasheet). */
  RAM_READ_OVER_I2C
}
