package dev.oledemu.diagnosis.rules;

import dev.oledemu.model.Rule;
import java.util.stream.Stream;

/** Mistakes in a {@link Driver}, each beside the right traffic. */
final class DriverCases {
  private DriverCases() {}

  static Stream<Case> all() {
    return Stream.of(ofFraming(), ofSetUp(), ofUpdates()).flatMap(each -> each);
  }

  private static Stream<Case> ofFraming() {
    Driver colour = Driver.SSD1351;
    Driver grey = Driver.SSD1322;
    return Stream.of(
        Case.error(
            Rule.PARAMETER_AS_COMMAND,
            "D/C# low for a command's first byte",
            allLow(grey),
            grey.log()),
        Case.error(Rule.PARAMETER_AS_COMMAND, "as data", allLow(colour), colour.log()),
        Case.error(
            Rule.PARAMETER_AS_COMMAND,
            "Send 1 byte as data",
            colour.with("A2 00", "A2,00"),
            colour.log()),
        Case.error(Rule.NO_WRITE_RAM, "Insert 5C", grey.with(",5C", ""), grey.log()),
        Case.error(Rule.NO_WRITE_RAM, "Insert 5C", colour.with("5C", "5C,A6"), colour.log()),
        Case.error(Rule.NO_WRITE_RAM, "Insert AB 01", colour.with("AB 01", "AB 00"), colour.log()),
        Case.warning(
            Rule.INCOMPLETE_COMMAND, "A0 14 11", grey.with("A0 14 11", "A0 14"), grey.log()),
        Case.warning(Rule.COMMAND_LOCKED, "FD B1", colour.with("FD B1,", ""), colour.log()),
        Case.warning(Rule.COMMAND_LOCKED, "FD 12", grey.with("FD 12", "FD 16"), grey.log()));
  }

  private static Stream<Case> ofSetUp() {
    return Stream.of(
        slip(Rule.NIBBLE_ORDER, Driver.SSD1327, "A0 51", "A0 53"),
        slip(Rule.NIBBLE_ORDER, Driver.SSD1322, "A0 14 11", "A0 10 11"),
        slip(Rule.MIRRORED_PICTURE, Driver.SSD1327, "A0 51", "A0 41"),
        slip(Rule.MIRRORED_PICTURE, Driver.SSD1322, "A0 14 11", "A0 04 11"),
        slip(Rule.MIRRORED_PICTURE, Driver.SSD1351, "A0 74", "A0 76"),
        slip(Rule.MIRRORED_PICTURE, Driver.SH1107, "C0", "C8"),
        slip(Rule.ROLLED_PICTURE, Driver.SSD1327, "A1 00", "A1 20"),
        slip(Rule.ROLLED_PICTURE, Driver.SSD1322, "A1 00", "A1 10"),
        slip(Rule.ROLLED_PICTURE, Driver.SSD1351_SHORT, "A1 60", "A1 00"),
        slip(Rule.ROLLED_PICTURE, Driver.SH1107, "DC 00", "DC 10"),
        slip(Rule.COM_MISMATCH, Driver.SH1107, "D3 00", "D3 60"),
        slip(Rule.COM_MISMATCH, Driver.SSD1351, "A2 00", "A2 60"),
        grave(Rule.COM_MISMATCH, Driver.SH1107_NARROW, "D3 60", "D3 00"),
        grave(Rule.COM_MISMATCH, Driver.SSD1327, "A0 51", "A0 11"),
        grave(Rule.COM_MISMATCH, Driver.SSD1327_SMALL, "A2 20", "A2 10"),
        grave(Rule.COM_MISMATCH, Driver.SSD1351, "A0 74", "A0 54"),
        grave(Rule.DISPLAY_OFF, Driver.SSD1327, "A4", "A6"),
        grave(Rule.DISPLAY_OFF, Driver.SSD1322, "A6", "A4"),
        grave(Rule.ALL_PIXELS_ON, Driver.SSD1351, "A6", "A5"),
        grave(Rule.ZERO_CONTRAST, Driver.SSD1351, "C1 C8 80 C8", "C1 00 00 00", "C1 C8 C8 C8"));
  }

  private static Stream<Case> ofUpdates() {
    Driver grey = Driver.SSD1322;
    return Stream.of(
        slip(Rule.WRONG_WINDOW, Driver.SSD1327_SMALL, "15 08 37", "15 00 3F"),
        slip(Rule.WRONG_WINDOW, grey, "15 1C 5B", "15 00 77"),
        slip(Rule.DRAWN_OFF_GLASS, grey, "15 1C 5B", "15 00 3F").withoutEdit(),
        slip(Rule.COLOUR_DEPTH, Driver.SSD1351, "A0 74", "A0 B4"),
        Case.warning(
            Rule.WRONG_WINDOW, "15 1C 5B", grey.with("15 1C 5B,75 00 3F,", ""), grey.log()),
        Case.warning(Rule.LONG_UPDATE, "Leave out", grey.log() + "data 01 02", grey.log()),
        Case.error(
            Rule.WRITE_DURING_SCROLL,
            "Insert 9E",
            Driver.SSD1351.with("AF", "AF,96 01 00 80 00 01,9F"),
            Driver.SSD1351.log()));
  }

  private static String allLow(Driver driver) {
    String log = driver.log();
    int pixels = log.length() - driver.frame().length();
    return log.substring(0, pixels).replace(";data", "") + driver.frame();
  }

  private static Case slip(Rule rule, Driver driver, String own, String wrong) {
    String fix = rule == Rule.DRAWN_OFF_GLASS ? "columns 28-91" : own;
    return Case.warning(rule, fix, driver.with(own, wrong), driver.log());
  }

  private static Case grave(Rule rule, Driver driver, String own, String wrong) {
    return grave(rule, driver, own, wrong, own);
  }

  private static Case grave(Rule rule, Driver driver, String own, String wrong, String fix) {
    return Case.error(rule, fix, driver.with(own, wrong), driver.log());
  }
}
