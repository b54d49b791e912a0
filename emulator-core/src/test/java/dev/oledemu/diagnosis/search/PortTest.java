package dev.oledemu.diagnosis.search;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Diagnosis;
import dev.oledemu.Panel;
import dev.oledemu.Script;
import dev.oledemu.diagnosis.rules.Driver;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Drivers on a module that they were not written for. */
class PortTest {
  private static final String SSD1306 = "cmd AE A8 3F 8D 14 20 00 A1 C8 DA 12 AF;";
  private static final String SH1106 = "cmd AE A8 3F AD 8B A1 C8 DA 12 AF;";

  private static String pagesFrom(int column) {
    return each(0, 8, page -> cursor(page, column) + art(128 * page, 128));
  }

  private static Diagnosis on(String panel, String statements) throws IOException {
    return new Script("panel " + panel + ";reset;" + statements).diagnose();
  }

  private static List<Finding> faults(Diagnosis diagnosis) {
    return diagnosis.findings().stream().filter(each -> each.severity() != Severity.NOTE).toList();
  }

  static Stream<Arguments> driversAndPanels() {
    List<String> drivers =
        List.of(
            SSD1306 + WINDOW + FRAME,
            SSD1306 + pagesFrom(0),
            SH1106 + pagesFrom(2),
            // An SH1106 needs no set-up, and some drivers clear all its 132 columns.
            each(0, 8, page -> cursor(page, 0) + fill(132, 0)) + "cmd AF A1 C8;" + pagesFrom(2),
            "cmd AE AD 8E D8 05 20 00 A1 C8 AF;" + window(4, 131, 0, 7) + FRAME);
    return Panel.names().stream()
        .filter(name -> Panel.named(name).width() == 128 && Panel.named(name).height() == 64)
        .filter(name -> ChipSpec.of(Panel.named(name).chip()).geometry().monochrome())
        .flatMap(
            name ->
                IntStream.range(0, drivers.size())
                    .mapToObj(i -> Arguments.of(name, i, drivers.get(i))));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("driversAndPanels")
  void eachDriverIsMendedToItsPictureOnEachModule(String panel, int number, String driver)
      throws IOException {
    Diagnosis diagnosis = on(panel, driver);

    assertThat(diagnosis.after()).as("driver %s", number).isEqualTo(Art.picture());
    assertThat(diagnosis.isProved()).isTrue();
    assertThat(faults(diagnosis))
        .hasSizeLessThanOrEqualTo(1)
        .allMatch(each -> each.proof() == Proof.CONFIRMED);
  }

  /** This driver clears RAM before its set-up. Any command after 5C would close RAM again. */
  @Test
  void whatASetUpLacksGoesBeforeWriteRam() throws IOException {
    Driver driver = Driver.SSD1322;
    String clear = driver.send("FD 12,15 1C 5B,75 00 3F,5C") + fill(256 * 64 / 2, 0);
    String setUp = driver.send("CA 3F,A0 14 11,A6,AF,15 1C 5B,75 00 3F,5C");
    Script script =
        new Script("panel ssd1322-256x64-mirrored;reset;" + clear + setUp + driver.frame());

    Diagnosis diagnosis = script.diagnose();

    assertThat(diagnosis.after()).isEqualTo(driver.picture());
    assertThat(faults(diagnosis)).singleElement().asString().startsWith("error other-chip");
    assertThat(script.write(diagnosis.mend(script))).doesNotContain("5C;cmd");
  }

  @Test
  void aFrameOnAnSh1106IsOneErrorWithWhatItShows() throws IOException {
    Script script = new Script("panel sh1106-128x64;reset;" + SSD1306 + WINDOW + FRAME);

    Diagnosis diagnosis = script.diagnose();

    assertThat(faults(diagnosis))
        .singleElement()
        .asString()
        .startsWith("error other-chip")
        .contains("written for the SSD1306", "random dots, with one changing band at the top");
    assertThat(script.write(diagnosis.mend(script)).replaceAll(";(data|cmd)", ""))
        .isEqualTo(
            script
                .write(new Script("reset;cmd AE A8 3F A1 C8 DA 12 AF;" + pagesFrom(2)))
                .replaceAll(";(data|cmd)", ""));
  }

  @Test
  void aDriverForAnotherGlassOfTheSameChipIsPortedToo() throws IOException {
    Diagnosis diagnosis =
        on("ssd1305-128x64", "cmd AE AD 8E 20 00 A1 C8 AF;" + window(4, 131, 0, 7) + FRAME);

    assertThat(faults(diagnosis))
        .singleElement()
        .asString()
        .contains("ssd1305-128x64-offset4", "21 04 83 with 21 00 7F");
  }

  @Test
  void aDriverThatDrawsInTheLowerPagesKeepsThem() throws IOException {
    String lower =
        "cmd AE A8 3F AD 8E D8 05 A1 C8 AF;"
            + each(4, 8, page -> cursor(page, 4) + art(128 * page, 128));

    Diagnosis diagnosis = on("ssd1306-128x32", lower);

    assertThat(faults(diagnosis)).extracting(Finding::rule).containsExactly(Rule.OTHER_CHIP);
    assertThat(diagnosis.after().toArgb())
        .isEqualTo(Arrays.copyOfRange(Art.picture().toArgb(), 128 * 32, 128 * 64));
  }

  @Test
  void aDriverThatOnlyThePortCanMendIsPortedThoughNothingSpeaksForItsModule() throws IOException {
    Diagnosis diagnosis =
        on(
            "ssd1312-128x32",
            "cmd AE A8 1F 8D 14 20 00 A1 C8 DA 02 AF;" + window(0, 127, 0, 3) + art(0, 512));

    assertThat(faults(diagnosis)).singleElement().asString().contains("right for ssd1306-128x32");
    assertThat(diagnosis.after().toArgb())
        .isEqualTo(Arrays.copyOf(Art.picture().toArgb(), 128 * 32));
  }

  @Test
  void aScrollGetsTheParametersOfTheOtherChip() throws IOException {
    Script script =
        new Script(
            "panel ssd1309-128x64;reset;"
                + SH1106.replace("AD 8B", "AD 8E")
                + pagesFrom(2)
                + "cmd 26 01 00 00 07;");

    assertThat(script.write(script.diagnose().mend(script))).endsWith("26 00 00 00 07 00 00 7F");
  }

  @Test
  void whatIsLeftOutOrTurnedIsASlipAndNoOtherModule() throws IOException {
    assertThat(
            faults(
                on(
                    "ssd1306-128x64",
                    SSD1306.replace("8D 14 ", "").replace("DA 12", "DA 02") + FRAME)))
        .extracting(Finding::rule)
        .containsExactlyInAnyOrder(Rule.CHARGE_PUMP_OFF, Rule.COM_MISMATCH);
    assertThat(faults(on("sh1106-128x64-offset4", SH1106.replace("A1 ", "D3 A1 ") + pagesFrom(4))))
        .extracting(Finding::rule)
        .containsExactly(Rule.MISSING_PARAMETER);
  }

  @Test
  void aPortThatMakesNoDifferenceLeavesAHarmlessNote() throws IOException {
    Diagnosis diagnosis =
        on("ssd1309-128x64", SSD1306 + WINDOW + FRAME + "reset 1us;" + SSD1306 + WINDOW + FRAME);

    assertThat(diagnosis.findings())
        .filteredOn(each -> each.rule() == Rule.OTHER_CHIP)
        .singleElement()
        .matches(Finding::harmless);
  }

  @Test
  void aDriverForAnotherSizeIsToldSoBesideItsFault() throws IOException {
    assertThat(on("ssd1306-128x32", SSD1306 + WINDOW + FRAME).findings())
        .filteredOn(each -> !each.harmless())
        .extracting(Finding::rule)
        .containsExactly(Rule.COM_MISMATCH, Rule.OTHER_CHIP);
  }

  @Test
  void aSetUpForAnotherSizeIsNotTakenForARareModuleOfThisOne() throws IOException {
    assertThat(on("ssd1306-128x32", SSD1306).findings())
        .filteredOn(each -> each.rule() == Rule.OTHER_CHIP)
        .singleElement()
        .asString()
        .contains("note", "written for ssd1306-128x64");
  }

  /** The set-up is an SSD1325's, which is not emulated. */
  @Test
  void aDriverForAnotherFamilyIsOneErrorWithNoEdit() throws IOException {
    String setUp =
        "cmd AE A0 50 A1 00 A8 3F 23 01 B0 28 BF 0E AD 02 B4 07 BE 1C BC 10 CD 86 CE CF C9 AF;";
    Diagnosis diagnosis = on("ssd1306-128x64", setUp + "cmd 15 00 3F 75 00 3F;" + art(0, 4000));

    assertThat(diagnosis.mended()).isEmpty();
    assertThat(diagnosis.findings())
        .singleElement()
        .asString()
        .startsWith("error other-chip")
        .contains("another kind of chip");
  }

  @Test
  void aLibrarysUserIsToldItsConstructor() throws IOException {
    String adafruit =
        "bus i2c;cmd AE D5 80 A8 3F D3 00 40 8D 14 20 00 A1 C8 DA 12 81 CF D9 F1 DB 40 A4 A6 2E AF 22 00 FF 21 00 7F;";

    assertThat(
            faults(new Script("panel sh1106-128x64;" + adafruit + FRAME).diagnose()).get(0).fix())
        .contains("Adafruit_SH1106G(128, 64, &Wire)");
  }
}
