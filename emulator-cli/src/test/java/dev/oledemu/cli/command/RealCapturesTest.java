package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Captures of real modules, through the whole command line. */
class RealCapturesTest {
  private Path captures;

  @BeforeEach
  void findTheCaptures() {
    String reference = System.getProperty("oledemu.reference", "");
    assumeTrue(!reference.isEmpty(), "no -Doledemu.reference folder");
    captures = Path.of(reference, "captures");
  }

  @Test
  void bothPicturesMatchWithNoOption() {
    assertThat(Run.of("verify", captures).out()).endsWith("2 passed, 0 failed, 3 skipped\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c", "spi", "i2c-init", "i2c-fade", "i2c-scroll"})
  void decodesToItsStreamAndConvertsWithExactTimes(String name, @TempDir Path folder)
      throws IOException {
    Path capture = captures.resolve("ssd1306-" + name + ".sr");
    List<String> expected = new ArrayList<>();
    String sent = "ssd1306-" + name + (name.equals("i2c") ? ".sent" : ".stream");
    for (String line : Files.readAllLines(captures.resolve(sent))) {
      Arrays.stream(line.split(" "))
          .skip(1)
          .forEach(hex -> expected.add((line.startsWith("cmd") ? "C " : "D ") + hex));
    }
    String decoded = Run.of("decode", capture, "--format", "bytes").out();
    Path log = folder.resolve("converted.oledlog");
    Run.of("convert", capture, "-o", log);

    assertThat(decoded.lines().map(line -> line.substring(line.indexOf(' ') + 1)).toList())
        .isEqualTo(expected);
    assertThat(Run.of("decode", log, "--format", "bytes").out()).isEqualTo(decoded);
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c", "spi", "i2c-init"})
  void aWorkingModuleGetsNoErrorAndNoOtherPanelIsSuggested(String name) {
    Run run = Run.of("check", captures.resolve("ssd1306-" + name + ".sr"));

    assertThat(run.status()).isZero();
    assertThat(run.err()).doesNotContain("--panel");
  }

  @Test
  void theCaptureWithDipsAtItsStartsGivesEveryTransferAndNoWarning() {
    Path capture = captures.resolve("ssd1306-i2c.sr");

    assertThat(
            Run.of("convert", capture)
                .out()
                .lines()
                .filter(line -> line.matches("i2c 3C( \\S+){3,}")))
        .hasSize(2876);
    assertThat(Run.of("check", capture).out())
        .contains("0 errors, 0 warnings")
        .doesNotContain("unreliable");
  }
}
