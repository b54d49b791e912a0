package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Diagnosis;
import dev.oledemu.Display;
import dev.oledemu.Script;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** For each rule, traffic that breaks it and its nearest innocent twin. */
class RulesTest {
  /** A display that a program drives cannot know that no more will come. */
  private static final Set<Rule> WHOLE_INPUT_ONLY =
      Set.of(Rule.NOTHING_SENT, Rule.BLANK_PICTURE, Rule.STRAY_BYTE);

  static Stream<Case> cases() {
    return Stream.of(RegisterCases.all(), IntentCases.all(), WireCases.all()).flatMap(each -> each);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void fires(Case example) throws IOException {
    assertThat(findings(example.guilty(), example.rule()))
        .singleElement()
        .satisfies(
            finding -> {
              assertThat(finding.severity()).isEqualTo(example.severity());
              assertThat(finding.fix()).contains(example.fix());
              assertThat(finding.place()).isPositive();
            });
  }

  @ParameterizedTest
  @MethodSource("cases")
  void staysQuiet(Case example) throws IOException {
    assertThat(findings(example.innocent(), example.rule())).isEmpty();
  }

  /** An edit that a rule offers for its own textbook case must stand up to a replay. */
  @ParameterizedTest
  @MethodSource("cases")
  void isGoneOnceTheTrafficIsMended(Case example) throws IOException {
    Script script = new Script(example.guilty());
    Finding finding = findings(example.guilty(), example.rule()).get(0);
    Diagnosis diagnosis = script.diagnose();

    assertThat(
            diagnosis.remaining().stream()
                .anyMatch(left -> left.rule() == example.rule() && !left.harmless()))
        .as("%s", diagnosis.findings())
        .isEqualTo(
            finding.edit().isEmpty()
                && !finding.harmless()
                && diagnosis.mended().stream()
                    .noneMatch(root -> root.consequences().contains(finding)));
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void everyRuleHasACaseAndAnEntryInTheManual(Rule rule) throws IOException {
    assertThat(Stream.concat(cases().map(Case::rule), Stream.of(Rule.PICTURE_DIFFERS)))
        .contains(rule);
    Path manual = Path.of(System.getProperty("oledemu.root"), "docs", "findings.md");
    assertThat(Files.readAllLines(manual)).containsOnlyOnce("### `" + rule.id() + "`");
  }

  @Test
  void repeatsAreFoldedIntoTheFirst() throws IOException {
    Finding finding = findings(Case.MONO + "cmd E3;cmd FF;cmd FF FF", Rule.UNKNOWN_COMMAND).get(0);

    assertThat(finding)
        .extracting(Finding::count, Finding::place, Finding::timeNs)
        .containsExactly(3L, 4L, 4000L);
  }

  @Test
  void anUnknownCommandNamesTheChipsThatHaveIt() throws IOException {
    assertThat(findings(Case.MONO + "cmd D8", Rule.UNKNOWN_COMMAND).get(0).message())
        .contains("SSD1305");
  }

  @Test
  void aLossThatCouldExplainAFindingOverrulesIt() throws IOException {
    String frames = Case.MONO + "cmd 20 00;" + Case.PAGE.repeat(8) + "cmd D9 20;";

    assertThat(new Script(frames).diagnose().findings())
        .extracting(Finding::rule)
        .contains(Rule.INVALID_PARAMETER);
    assertThat(new Script(frames + "lost clocks").diagnose().findings())
        .singleElement()
        .asString()
        .startsWith("error unreliable-capture");
  }

  /** The limits are those of each datasheet's AC characteristics. */
  @ParameterizedTest
  @CsvSource({
    "ssd1305, 8080, read-pulse, 120",
    "ssd1306, 6800, read-pulse, 120",
    "ssd1312, 8080, read-pulse, 180",
    "ssd1315, 6800, read-pulse, 180",
    "ssd1331, 8080, read-pulse, 150",
    "ssd1331, 6800, read-pulse, 100",
    "ssd1331, 6800, read-pause, 100",
    "ssd1306, 6800, select-high, 60",
    "ssd1306, i2c, start-setup, 600"
  })
  void readsAndRepeatedStartsHaveLimits(String chip, String bus, String interval, int ns)
      throws IOException {
    String log = "chip " + chip + ";bus " + bus + ";measured " + interval + " ";

    assertThat(findings(log + ns + "ns", Rule.BUS_TIMING)).isEmpty();
    assertThat(findings(log + (ns - 1) + "ns", Rule.BUS_TIMING)).hasSize(1);
  }

  @Test
  void busTimingAllowsForTheSamplePeriod() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);

    display.traffic().measured(BusTiming.CYCLE, 2000, 500);
    assertThat(display.findings()).isEmpty();
    display.traffic().measured(BusTiming.CYCLE, 1500, 500);
    assertThat(display.findings()).extracting(Finding::rule).containsExactly(Rule.BUS_TIMING);
  }

  @Test
  void theLibrarysBusClockIsChecked() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);
    display.setBusClockHz(20_000_000);

    assertThat(display.findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .contains("50 ns", "100 ns");
  }

  private static List<Finding> findings(String statements, Rule rule) throws IOException {
    Script script = new Script(statements);
    List<Finding> found =
        WHOLE_INPUT_ONLY.contains(rule) ? script.diagnose().findings() : script.play().findings();
    return found.stream()
        .flatMap(finding -> Stream.concat(Stream.of(finding), finding.consequences().stream()))
        .filter(finding -> finding.rule() == rule)
        .toList();
  }
}
