package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds our sketches with Arduino's own core, and runs them. */
class FirmwareTest {
  private static final Path SKETCHES = Drawn.RESOURCES.resolve("sketches");

  @TempDir private static Path builds;
  @TempDir private Path folder;

  @BeforeAll
  static void needsArduinoAndNode() throws Exception {
    needs(
        "arduino-builder and arduino-core-avr",
        "command -v arduino-builder && test -d /usr/share/arduino/hardware/arduino/avr");
    needs("Node.js and npm", "node --version && command -v npm");
  }

  private static Path built(String sketch, String board) throws Exception {
    Path out = builds.resolve(sketch + "-" + board);
    if (!Files.exists(out)) {
      Result result =
          Launched.shell(
              Files.createDirectory(out),
              """
              mkdir -p ../core && arduino-builder -compile -quiet -tools /usr/bin \
              -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder \
              -libraries '%1$s/libraries' -fqbn arduino:avr:%3$s -build-path "$PWD" -build-cache "$PWD/../core" \
              -prefs=compiler.cpp.extra_flags=-DDECIMAL_DIG=9 '%1$s/%2$s/%2$s.ino'"""
                  .formatted(
                      SKETCHES, sketch, board.equals("mega") ? "mega:cpu=atmega2560" : board));
      assertThat(result.status()).as(result.out()).isZero();
    }
    return out.resolve(sketch + ".ino.hex");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "wire; uno; hardware i2c at 3C",
        "wire; mega; hardware i2c at 3C",
        "hardware_spi; uno; hardware spi4, with D/C# on pin 9, CS# on pin 10, RES# on pin 8",
        "hardware_spi; mega; hardware spi4, with D/C# on pin 9, CS# on pin 10, RES# on pin 8",
        "banged_spi; uno; bit-banged spi4, with SCLK on pin 4, SDIN on pin 7, D/C# on pin 14, CS# on pin 2, RES# on pin 3",
        "banged_i2c; uno; bit-banged i2c at 3C, with SCL on pin 6, SDA on pin 5"
      })
  void theBoardAndThePinsAreFoundAndThePictureIsShown(
      String sketch, String board, String connection) throws Exception {
    assertThat(Drawn.by(folder, List.of("--for", "1s", built(sketch, board))))
        .isEqualTo(Drawn.PATTERN);
    assertThat(Files.readString(folder.resolve("stderr")))
        .contains("the display is on " + connection + "\n");
  }

  @Test
  void pinsAreTakenAsArduinoNamesThem() throws Exception {
    assertThat(
            Drawn.by(
                folder,
                List.of(
                    "--for",
                    "1s",
                    "--board",
                    "nano",
                    "--dc",
                    "A0",
                    "--cs",
                    "D2",
                    "--res",
                    "3",
                    built("banged_spi", "uno"))))
        .isEqualTo(Drawn.PATTERN);
  }

  /** Bit 6 of the status is set while the display is off, and an SSD1306's ID is 6 (reported). */
  @Test
  void aScanAndAStatusReadAreAnsweredByTheChip() throws Exception {
    Result result = new Launched(folder).run("run", "--for", "1s", built("wire", "uno"));

    assertThat(result.err().lines().filter(line -> line.startsWith("found")))
        .containsExactly("found 3C");
    assertThat(result.err()).contains("status 46");
  }

  @Test
  void theWrongAddressIsFound() throws Exception {
    Result result = new Launched(folder).run("run", "--for", "1s", built("wrong_address", "uno"));

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("error wrong-address", "8-bit form");
  }

  @Test
  void anAnimationStopsAtAWholePictureAndGivesTheSameBytesEveryTime() throws Exception {
    for (String log : List.of("first.oledlog", "second.oledlog")) {
      assertThat(Drawn.by(folder, List.of("--for", "1s", "-o", log, built("animation", "uno"))))
          .isIn(Drawn.PATTERN, Drawn.INVERSE);
    }

    assertThat(folder.resolve("first.oledlog"))
        .hasSameBinaryContentAs(folder.resolve("second.oledlog"));
  }

  @Test
  void anInterruptEndsFirmwareWithItsDiagnosis() throws Exception {
    Launched launched =
        new Launched(folder)
            .start("run", "--for", "1000s", "-o", "kept.oledlog", built("wire", "uno"));

    Result result = launched.interruptWhen(() -> hasLog(folder.resolve("tmp")));

    assertThat(result.out()).contains("kept.oledlog on ssd1306");
    assertThat(launched.read("kept.oledlog")).contains("i2c");
  }

  /**
   * Whether the log in the run's workspace has been written out, as it is once the display is
   * found.
   */
  private static boolean hasLog(Path temporary) throws IOException {
    try (Stream<Path> files =
        Files.find(
            temporary,
            2,
            (file, facts) -> file.toString().endsWith(".oledlog") && facts.size() > 2000)) {
      return files.findAny().isPresent();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"uno", "mega"})
  void timersTheAdcAndTheEepromWork(String board) throws Exception {
    Result result = new Launched(folder).run("run", built("peripherals", board));

    assertThat(result.err())
        .containsPattern("micros 100\\d{3}")
        .contains("analog 512", "erased 255", "eeprom 42", "ticks 10");
  }

  @ParameterizedTest
  @CsvSource({"blink, never touched a display on I2C or SPI in 1 s", "crash, erased flash"})
  void firmwareThatFailsIsTold(String sketch, String message) throws Exception {
    Result result = new Launched(folder).run("run", "--for", "1s", built(sketch, "uno"));

    assertThat(result.status()).isOne();
    assertThat(result.complaints()).last().asString().contains(sketch + ".ino.hex", message);
  }

  @Test
  void aMissingNodeIsNamed() throws Exception {
    Result result =
        new Launched(folder)
            .with("PATH", folder.toString())
            .run("run", "--for", "1s", built("blink", "uno"));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .contains("cannot find node", "install");
  }
}
