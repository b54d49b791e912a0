package dev.oledemu.vectors;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.oledemu.Diagnosis;
import dev.oledemu.log.LogHeader;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Real drivers' traffic and users' mistakes, which are not ours to ship. */
class ReferenceTest {
  /** The rule for the cause in each reported fault's header. Model-labelled. */
  private static final Map<String, Rule> CAUSES =
      Map.ofEntries(
          entry("64-row-init-on-32-rows", Rule.COM_MISMATCH),
          entry("64x48-no-column-offset", Rule.DRAWN_OFF_GLASS),
          entry("address-from-silkscreen", Rule.WRONG_ADDRESS),
          entry("bitmap-in-column-order", Rule.DATA_LAYOUT),
          entry("clear-in-every-loop", Rule.CLEAR_FLICKER),
          entry("contrast-swallows-invert", Rule.MISSING_PARAMETER),
          entry("contrast-zero-as-off", Rule.ZERO_CONTRAST),
          entry("half-frame-in-full-window", Rule.STALE_POINTER),
          entry("host-restart-keeps-pointer", Rule.STALE_POINTER),
          entry("mode-byte-04", Rule.INVALID_PARAMETER),
          entry("module-at-3d", Rule.WRONG_ADDRESS),
          entry("old-picture-after-reset", Rule.OLD_PICTURE),
          entry("page-mode-no-column-command", Rule.STALE_POINTER),
          entry("precharge-opcode-twice", Rule.INCOMPLETE_GROUP),
          entry("restart-after-control-byte", Rule.SPLIT_TRANSFER),
          entry("scroll-dummy-is-start-column", Rule.SCROLL_COLUMNS),
          entry("scroll-without-parameters", Rule.SCROLL_WITHOUT_SETUP),
          entry("sh1106-pump-command", Rule.CHARGE_PUMP_OFF),
          entry("smbus-length-byte-in-data", Rule.LENGTH_BYTE),
          entry("spi-setup-on-i2c", Rule.BAD_CONTROL_BYTE),
          entry("ssd1305-starts-at-column-0", Rule.DRAWN_OFF_GLASS),
          entry("ssd1331-a6-as-normal", Rule.DISPLAY_OFF),
          entry("ssd1331-copy-without-wait", Rule.GAC_BUSY),
          entry("ssd1331-fill-without-wait", Rule.GAC_BUSY),
          entry("ssd1331-rectangle-5-bit-colour", Rule.UNSHIFTED_COLOUR),
          entry("ssd1331-rgb565-low-byte-first", Rule.DATA_LAYOUT),
          entry("ssd1331-rotated-size-swapped", Rule.SWAPPED_SIZE),
          entry("ssd1331-window-past-edge", Rule.INVALID_PARAMETER),
          entry("stale-control-byte", Rule.COMMANDS_AS_DATA),
          entry("window-command-undoes-cursor", Rule.ADDRESSING_UNDONE),
          entry("wire-buffer-truncates-pages", Rule.TRUNCATED_TRANSFER));

  /** The faults that leave the picture as it was sent, for which a note is enough. */
  private static final Set<String> UNHARMED =
      Set.of("contrast-zero-as-off", "mode-byte-04", "precharge-opcode-twice");

  /** Those whose traffic does not hold the twin's picture. */
  private static final Set<String> BYTES_LOST =
      Set.of("ram-never-cleared", "wire-buffer-truncates-pages");

  /** The drivers that are right for another module, which is then their one fault. */
  private static final Set<String> FOR_ANOTHER_MODULE =
      Set.of("sh1106-driver-on-ssd1306", "sh1106-pump-command", "ssd1305-starts-at-column-0");

  /** Those whose edit invents or rearranges bytes, or whose picture no frame can vouch for. */
  private static final Set<String> UNPROVABLE =
      Set.of(
          "64-row-init-on-32-rows",
          "bitmap-in-column-order",
          "content-scroll-without-pause",
          "contrast-swallows-invert",
          "drawing-during-scroll",
          "mode-byte-04",
          "old-picture-after-reset",
          "ram-never-cleared",
          "scroll-dummy-is-start-column",
          "scroll-without-parameters",
          "ssd1331-rectangle-5-bit-colour",
          "ssd1331-rgb565-low-byte-first",
          "ssd1331-window-past-edge",
          "window-command-undoes-cursor",
          "wire-buffer-truncates-pages");

  private static List<Path> logs(String folder) throws IOException {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    return Logs.in(Path.of(reference, folder));
  }

  @TestFactory
  Stream<DynamicTest> aWorkingDriverShowsItsPictureAndGetsOnlyNotes() throws IOException {
    return logs("recordings").stream()
        .map(
            log ->
                dynamicTest(
                    log.getFileName().toString(),
                    () ->
                        assertThat(Logs.verify(log).findings())
                            .allMatch(finding -> finding.severity() == Severity.NOTE)));
  }

  @TestFactory
  Stream<DynamicTest> aWorkingDriverGetsNoWarningFromAReplayEither() throws IOException {
    return Stream.concat(logs("recordings").stream(), logs("firmware").stream())
        .filter(log -> !name(log).equals("adafruit-wrong-address"))
        .map(log -> dynamicTest(name(log), () -> assertOnlyNotes(diagnose(log), log)));
  }

  @TestFactory
  Stream<DynamicTest> aChipsOwnDriverIsNotTakenForAnothers() throws IOException {
    return logs("recordings").stream()
        .map(
            log ->
                dynamicTest(
                    name(log),
                    () ->
                        assertThat(diagnose(log).findings())
                            .extracting(Finding::rule)
                            .doesNotContain(Rule.OTHER_CHIP)));
  }

