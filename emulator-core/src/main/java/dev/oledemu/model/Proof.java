package dev.oledemu.model;

import java.util.Locale;

/** What came of trying a finding's edit on a fresh chip. */
public enum Proof {
  /** It was not tried: there is no edit, no traffic to replay, or no budget left. */
  UNTRIED,
  /** The finding went, no new one came, and the picture is no further from any expected one. */
  CONFIRMED,
  /** The replay did not bear it out. */
  REFUTED;

  /** The name in reports, such as {@code confirmed}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
