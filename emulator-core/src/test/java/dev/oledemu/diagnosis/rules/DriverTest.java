package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Diagnosis;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.Script;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Whole drivers for the chips with 128 lines: right, with one mistake, and on another module. */
class DriverTest {
  private static List<Finding> faults(Diagnosis diagnosis) {
    return diagnosis.findings().stream().filter(each -> each.severity() != Severity.NOTE).toList();
  }

  private static Diagnosis on(String panel, Driver driver) throws IOException {
    return new Script(driver.log().replace(driver.panel().name(), panel)).diagnose();
  }

  @ParameterizedTest
  @EnumSource(Driver.class)
  void aRightOneShowsItsPictureAndHasNoFault(Driver driver) throws IOException {
    Diagnosis diagnosis = new Script(driver.log()).diagnose();
    assertThat(diagnosis.before()).isEqualTo(driver.picture());
    assertThat(diagnosis.findings()).allMatch(Finding::harmless);
  }

  static Stream<Case> mistakes() {
    return DriverCases.all();
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void aMistakeIsNamedFirstAndMendedToThePicture(Case example) throws IOException {
    Diagnosis diagnosis = new Script(example.guilty()).diagnose();
    assertThat(faults(diagnosis)).extracting(Finding::rule).containsExactly(example.rule());
    assertThat(diagnosis.after()).isEqualTo(new Script(example.innocent()).picture());
  }

  @Test
  void aSetUpThatIsAllLostIsNotCalledProved() throws IOException {
    Case allLow = mistakes().findFirst().orElseThrow();
    assertThat(new Script(allLow.guilty()).diagnose().mended())
        .extracting(Finding::proof)
        .containsExactly(Proof.LIKELY);
  }

  @Test
  void aLostParameterThatWouldChangeNothingIsHarmless() throws IOException {
    assertThat(new Script(Driver.SSD1351.with("AB 01", "AB,01")).diagnose().findings())
        .allMatch(each -> each.severity() == Severity.NOTE)
        .anyMatch(each -> each.rule() == Rule.PARAMETER_AS_COMMAND && each.harmless());
  }

  @Test
  void aSetUpThatIsNotInTheInputIsNotBlamed() throws IOException {
    String running = "panel ssd1327-128x128;start running;";
    String swapped =
        Driver.SSD1327.frame().replace("F0", "x").replace("0F", "F0").replace("x", "0F");
    Verdict.assertRight(running + swapped);
    assertThat(faults(new Script(running + "cmd A0 51;" + swapped).diagnose()))
        .extracting(Finding::rule)
        .containsExactly(Rule.NIBBLE_ORDER);

    String threeBytes = Driver.SSD1351.send("15 00 0F,75 00 0F,5C") + Logs.ramp(3 * 256);
    assertThat(faults(new Script("panel ssd1351-128x128;start running;" + threeBytes).diagnose()))
        .singleElement()
        .asString()
        .contains("unless the set-up chose it before this input starts");
  }

  @Test
  void aSpareParameterIsHarmless() throws IOException {
    assertThat(new Script(Driver.SSD1322.with("A1 00", "A1 00 00")).diagnose().findings())
        .allMatch(Finding::harmless)
        .anyMatch(each -> each.rule() == Rule.NO_WRITE_RAM);
  }

  @Test
  void parametersWithNoOpcodeAreNotCalledHarmless() throws IOException {
    String log = Driver.SSD1322.log() + "cmd AF;data 06 11";
    assertThat(new Script(log).diagnose().findings())
        .filteredOn(each -> !each.harmless())
        .singleElement()
        .asString()
        .contains("an opcode may be missing");
  }

  @Test
  void aLostRemapCommandIsPutBackWhole() throws IOException {
    assertMended(Driver.SSD1327.with("A0 51,", ""), Rule.COM_MISMATCH, Driver.SSD1327.picture());
  }

  @Test
  void theUsualNibbleOrderIsProvedUpsideDownToo() throws IOException {
    Diagnosis diagnosis = new Script(Driver.SSD1327.with("A0 51", "A0 40")).diagnose();
    assertThat(diagnosis.after()).isEqualTo(Driver.SSD1327.picture().rotated(180));
    assertThat(diagnosis.isProved()).isTrue();
  }

  /** The second transfer's first pixels pass for the control byte 00. */
  @Test
  void blankPixelsWithNoControlByteAreMendedAndProvedByTheirFrame() throws IOException {
    String log =
        "bus i2c;"
            + Driver.SSD1327.log().replace(Driver.SSD1327.frame(), Logs.ramp(4000))
            + "i2c 3C 00 00 00;"
            + Logs.ramp(8192 - 4003)
            + Logs.block(0, 3, 0, 7)
            + Logs.ramp(32);
    Diagnosis diagnosis = new Script(log).diagnose();
    assertThat(faults(diagnosis)).extracting(Finding::rule).containsExactly(Rule.BAD_CONTROL_BYTE);
    assertThat(diagnosis.isProved()).isTrue();
  }

  @Test
  void aWindowOfOnePixelThatLostAnEndIsProved() throws IOException {
    Driver driver = Driver.SSD1351;
    String dots =
        Logs.each(1, 9, x -> driver.send("15 0%d 0%d,75 05 05,5C".formatted(x, x)) + "data F8 1F;");
    Diagnosis diagnosis = new Script(driver.log() + dots.replace("04 04", "04")).diagnose();
    assertThat(diagnosis.after()).isEqualTo(new Script(driver.log() + dots).picture());
    assertThat(diagnosis.isProved()).isTrue();

    String line = driver.send("15 20,75 07 07,5C") + "data F8 1F F8 1F F8 1F;";
    assertThat(new Script(driver.log() + dots + line + dots).diagnose().isProved()).isFalse();
  }

  @Test
  void aTileWithNoWindowGetsOne() throws IOException {
    String wrong = byTiles().replace(Logs.block(8, 11, 0, 7), "");
    assertMended(wrong, Rule.LONG_UPDATE, Driver.SSD1327.picture());
  }

  @Test
  void aShortGreyTableIsNamedWithWhatItSwallows() throws IOException {
    String log =
        "bus i2c;"
            + Driver.SSD1327.with("AF", "B8 01 11 22 32 43 54 65 76,B3 00 AB 01 B1 F1 BC 08,AF");
    assertThat(faults(new Script(log).diagnose()))
        .singleElement()
        .asString()
        .contains("only 8 of its 15 parameters", "B3 00 AB 01 B1 F1 BC");
  }

  private static String byColumns() {
    return "panel sh1107-128x128;reset;cmd 21 A1 C0 AF;"
        + Logs.each(0, 128, x -> column(x) + Logs.art(8 * x, 16));
  }

  private static String column(int x) {
    return "cmd %02X %02X;".formatted(x & 15, 16 + (x >> 4));
  }

  private static String byTiles() {
    Driver driver = Driver.SSD1327;
    return driver.log().replace(driver.frame(), driver.tiles());
  }

  private static void assertMended(String wrong, Rule rule, Frame meant) throws IOException {
    Diagnosis diagnosis = new Script(wrong).diagnose();
    assertThat(faults(diagnosis)).extracting(Finding::rule).containsExactly(rule);
    assertThat(diagnosis.after()).isEqualTo(meant);
  }

  @Test
  void aFlipWithDataSentColumnByColumnIsAQuarterTurn() throws IOException {
    Verdict.assertRight(byColumns());
  }

  @Test
  void columnsForWiderGlassAreNotProvedToBeTwoFrames() throws IOException {
    String log = byColumns().replace("128x128", "64x128").replace("A1 C0", "A8 3F D3 60 A1 C0");
    Diagnosis diagnosis = new Script(log).diagnose();
    assertThat(faults(diagnosis)).extracting(Finding::rule).contains(Rule.DRAWN_OFF_GLASS);
    assertThat(diagnosis.isProved()).isFalse();
  }

  @Test
  void oneColumnOutOfStepIsPutBack() throws IOException {
    String right = byColumns();
    Frame meant = new Script(right).picture();
    assertMended(right.replace(column(40), column(90)), Rule.ODD_PAGE, meant);
    assertMended(right.replace(column(41), "data 55;" + column(41)), Rule.ODD_PAGE, meant);
  }

  @Test
  void oneTileOutOfStepIsPutBack() throws IOException {
    String right = byTiles();
    Verdict.assertRight(right);
    String wrong = right.replace(Logs.block(8, 11, 8, 15), Logs.block(12, 15, 8, 15));
    assertMended(wrong, Rule.ODD_PAGE, Driver.SSD1327.picture());
  }

  @Test
  void aFrameOfTilesProvesAnEdit() throws IOException {
    String log = byTiles().replace(Logs.block(8, 11, 8, 15), Logs.block(12, 15, 8, 15));
    assertThat(new Script(log).diagnose().isProved()).isTrue();
  }

  /** Scanned the other way, line n is on COM n - offset, so COM 32 to 127 need the offset 60h. */
  @Test
  void aTurnedScanGetsItsOwnOffset() throws IOException {
    Driver driver = Driver.SSD1327_SMALL;
    assertMended(driver.with("A0 51", "A0 42"), Rule.COM_MISMATCH, driver.picture().rotated(180));
  }

  @Test
  void pairedPixelsOnSixteenLinesAreNotCounted() throws IOException {
    Driver driver = Driver.SSD1351;
    String words = Logs.each(0, 128 * 128 / 2, i -> " 3F00 00%02X 0100".formatted(i % 64));
    String log =
        driver
            .with("AB 01", "AB 41")
            .replace("data 74", "data F4")
            .replace(driver.frame(), "data" + words);
    Verdict.assertRight("bus 8080-16;" + log);
  }

  @ParameterizedTest
  @CsvSource({
    "SSD1322, ssd1322-256x64-mirrored, SSD1322_MIRRORED",
    "SSD1322_MIRRORED, ssd1322-256x64, SSD1322"
  })
  void oneIsPortedToAnotherGlassOfItsSize(Driver driver, String panel, Driver own)
      throws IOException {
    Diagnosis diagnosis = on(panel, driver);
    assertThat(faults(diagnosis))
        .singleElement()
        .asString()
        .startsWith("error other-chip")
        .contains(driver.panel().name());
    assertThat(diagnosis.after()).isEqualTo(own.picture());
    assertThat(diagnosis.isProved()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "SH1107, ssd1327-128x128",
    "SSD1327, sh1107-128x128",
    "SSD1351, ssd1327-128x128",
    "SSD1327, ssd1351-128x128",
    "SSD1351, ssd1331-96x64",
    "SSD1322, ssd1306-128x64",
    "SSD1322, ssd1351-128x128",
    "SH1107, ssd1306-128x64",
    "SH1107, ssd1309-128x64",
    "SH1107_NARROW, sh1106-128x64"
  })
  void oneForAnotherKindOfRamIsOneErrorWithNoEdit(Driver driver, String panel) throws IOException {
    Diagnosis diagnosis = on(panel, driver);
    assertThat(diagnosis.mended()).isEmpty();
    assertThat(diagnosis.findings())
        .singleElement()
        .asString()
        .startsWith("error other-chip")
        .contains(
            "written for the " + driver.panel().chip(),
            "Use a driver for the " + Panel.named(panel).chip());
  }

  @ParameterizedTest
  @EnumSource(Driver.class)
  void ramThatWasNeverWrittenIsCleared(Driver driver) throws IOException {
    Diagnosis diagnosis = new Script(driver.log().replace(driver.frame(), Logs.ramp(8))).diagnose();
    assertThat(diagnosis.mended()).extracting(Finding::rule).contains(Rule.UNINITIALISED_RAM);
    assertThat(diagnosis.remaining()).allMatch(each -> each.severity() == Severity.NOTE);
  }
}
