package dev.oledemu.capture.bytes;

/** What bytes with no D/C# are taken to be. */
public enum ByteKind {
  /** Decided by {@link ByteSurvey}'s rules. */
  AUTO(""),
  COMMANDS("-commands"),
  DATA("-data"),
  /** An address and a control byte open each line, or each block that has no lines. */
  I2C("-i2c"),
  /** The same with no address, so a control byte comes first. */
  CONTROL("-control");

  private final String suffix;

  ByteKind(String suffix) {
    this.suffix = suffix;
  }

  boolean isI2c() {
    return this == I2C || this == CONTROL;
  }

  /** The {@code --input-format} that forces this reading of {@code hex} or {@code binary}. */
  public String formatId(String family) {
    return family + suffix;
  }
}
