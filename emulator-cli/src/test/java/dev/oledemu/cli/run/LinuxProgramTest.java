package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs real Linux programs through the preloaded bridge. */
class LinuxProgramTest {
  private static final Path PROGRAMS = Drawn.RESOURCES.resolve("programs");
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir private Path folder;

  @BeforeAll
  static void needsACompiler() throws Exception {
    needs("Linux and cc", "test $(uname) = Linux && cc --version");
  }

  @Test
  void i2cdetectShows3cAlone() throws Exception {
    needs("i2c-tools", "command -v i2cdetect");

    Result result = new Launched(folder).run("run", "--", "i2cdetect", "-y", "1");

    assertThat(
            result
                .out()
                .lines()
                .skip(1)
                .flatMap(row -> Stream.of(row.substring(4).strip().split(" ")))
                .filter(cell -> !cell.equals("--")))
        .containsExactly("3c");
    assertThat(result.complaints()).singleElement().asString().contains("sent the display no byte");
  }

  @Test
  void i2cToolsDrawFromManyProcesses() throws Exception {
    needs("i2c-tools", "command -v i2ctransfer");

    assertThat(Drawn.by(folder, List.of("--", "sh", PROGRAMS.resolve("i2c_tools.sh"))))
        .isEqualTo(Drawn.PATTERN);
  }

  @Test
  void aShellAndItsChildrenTakeTurnsOnThePinsAndTheBus() throws Exception {
    needs("gpiod 1.x and python3", "gpioset --version | grep ' v1' && " + PYTHON + " -V");

    assertThat(Drawn.by(folder, List.of("--", "bash", PROGRAMS.resolve("shell_spi.sh"))))
        .isEqualTo(Drawn.PATTERN);
  }

  @Test
  void lumaOnI2cShowsItsLastLitPictureAndThatIsWhatIsCompared() throws Exception {
    needs("python3-luma.oled", PYTHON + " -c 'import luma.oled, smbus2'");
    Files.write(folder.resolve("meant.png"), Drawn.PATTERN.toPng());
    Files.write(folder.resolve("other.png"), Drawn.INVERSE.toPng());
    Path script = PROGRAMS.resolve("luma_i2c.py");

    assertThat(Drawn.by(folder, List.of("--expect", "meant.png", "--", PYTHON, script)))
        .isEqualTo(Drawn.PATTERN);
    Result other = new Launched(folder).run("run", "--expect", "other.png", "--", PYTHON, script);
    assertThat(other.status()).isOne();
    assertThat(other.out()).contains("picture-differs");
  }

  @Test
  void lumaOnSpiDrawsOnAnSsd1331() throws Exception {
    needs("python3-luma.oled and python3-spidev", PYTHON + " -c 'import luma.oled, spidev'");

    assertThat(
            Drawn.by(
                folder,
                List.of(
                    "--chip",
                    "ssd1331",
                    "--dc",
                    "24",
                    "--res",
                    "GPIO25",
                    "--",
                    PYTHON,
                    PROGRAMS.resolve("luma_ssd1331.py"))))
        .isEqualTo(Drawn.COLOURS);
  }

  /** Neither pins nor bus are named. luma rounds a grey down, so it is given the middle of each. */
  @ParameterizedTest
  @CsvSource({"ssd1327, i2c, 128, 128", "ssd1322, spi, 256, 64", "ssd1351, spi, 128, 128"})
  void lumaDrawsGreysAndColoursWhetherOrNotThePanelIsNamed(
      String chip, String bus, int width, int height) throws Exception {
    needs("python3-luma.oled", PYTHON + " -c 'import luma.oled, smbus2, spidev'");
    List<Integer> colours = List.of(0xFF0000, 0x00FF00, 0x0000FF, 0x848284, 0);
    boolean isColour = chip.equals("ssd1351");
    IntBinaryOperator step = (x, y) -> (x + y / 3) % 16;
    Frame meant =
        Drawn.of(
            width,
            height,
            (x, y) ->
                isColour
                    ? colours.get(step.applyAsInt(x, y) % 5)
                    : step.applyAsInt(x, y) * 0x111111);
    Frame sent =
        isColour
            ? meant
            : Drawn.of(width, height, (x, y) -> (step.applyAsInt(x, y) * 16 + 8) * 0x010101);
    Files.write(folder.resolve("meant.png"), sent.toPng());
    // luma gives the SSD1327's grey table only 8 of its 15 widths.
    List<Object> program =
        List.of(
            "--ignore=missing-parameter,invalid-parameter",
            "--",
            PYTHON,
            PROGRAMS.resolve("luma_image.py"),
            chip,
            bus);
    List<Object> named = new ArrayList<>(List.of("--panel", chip + "-" + width + "x" + height));
    named.addAll(program);

    assertThat(Drawn.by(folder, named)).isEqualTo(meant);
    assertThat(Drawn.by(folder, program)).isEqualTo(meant);
  }

