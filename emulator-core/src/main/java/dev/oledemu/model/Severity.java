package dev.oledemu.model;

import java.util.Locale;

/** How much a finding matters, from least to most. */
public enum Severity {
  /** Unusual, but it works. */
  NOTE,
  /** The picture is probably wrong, or the datasheet forbids the traffic. */
  WARNING,
  /** The picture is wrong or missing. */
  ERROR;

  /** The name in reports, such as {@code warning}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