  @TestFactory
  Stream<DynamicTest> aMistakeIsNamedFirstAndMendedToItsTwinsPicture() throws IOException {
    return Stream.concat(logs("faults").stream(), logs("reported-faults").stream())
        .filter(log -> !name(log).endsWith(".fixed") && !name(log).startsWith("module-is-sh1106"))
        .map(log -> dynamicTest(name(log), () -> checkFault(log)));
  }

  /** Two of them have a real fault, which their headers give. */
  @TestFactory
  Stream<DynamicTest> aDriverForALargerChipShowsItsPictureAndGetsNoFalseAlarm() throws IOException {
    Map<String, Rule> faults =
        Map.of(
            "luma-ssd1327-128x128-i2c",
            Rule.MISSING_PARAMETER,
            "nanogui-ssd1351-128x128-spi4-resetstate",
            Rule.PARAMETER_AS_COMMAND);
    return logs("more-chips").stream()
        .map(
            log ->
                dynamicTest(
                    name(log),
                    () -> {
                      assertThat(Logs.pictureOf(log)).exists();
                      Logs.verify(log);
                      assertThat(diagnose(log).findings())
                          .filteredOn(each -> !each.harmless())
                          .extracting(Finding::rule)
                          .isEqualTo(Stream.ofNullable(faults.get(name(log))).toList());
                    }));
  }

  @TestFactory
  Stream<DynamicTest> aLookalikeShowsItsPictureAndAWrongDriverIsNamed() throws IOException {
    return logs("lookalikes").stream()
        .map(log -> dynamicTest(name(log), () -> checkLookalike(log)));
  }

  private static void checkLookalike(Path log) throws IOException {
    Logs.verify(log);
    Diagnosis diagnosis = diagnose(log);
    List<String> others =
        diagnosis.findings().stream()
            .filter(each -> each.rule() == Rule.OTHER_CHIP)
            .map(Finding::message)
            .toList();
    if (name(log).startsWith("wrong-")) {
      assertThat(others).singleElement().asString().contains("written for the SSD1306");
    } else {
      assertOnlyNotes(diagnosis, log);
      // Drivers for the SSD1309 are often the SSD1306's under another name.
      assertThat(others.isEmpty() || name(log).contains("ssd1309")).as("%s", others).isTrue();
    }
  }

  @Test
  void theFaultsOfWholeProgramsAreNamed() throws IOException {
    Path firmware = logs("firmware").get(0).getParent();

    assertThat(diagnose(firmware.resolve("adafruit-wrong-address.oledlog")).findings())
        .extracting(Finding::rule, Finding::severity)
        .containsExactly(tuple(Rule.WRONG_ADDRESS, Severity.ERROR));
    assertThat(
            diagnose(firmware.resolve("adafruit-ssd1331-test.oledlog")).findings().get(0).message())
        .startsWith("A0h (Remap and Color Depth Setting) lacks a parameter");
    assertThat(diagnose(firmware.resolve("ardens-ardugray.oledlog")).findings())
        .extracting(Finding::rule)
        .doesNotContain(Rule.TEARING);
  }

  private static void checkFault(Path log) throws IOException {
    Rule rule = Rule.withId(Logs.comment(log, "Finding")).orElseGet(() -> CAUSES.get(name(log)));
    Path fixed = log.resolveSibling(name(log) + ".fixed.oledlog");
    Diagnosis diagnosis = diagnose(log);
    Diagnosis twin = diagnose(fixed);
    Finding first = diagnosis.findings().get(0);

    assertThat(first)
        .satisfies(
            root ->
                assertThat(root.rule())
                    .isEqualTo(FOR_ANOTHER_MODULE.contains(name(log)) ? Rule.OTHER_CHIP : rule))
        .extracting(Finding::proof)
        .isEqualTo(UNPROVABLE.contains(name(log)) ? Proof.LIKELY : Proof.CONFIRMED);
    assertThat(first.severity() != Severity.NOTE || UNHARMED.contains(name(log))).isTrue();
    assertOnlyNotes(twin, fixed);
    if (!BYTES_LOST.contains(name(log))) {
      assertThat(diagnosis.after()).isIn(twin.before(), twin.before().rotated(180));
    }
    for (Path each : List.of(log, fixed)) {
      if (Files.exists(Logs.pictureOf(each))) {
        Logs.verify(each);
      }
    }
  }

  /** luma.oled clocks the SSD1331 at 8 MHz, and its datasheet allows 6.67. */
  private static void assertOnlyNotes(Diagnosis diagnosis, Path log) {
    assertThat(diagnosis.findings())
        .allMatch(
            finding ->
                finding.severity() == Severity.NOTE
                    || (finding.rule() == Rule.BUS_TIMING
                        && name(log).equals("luma-demo-ssd1331")));
  }

  private static Diagnosis diagnose(Path log) throws IOException {
    String text = Files.readString(log);
    LogHeader header = new LogReader(name(log), new StringReader(text), null).header();
    return Diagnosis.on(Choices.NONE.display(header, name(log), log.getParent()))
        .of(
            traffic ->
                new LogReader(name(log), new StringReader(text), null)
                    .play(traffic, expectation -> {}));
  }

  private static String name(Path log) {
    return log.getFileName().toString().replace(".oledlog", "");
  }
}