  @Test
  void sysfsPinsAreFollowed() throws Exception {
    needs("python3", PYTHON + " -V");

    assertThat(Drawn.by(folder, List.of("--", PYTHON, PROGRAMS.resolve("sysfs.py"), 500_000)))
        .isEqualTo(Drawn.PATTERN);
  }

  @ParameterizedTest
  @CsvSource({"spidev_gpiod.c, -lgpiod", "gpio_v2.c, -O2", "calls.c, -lpthread"})
  void aCProgramDraws(String source, String flag) throws Exception {
    needs("libgpiod-dev 1.x", "grep gpiod_chip_open_by_name /usr/include/gpiod.h");
    compile(PROGRAMS.resolve(source) + " " + flag);

    assertThat(Drawn.by(folder, List.of("--", "./a.out"))).isEqualTo(Drawn.PATTERN);
  }

  @Test
  void everyCallBehavesAsOnABoard() throws Exception {
    compile(PROGRAMS.resolve("calls.c") + " -lpthread");

    Result result = new Launched(folder).run("run", "--", "sh", "-c", "./a.out all && echo passed");

    assertThat(result.out()).startsWith("passed");
  }

  @Test
  void theProgramKeepsItsInputAndOutputAndIsToldIfItHasNoDisplay() throws Exception {
    Result result =
        new Launched(folder)
            .start("run", "--", "sh", "-c", "cat; echo oops >&2")
            .type("hello\n")
            .result();

    assertThat(result.status()).isOne();
    assertThat(result.out()).isEqualTo("hello\n");
    assertThat(result.complaints())
        .hasSize(2)
        .startsWith("oops")
        .last()
        .asString()
        .contains("never touched a display");
  }

