package dev.oledemu.diagnosis.rules;

import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/**
 * Traffic that breaks a rule, and its nearest innocent twin. {@code fix} is a part of the advice.
 */
record Case(
    Rule rule, Severity severity, String fix, String guilty, String innocent, boolean hasEdit) {
  static final String MONO = "panel ssd1306-128x64;start running;";
  static final String FRESH = "panel ssd1306-128x64;reset;";
  static final String COLOUR = "panel ssd1331-96x64;start running;";
  static final String SMALL = "panel ssd1306-72x40;start running;";
  static final String NARROW = "panel ssd1306-128x32;start running;";
  static final String I2C = "bus i2c;" + MONO;
  static final String PARALLEL = "bus 8080;" + MONO;
  static final String STEP = "cmd 2D 00 00 01 07 00 7F;";
  static final String SCROLL = "cmd 27 00 00 07 03 00 FF 2F;";
  static final String PAGE = "data" + " 55".repeat(128) + ";";

  static Case error(Rule rule, String fix, String guilty, String innocent) {
    return new Case(rule, Severity.ERROR, fix, guilty, innocent, true);
  }

  static Case warning(Rule rule, String fix, String guilty, String innocent) {
    return new Case(rule, Severity.WARNING, fix, guilty, innocent, true);
  }

  static Case note(Rule rule, String fix, String guilty, String innocent) {
    return new Case(rule, Severity.NOTE, fix, guilty, innocent, true);
  }

  /** The same case, for which the rule has only advice. */
  Case withoutEdit() {
    return new Case(rule, severity, fix, guilty, innocent, false);
  }

  @Override
  public String toString() {
    return rule.id() + ": " + guilty.substring(0, Math.min(90, guilty.length()));
  }
}
