package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reference folder's awkward inputs, each against the answer that lies beside it. */
class ReferenceInputsTest {
  private static final String REFERENCE = System.getProperty("oledemu.reference", "");
  private static final Path INPUTS = Path.of(REFERENCE, "inputs");
  private static final Path MORE_INPUTS = Path.of(REFERENCE, "more-inputs");

  /** Its bytes are not in its samples. */
  private static final String UNDERSAMPLED = "i2c-400k-at-1mhz.sr";

  /** Its answer allows the loop to be followed, which sends the glyph as data. */
  private static final String WITH_A_LOOP = "calls-beside-an-array.ino";

  @BeforeEach
  void needsTheReference() {
    assumeTrue(!REFERENCE.isEmpty(), "no -Doledemu.reference folder");
  }

  @TestFactory
  List<DynamicTest> givesTheWordsThatAreExpected() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(INPUTS)) {
      for (Path file : files.sorted().toList()) {
        String name = file.getFileName().toString();
        List<String> expected =
            new ArrayList<>(wordsOf(INPUTS.resolve(name.replaceAll("\\..*", ".expected"))));
        if (name.equals(WITH_A_LOOP)) {
          expected.addAll(List.of("D 7C", "D 12", "D 11", "D 12", "D 7C"));
        }
        if (!name.endsWith(".expected") && !expected.isEmpty() && !name.equals(UNDERSAMPLED)) {
          tests.add(dynamicTest(name, () -> assertThat(decoded(name)).isEqualTo(expected)));
        }
      }
    }
    assertThat(tests).hasSizeGreaterThanOrEqualTo(25);
    return tests;
  }

  @ParameterizedTest
  @CsvSource({
    "busy-loop-delay.c, 0, 'has no unit', unreliable",
    "dated-log-taken-for-array.log, 0, i2c 3C 00 AE 8D 14 AF, array's",
    "driver-ends-with-clear.c, 0, No fault found, blank",
    "go-taken-for-csv.go, 2, this is source code, logic channels",
    "library-sketch.ino, 2, library-sketch.ino' (--libraries, capture",
    "list-with-or.txt, 2, is code, other text",
    "main-under-if-skipped.c, 2, BOARD_HAS_I2C, uninitialised-ram",
    "setup-under-if-picks-wake.c, 2, PANEL_IS_TALL, oled_wake",
    "ssd1331-unknown-parameter.c, 2, source code could not be followed, capture is",
    "start-helper-drops-address.c, 0, No fault found, wrong-address"
  })
  void judgesOnlyTheCodeThatItFollows(String name, int status, String said, String notSaid) {
    Run run = Run.of("check", MORE_INPUTS.resolve(name));

    assertThat(run.out() + run.err()).contains(said).doesNotContain(notSaid);
    assertThat(run.status()).isEqualTo(status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "busy-loop-delay.c",
        "dated-log-taken-for-array.log",
        "main-under-if-skipped.c",
        "start-helper-drops-address.c"
      })
  void readsTheCommandsOfTheMoreAwkwardOnes(String name) throws IOException {
    Path expected = MORE_INPUTS.resolve(name.replaceAll("\\..*", ".expected"));

    assertThat(decoded(MORE_INPUTS.resolve(name))).isNotEmpty().isEqualTo(wordsOf(expected));
  }

  @ParameterizedTest
  @CsvSource({
    "6800-cs-high-10ns.vcd, CS# high time is 10 ns",
    "8080-read-low-70ns.vcd, read pulse is 70 ns",
    "i2c-restart-setup-50ns.vcd, repeated START is 50 ns"
  })
  void findsTheShortInterval(String name, String message) {
    assertThat(Run.of("check", INPUTS.resolve(name), "--sample-rate", "1GHz").out())
        .contains(message);
  }

  @Test
  void aFrameCutAtAnyLengthIsShort() {
    assertThat(Run.of("check", Path.of(REFERENCE, "more-inputs/frame-cut-at-600.oledlog")).out())
        .startsWith("warning short-update: ")
        .contains("Send 424 data bytes");
  }

  @Test
  void anSh1106IsNotToldOfAModeThatItLacks() {
    assertThat(Run.of("check", Path.of(REFERENCE, "more-inputs/sh1106-column-order.oledlog")).out())
        .startsWith("warning data-layout: ")
        .doesNotContain("20 01", "vertical");
  }

  @Test
  void aLostParameterTakesItsCommandWithItOnTheNamedChip() {
    Run run =
        Run.of(
            "decode",
            Path.of(REFERENCE, "more-inputs/ssd1331-unknown-parameter.c"),
            "--chip",
            "ssd1331",
            "--format",
            "bytes");
    assertThat(run.out().lines().map(line -> line.substring(line.indexOf(' ') + 1)))
        .containsExactly("C AE", "C A8", "C 3F", "C AF");
  }

  @Test
  void aReadNeedsNoHoldTime() {
    assertThat(
            Run.of("check", INPUTS.resolve("8080-read-cs-hold-5ns.vcd"), "--sample-rate", "1GHz")
                .out())
        .contains("(SSD1306)")
        .doesNotContain("bus-timing");
  }

  @ParameterizedTest
  @CsvSource({
    "inputs/i2c-400k-at-1mhz.sr, 2, unreliable-capture",
    "inputs/spi-cs-active-high.sr, 1, cs-high",
    "inputs/spi-dc-inverted.sr, 1, dc-inverted",
    "inputs/spi-lsb-first.sr, 1, bit-order",
    "reported-faults/extra-clock-pulse.vcd.gz, 1, extra-clock"
  })
  void namesTheFaultFirst(String name, int status, String rule) {
    Run run = Run.of("check", Path.of(REFERENCE, name));

    assertThat(run.out()).startsWith("error " + rule + ": ");
    assertThat(run.status()).isEqualTo(status);
  }

  @Test
  void theOthersGiveWhatTheirCommentsSay() {
    assertThat(decoded("frame.json")).hasSize(1024).allMatch(word -> word.startsWith("D "));
    assertThat(decoded("sigrok-i2c-ten-bit.txt")).containsOnlyOnce("C AE");
    assertThat(Run.of("decode", INPUTS.resolve("sleep-minutes.sh"), "--format", "bytes").out())
        .containsPattern("(?m)^60\\d{9} C A7");
    assertThat(
            Run.withInput("cmd AF\n", "info", "-", "--panel", INPUTS.resolve("cr.panel")).status())
        .isZero();
  }

  private static List<String> decoded(String name) {
    return decoded(INPUTS.resolve(name));
  }

  private static List<String> decoded(Path file) {
    return Run.of("decode", file, "--format", "bytes")
        .out()
        .lines()
        .map(line -> line.substring(line.indexOf(' ') + 1))
        .toList();
  }

  private static List<String> wordsOf(Path expected) throws IOException {
    return Files.readAllLines(expected).stream()
        .map(line -> line.replaceFirst("^i2c 3C 00 ", "cmd "))
        .filter(line -> line.startsWith("cmd ") || line.startsWith("data "))
        .flatMap(
            line ->
                Stream.of(line.split(" "))
                    .skip(1)
                    .map(hex -> (line.startsWith("cmd") ? "C " : "D ") + hex))
        .toList();
  }
}
