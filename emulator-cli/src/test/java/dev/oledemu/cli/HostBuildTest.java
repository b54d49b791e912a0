package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds and runs the examples of docs/host-builds.md, and pipes them into the command line. */
class HostBuildTest {
  private static final Path ROOT = Path.of(System.getProperty("oledemu.root"));
  private static final Path EXAMPLES = ROOT.resolve("examples");
  private static final Path PICTURE = EXAMPLES.resolve("bars.png");

  @TempDir private Path folder;

  @Test
  void theExpectedPictureIsABorderAndFiveBars() throws IOException {
    int[] pixels = new int[128 * 64];
    for (int i = 0; i < pixels.length; i++) {
      int x = i % 128;
      int y = i / 128;
      boolean border = x % 127 == 0 || y % 63 == 0;
      boolean inBarColumn = x >= 16 && x < 116 && (x - 16) % 20 < 14;
      boolean bar = inBarColumn && y >= 48 - (x - 16) / 20 * 10 && y < 58;
      pixels[i] = border || bar ? 0xFFFFFF : 0;
    }

    assertThat(Frame.readPng(PICTURE)).isEqualTo(Frame.of(128, 64, pixels));
  }

  @Test
  void theCDriverDrawsThePicture() throws Exception {
    String log = runC();

    assertThat(verify(log)).isEqualTo(new Result(0, "PASS -\n1 passed, 0 failed, 0 skipped\n"));
    assertThat(oledemu(log, "check", "-", "--fatal", "warning").status()).isZero();
  }

  @Test
  void aDriverThatForgetsTheChargePumpFails() throws Exception {
    String log = runC().replace(" 8D 14", "");

    assertThat(verify(log).status()).isOne();
    assertThat(oledemu(log, "check", "-").output()).contains("charge-pump-off");
  }

  @ParameterizedTest
  @ValueSource(strings = {"i2c", "spi"})
  void thePythonDriverDrawsThePicture(String bus) throws Exception {
    String log = run("python3", "-B", "python/bars.py", bus);

    assertThat(log).contains(bus.equals("i2c") ? "i2c 3C 00 af" : "cmd af");
    assertThat(verify(log).status()).isZero();
  }

  @Test
  void theManualQuotesThePortAsItIs() throws IOException {
    String port = Files.readString(EXAMPLES.resolve("c/port_oledlog.c"));

    assertThat(ROOT.resolve("docs/host-builds.md"))
        .content(StandardCharsets.UTF_8)
        .contains(port.substring(port.indexOf("void ")));
  }

  private String runC() throws Exception {
    String program = folder.resolve("bars").toString();
    run(
        "cc",
        "-std=c99",
        "-Wall",
        "-Wextra",
        "-Werror",
        "-o",
        program,
        "c/main.c",
        "c/oled.c",
        "c/port_oledlog.c");
    return run(program);
  }

  private Result verify(String log) {
    return oledemu(
        log, "verify", "-", "--expect", PICTURE.toString(), "--diff-dir", folder.toString());
  }

  private static String run(String... command) throws IOException, InterruptedException {
    Process process;
    try {
      process =
          new ProcessBuilder(command)
              .directory(EXAMPLES.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException absent) {
      return abort(command[0] + " cannot be run here: " + absent.getMessage());
    }
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static Result oledemu(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Console console =
        new Console(
            new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8)),
            out,
            new ByteArrayOutputStream(),
            Terminal.NONE);
    int status = Main.run(console, args);
    return new Result(status, out.toString(StandardCharsets.UTF_8).replace("\r\n", "\n"));
  }

  private record Result(int status, String output) {}
}
