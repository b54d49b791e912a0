package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Diagnosis;
import dev.oledemu.Display;
import dev.oledemu.Script;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.lang.reflect.Proxy;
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

  /** The rules whose cure is no change to the bytes, or lies in what the driver never sent. */
  private static final Set<Rule> WITHOUT_EDITS =
      Set.of(
          Rule.NOTHING_SENT,
          Rule.BLANK_PICTURE,
          Rule.COLOUR_ORDER,
          Rule.READ_MISMATCH,
          Rule.READ_UNSUPPORTED,
          Rule.BUS_TIMING,
          Rule.SHORT_RESET,
          Rule.UNRELIABLE_CAPTURE,
          Rule.OTHER_CHIP,
          Rule.ONE_PAGE,
          Rule.WIPED_PIXELS,
          Rule.COLUMN_PAST_END);

  static Stream<Case> mendable() {
    return cases().filter(each -> !WITHOUT_EDITS.contains(each.rule()) && each.hasEdit());
  }

  static Stream<Case> cases() {
    return Stream.of(
            RegisterCases.all(),
            DrawingCases.all(),
            IntentCases.all(),
            WireCases.all(),
            DriverCases.all())
        .flatMap(each -> each);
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
  @MethodSource("mendable")
  void isGoneOnceTheTrafficIsMended(Case example) throws IOException {
    Diagnosis diagnosis = new Script(example.guilty()).diagnose();
    assertThat(diagnosis.remaining())
        .as("%s", diagnosis.findings())
        .noneMatch(left -> left.rule() == example.rule() && !left.harmless());
  }

  /** A rule that changed itself while it judged would give another verdict after being asked. */
  @ParameterizedTest
  @MethodSource("cases")
  void askingForAVerdictDoesNotChangeTheNext(Case example) throws IOException {
    for (String statements : List.of(example.guilty(), example.innocent())) {
      Script script = new Script(statements);
      Display asked = script.hardware().build();
      Traffic traffic = asked.traffic();
      long[] calls = {0};
      script.play(
          (Traffic)
              Proxy.newProxyInstance(
                  Traffic.class.getClassLoader(),
                  new Class<?>[] {Traffic.class},
                  (proxy, method, arguments) -> {
                    // Each statement starts with its place. Long logs are asked less and less
                    // often.
                    if (method.getName().equals("place")
                        && (++calls[0] < 16 || Long.bitCount(calls[0]) == 1)) {
                      asked.findings();
                    }
                    return method.invoke(traffic, arguments);
                  }));
      assertThat(asked.findings()).isEqualTo(script.play().findings());
    }
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void everyRuleHasACaseAndAnEntryInTheManual(Rule rule) throws IOException {
    assertThat(
            Stream.concat(cases().map(Case::rule), Stream.of(Rule.PICTURE_DIFFERS, Rule.NO_RESET)))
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
