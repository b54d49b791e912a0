package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs scripts from the command line to the picture. The bridge's own tests cover its modules. */
class MicroPythonTest {
  private static final Path EXAMPLE = Launched.ROOT.resolve("examples/micropython/main.py");
  private static final int HORIZON = 42;

  /** The x and y of each, as x * 100 + y. */
  private static final List<Integer> STARS =
      List.of(806, 1925, 3011, 4233, 8830, 9707, 10919, 12134);

  @TempDir private Path folder;

  @BeforeAll
  static void needsNode() throws Exception {
    needs("Node.js and npm", "node --version && command -v npm");
  }

  /** Writes a script that has {@code machine}'s names, and our pattern.py from its lib folder. */
  private Path script(String code) throws IOException {
    Path lib = Files.createDirectories(folder.resolve("lib"));
    Files.copy(Drawn.RESOURCES.resolve("scripts/pattern.py"), lib.resolve("pattern.py"));
    return Files.writeString(
        folder.resolve("main.py"), "from machine import *\nimport pattern\n" + code + "\n");
  }

  private static boolean isInDisc(int across, int down, int radius) {
    return across * across + down * down <= radius * radius;
  }

  private static Frame seascape(boolean isNight) {
    return Drawn.of(
        128,
        64,
        (x, y) -> {
          boolean sun = isInDisc(x - 64, y - 32, 27) && (y < 24 || y % 4 != 0);
          boolean moon = isInDisc(x - 64, y - 19, 15) && !isInDisc(x - 72, y - 15, 13);
          boolean sky = isNight ? moon || STARS.contains(x * 100 + y) : sun;
          boolean sea = y % 3 == 0 && Math.abs(x - 64) * (isNight ? 2 : 1) <= 66 - y;
          return (y < HORIZON ? sky : y == HORIZON || sea) ? 0xFFFFFF : 0;
        });
  }

  @Test
  void theExampleShowsTheSun() throws Exception {
    assertThat(Drawn.by(folder, List.of("--for", "1s", EXAMPLE))).isEqualTo(seascape(false));
  }

  @Test
  void theExamplesButtonBringsTheNight() throws Exception {
    assertThat(Drawn.by(folder, List.of("--for", "2s", "--press", "0@1s", EXAMPLE)))
        .isEqualTo(seascape(true));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "pico; over_i2c(SoftI2C(Pin(1), Pin(0), freq=1000000)); i2c at 3C",
        "esp32; over_spi(SPI(1, 10 * 1024 * 1024), Pin(17, Pin.OUT)); spi4, with D/C# on pin 17, CS# on pin 5, RES# on pin 16",
        "esp8266; over_spi(SoftSPI(40000000, polarity=1, phase=1), Pin(4, Pin.OUT)); spi4, with D/C# on pin 4, CS# on pin 5, RES# on pin 16"
      })
  void thePinsAreFoundAndThePictureIsShownWithoutAWarning(
      String board, String call, String connection) throws Exception {
    assertThat(Drawn.by(folder, List.of("--board", board, script("pattern." + call))))
        .isEqualTo(Drawn.PATTERN);
    assertThat(Files.readString(folder.resolve("stderr"))).contains(connection + "\n");
  }

  @Test
  void aLoopThatLetsNoTimePassIsStoppedAndLosesNothing() throws Exception {
    Path script =
        script(
            """
            pattern.over_i2c(I2C(0))
            print("drawn", end="")
            for _ in range(10**15): pass""");

    assertThat(Drawn.by(folder, List.of("--for", "1s", script))).isEqualTo(Drawn.PATTERN);
    assertThat(Files.readString(folder.resolve("stderr"))).contains("drawn", "endless loop");
  }

  @Test
  void aDataCommandPinThatIsLeftAnInputIsNamed() throws Exception {
    Result result = new Launched(folder).run("run", script("pattern.over_spi(SPI(1), Pin(17))"));

    assertThat(result.status()).isOne();
    assertThat(result.err()).contains("pin 17 is set high and low, but is an input");
  }

  @Test
  void aTracebackFailsTheRun() throws Exception {
    script("pattern.over_i2c(I2C(0))\nimport ssd1306");

    Result result = new Launched(folder).run("run", "main.py");

    assertThat(result.status()).isOne();
    assertThat(result.err())
        .contains("  File \"main.py\", line 4, in <module>\n    import ssd1306\n")
        .contains("line 4 of main.py: ImportError: no module named 'ssd1306'; some boards");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "uno | main.py | MicroPython does not run on the uno; use --board esp32, esp8266 or pico",
        "pico | absent.py | absent.py: no such file",
        "pico | main.py | a MicroPython script runs on Node.js 18 or later"
      })
  void whatCannotRunIsRefusedInALine(String board, String file, String message) throws Exception {
    script("");

    Result result =
        new Launched(folder)
            .with("PATH", folder.toString())
            .run("run", "--for", "1s", "--board", board, file);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.complaints()).singleElement().asString().contains(message);
  }
}
