package dev.oledemu.cli.run;

import static dev.oledemu.cli.Launched.needs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.oledemu.cli.Launched;
import dev.oledemu.cli.Launched.Result;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a Linux program sees of the Raspberry Pi: its files, its kernel and its buttons. */
class RaspberryPiTest {
  private static final Path PROGRAMS = Drawn.RESOURCES.resolve("programs");
  private static final String REFERENCE = System.getProperty("oledemu.reference", "");
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir private Path folder;

  @BeforeAll
  static void needsACompilerAndPython() throws Exception {
    needs("Linux, cc and python3", "test $(uname) = Linux && cc --version && " + PYTHON + " -V");
  }

  @Test
  void itsFilesAndListingsAreAPis() throws Exception {
    Result result = runChecks(PROGRAMS.resolve("pi_files.c"));

    assertThat(result.out()).as(result.err()).startsWith("passed");
  }

  @Test
  void cpuinfoKeepsThisComputersProcessorsAndAddsTheBoard() throws Exception {
    Result result = run("cat", "/proc/cpuinfo");

    assertThat(result.out())
        .contains("\nHardware\t: BCM2835\nRevision\t: c03114\n")
        .endsWith("Model\t\t: Raspberry Pi 4 Model B Rev 1.4\n");
    assertThat(result.out().lines())
        .containsSubsequence(
            Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
                .filter(line -> line.matches("(processor|flags|Features)\\s*:.*"))
                .toList());
  }

  @Test
  void toolsFindItsDevices() throws Exception {
    needs("i2c-tools and gpiod", "command -v i2cdetect && command -v gpiodetect");

    Result result =
        run("sh", "-c", "i2cdetect -l; gpiodetect; echo /dev/spi*; ls -l /dev/i2c-1 2>&1");

    assertThat(result.out().lines())
        .satisfiesExactly(
            line -> assertThat(line).startsWith("i2c-1\ti2c").contains("bcm2835"),
            line -> assertThat(line).isEqualTo("gpiochip0 [pinctrl-bcm2711] (58 lines)"),
            line -> assertThat(line).isEqualTo("/dev/spidev0.0 /dev/spidev0.1"),
            line -> assertThat(line).startsWith("crw").endsWith("/dev/i2c-1"));
    assertThat(result.err()).doesNotContain("does not have");
  }

  @Test
  void itsKernelRefusesWhatAPisDoesAndEachRefusalGetsOneNote() throws Exception {
    Result result = runChecks(PROGRAMS.resolve("pi_kernel.c"));

    assertThat(result.out()).as(result.err()).startsWith("passed");
    assertThat(
            List.of(
                "Use bus 1, /dev/i2c-1",
                "Use bus 0, /dev/spidev0.0",
                "Use chip 0, /dev/gpiochip0",
                "ignores SPI_CS_HIGH",
                "no LSB-first",
                "4096 bytes in one call",
                "only as the last message",
                "GPIO 24, which is an input",
                "GPIO 24 is busy: \"checks\"",
                "GPIO 8 is busy: \"spi0 CS0\"",
                "GPIO 25 is number 537",
                "refuses these flags"))
        .allSatisfy(note -> assertThat(result.err()).containsOnlyOnce(note));
    assertThat(result.err()).doesNotContain("never set");
  }

  @Test
  void aForgottenSpiSpeedIsCaught() throws Exception {
    assertIsTooFast(PROGRAMS.resolve("sysfs.py"));
  }

  @Test
  void smbusChecksumsAreSentAndChecked() throws Exception {
    needs("python3-smbus2", PYTHON + " -c 'import smbus2'");

    Result result =
        new Launched(folder)
            .run("run", "-o", "sent.oledlog", "--", PYTHON, PROGRAMS.resolve("checksum.py"));

    // 78 40 55 00 divided by x^8 + x^2 + x + 1 leaves C1. An I2C block has no checksum.
    assertThat(Files.readString(folder.resolve("sent.oledlog")).replaceAll(" \\+\\S+", ""))
        .contains("i2c 3C 00 E3 E3\n", "i2c 3C 40 55 C1\n");
    assertThat(result.out()).startsWith("EBADMSG");
    assertThat(result.err()).containsOnlyOnce("Turn I2C_PEC off");
  }

  @Test
  void theKernelsInputsFollowTheButtons() throws Exception {
    Result result = runChecks(PROGRAMS.resolve("buttons.c"));

    assertThat(result.out()).as(result.err()).startsWith("passed");
    assertThat(result.err()).contains("no edges through /sys/class/gpio");
  }

  @Test
  void rpiGpioFollowsTheButtonsAndNamesAPinThatWasLeftAnInput() throws Exception {
    List<Object> args = new ArrayList<>(List.of("run"));
    for (int ms = 0; ms < 100_000; ms += 200) {
      args.add("--press=17@" + ms + "ms");
    }
    args.addAll(List.of("--", PYTHON, PROGRAMS.resolve("rpi_gpio.py")));

    Result result = new Launched(folder).run(args.toArray());

    assertThat(result.out()).as(result.err()).startsWith("passed");
    assertThat(result.err())
        .contains("RuntimeError: The GPIO channel has not been set up as an OUTPUT")
        .contains("GPIO 22, which is an input. If that is the display's D/C#");
  }

  @Test
  void theReferenceContractHolds() throws Exception {
    Map<String, String> texts =
        Map.of(
            "EINVAL", "Invalid argument",
            "EMSGSIZE", "Message too long",
            "EBUSY", "Device or resource busy",
            "ENOENT", "No such file or directory",
            "EOPNOTSUPP", "Operation not supported");

    String out = runChecks(reference("kernel_contract.c")).out();

    assertThat(Pattern.compile("Pi:? (\\w+),? +here:? (.*)").matcher(out).results())
        .hasSize(14)
        .allSatisfy(
            line ->
                assertThat(line.group(2))
                    .isEqualTo(texts.getOrDefault(line.group(1), line.group(1))));
  }

  @Test
  void theReferenceProbeFindsAPi() throws Exception {
    assertThat(run(PYTHON, reference("platform_probe.py")).out().lines())
        .hasSize(9)
        .allMatch(line -> line.endsWith(" True"));
  }

  @Test
  void theReferenceProgramWithNoSpiSpeedIsCaught() throws Exception {
    assertIsTooFast(reference("spi_default_speed.py"));
  }

  private void assertIsTooFast(Path script) throws Exception {
    needs("python3-spidev", PYTHON + " -c 'import spidev'");

    Result result = run(PYTHON, script);

    assertThat(result.out()).contains("bus-timing: The clock cycle time is 8 ns");
    assertThat(result.err()).containsOnlyOnce("The SPI speed was never set");
  }

  private static Path reference(String program) {
    assumeFalse(REFERENCE.isEmpty(), "needs -Doledemu.reference=FOLDER");
    return Path.of(REFERENCE, "programs", program);
  }

  /** Builds and runs a C program. The output ends in "passed" if its status is 0. */
  private Result runChecks(Path source) throws Exception {
    Result compiled = Launched.shell(folder, "cc " + source);
    assertThat(compiled.status()).as(compiled.out()).isZero();
    return run("sh", "-c", "./a.out && echo passed");
  }

  private Result run(Object... command) throws Exception {
    List<Object> args = new ArrayList<>(List.of("run", "--"));
    args.addAll(List.of(command));
    return new Launched(folder).run(args.toArray());
  }
}