  @ParameterizedTest
  @CsvSource({
    "exit 3, failed with exit status 3",
    "kill -SEGV $$, crashed with a segmentation fault"
  })
  void aProgramThatFailsKeepsWhatItDrew(String ending, String message) throws Exception {
    compile(PROGRAMS.resolve("gpio_v2.c").toString());

    Result result =
        new Launched(folder)
            .run("run", "-o", "kept.oledlog", "--", "sh", "-c", "./a.out; " + ending);

    assertThat(result.status()).isOne();
    assertThat(result.complaints()).last().asString().contains(message);
    assertThat(shownBy("kept.oledlog")).isEqualTo(Drawn.PATTERN);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theTimeOrAnInterruptEndsTheWholeFamilyAndKeepsTheTraffic(boolean interrupts)
      throws Exception {
    compile(PROGRAMS.resolve("gpio_v2.c").toString());
    String script =
        "./a.out; (trap '' TERM; sleep 500 & echo $! >orphan); sleep 500 & echo $! >child; sleep 0.2; echo >ready; wait";
    Launched launched =
        new Launched(folder)
            .start(
                "run",
                "--for",
                interrupts ? "100s" : "2s",
                "-o",
                "kept.oledlog",
                "--",
                "sh",
                "-c",
                script);

    Result result =
        interrupts
            ? launched.interruptWhen(() -> Files.exists(folder.resolve("ready")))
            : launched.result();

    assertThat(result.status()).as(result.toString()).isZero();
    assertThat(result.out()).contains("0 errors");
    assertThat(shownBy("kept.oledlog")).isEqualTo(Drawn.PATTERN);
    // One that nobody has reaped yet has no command line.
    assertThat(
            Launched.shell(folder, "cat /proc/$(cat orphan)/cmdline /proc/$(cat child)/cmdline")
                .out())
        .doesNotContain("sleep");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit", "wait"})
  void noDetachedChildOutlivesTheRun(String ending) throws Exception {
    // Each child writes its number once it is detached. The last has no variables and no parent.
    Files.writeString(folder.resolve("child"), "trap '' TERM; echo $$ >>pids; exec /bin/sleep 500");
    String script =
        """
        : >pids
        setsid sh child &
        nohup sh child &
        (env -i setsid /bin/sh child &)
        until [ $(wc -l <pids) = 3 ]; do sleep 0.05; done
        : >ready
        """;
    Launched launched = new Launched(folder).start("run", "--", "sh", "-c", script + ending);

    Result result =
        ending.equals("wait")
            ? launched.interruptWhen(() -> Files.exists(folder.resolve("ready")))
            : launched.result();

    assertThat(Files.readAllLines(folder.resolve("pids"))).as(result.toString()).hasSize(3);
    assertThat(Launched.shell(folder, "for p in $(cat pids); do cat /proc/$p/cmdline; done").out())
        .doesNotContain("sleep", "child");
  }

  @Test
  void theExampleDrawsItsSunset() throws Exception {
    needs("python3", PYTHON + " -V");
    Path script = Launched.ROOT.resolve("examples/linux/sunset.py");

    assertThat(Drawn.by(folder, List.of("--", PYTHON, script))).isEqualTo(sunset());
  }

  @Test
  void aStaticProgramIsNotStarted() throws Exception {
    Files.writeString(folder.resolve("a.c"), "int main(void) { return 0; }");
    compile("-static a.c");

    Result result = new Launched(folder).run("run", "--", "./a.out");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.complaints()).singleElement().asString().contains("./a.out", "statically");
  }

  @Test
  void aMissingCompilerIsNamed() throws Exception {
    Result result =
        new Launched(folder)
            .with("PATH", folder.toString())
            .with("XDG_CACHE_HOME", folder.toString())
            .run("run", "--", "/bin/sh");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err().lines())
        .singleElement()
        .asString()
        .contains("cannot find cc", "install gcc");
    assertThat(folder.resolve("oledemu")).isEmptyDirectory();
  }

  /** The example's picture, painted from back to front. The horizon is row 40. */
  private static Frame sunset() {
    boolean[][] lit = new boolean[128][64];
    for (int[] star : new int[][] {{8, 6}, {21, 15}, {33, 4}, {92, 7}, {106, 14}, {119, 3}}) {
      lit[star[0]][star[1]] = true;
    }
    for (int x = 0; x < 128; x++) {
      for (int y = 0; y <= 40; y++) {
        boolean isStripe = List.of(27, 31, 35, 39).contains(y);
        lit[x][y] |= y == 40 || (Math.hypot(x - 64, y - 40) < 28 && !isStripe);
      }
    }
    for (int[] peak : new int[][] {{14, 24}, {32, 30}, {100, 32}, {116, 26}}) {
      for (int y = peak[1], half = 0; y <= 40; y++, half++) {
        for (int x = Math.max(0, peak[0] - half); x <= Math.min(127, peak[0] + half); x++) {
          lit[x][y] = x % 2 == y % 2;
        }
      }
    }
    for (int y = 43, half = 24; y < 64; y += 3, half -= 3) {
      for (int x = 64 - half; x <= 64 + half; x++) {
        lit[x][y] = (x + y * y) % 11 >= 2;
      }
    }
    return Drawn.of(128, 64, (x, y) -> lit[x][y] ? 0xFFFFFF : 0);
  }

  private void compile(String arguments) throws Exception {
    Result compiled = Launched.shell(folder, "cc " + arguments);
    assertThat(compiled.status()).as(compiled.out()).isZero();
  }

  private Frame shownBy(String log) throws IOException {
    try (Capture capture = Capture.open(folder.resolve(log))) {
      Display display = capture.display().build();
      capture.playOn(display);
      return display.frame();
    }
  }
}
