package dev.oledemu.hardware.spec;

/** A behaviour that belongs to no one command, and that only some chips have. */
public enum Quirk {
  /** The column counter runs on to 255, and data past the last column is dropped (assumed). */
  DEAD_COLUMNS,
  /** An I2C read gives RAM if the last control byte had D/C# set (datasheet). */
  RAM_READ_OVER_I2C,
  /** Parameters go with D/C# high, and RAM is reached only after a command for that (datasheet). */
  PARAMETERS_AS_DATA,
  /** The segment remap also reverses the pixels within a cell (datasheet). */
  REMAP_REVERSES_CELL,
  /** A scroll's direction is along the SEG pins, whatever the segment remap (datasheet). */
  SCROLLS_ALONG_PINS,
  /** RAM cannot be reached while the VDD regulator is off (datasheet). */
  RAM_NEEDS_REGULATOR,
  /** With no pre-charge, the drive is two clocks longer (datasheet). */
  LONGER_WITHOUT_PRECHARGE
}
