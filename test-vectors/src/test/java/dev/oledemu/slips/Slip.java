package dev.oledemu.slips;

/** The kinds of slip. */
enum Slip {
  OMIT_COMMAND,
  DROP_PARAMETER,
  CHANGE_PARAMETER,
  ADD_STRAY_BYTES,
  /** An I2C transfer is cut in two, and the second has no control byte. */
  SPLIT_TRANSFER,
  /** The end of a transfer of commands is lost. */
  CUT_COMMANDS,
  /** The end of a transfer of data is lost, and with it pixels that no edit may bring back. */
  CUT_DATA
}
