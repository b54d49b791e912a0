package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.cli.io.Terminal;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code run} refuses, and how it treats somebody else's bridge. */
@DisabledOnOs(OS.WINDOWS)
class RunCommandTest {
  private static final String END = ":00000001FF\n";
  private static final String SET_UP = "7800A1C820008D14";

  @TempDir private Path folder;

  /** A jump to start-up code that loads the stack pointer, as avr-libc's does. */
  private static String startUp(int ramEnd) {
    return record(
        0,
        0,
        "0C940200"
            + loadImmediate(28, ramEnd & 0xFF)
            + loadImmediate(29, ramEnd >> 8)
            + "DEBFCDBF");
  }

  private static String loadImmediate(int register, int value) {
    return "%X%XE%X".formatted(register - 16, value & 15, value >> 4);
  }

  private static String record(int address, int type, String data) {
    String fields = "%02X%04X%02X%s".formatted(data.length() / 2, address, type, data);
    int sum = 0;
    for (byte value : HexFormat.of().parseHex(fields)) {
      sum += value;
    }
    return ":%s%02X\n".formatted(fields, -sum & 0xFF);
  }

  static Stream<Arguments> badFirmware() {
    return Stream.of(
        Arguments.of("", "a.hex: it holds no program"),
        Arguments.of("void setup() {}\n", "a.hex:1: 'void setup() {}' is not an Intel HEX record"),
        Arguments.of(startUp(0x8FF), "a.hex: it is cut short"),
        Arguments.of(startUp(0x8FF) + ":00000001FE\n", "a.hex:2: the record's checksum is wrong"),
        Arguments.of(":0400000000FC\n", "a.hex:1: the record is not as long as it says"),
        Arguments.of(startUp(0x8FF) + END + END, "a.hex:3: there is more after the end record"),
        Arguments.of(
            startUp(0x8FF) + record(0, 0, "FF") + END, "a.hex:2: address 0h is given two values"),
        Arguments.of(
            record(0, 4, "0800") + record(0, 0, "00500020") + END,
            "a.hex:2: address 8000000h is past"),
        Arguments.of(
            record(0, 0, "00500020C1000000") + END, "does not start with an AVR's reset vector"),
        Arguments.of(startUp(0xAFF) + END, "another AVR, whose RAM ends at 0AFFh"),
        Arguments.of(record(0, 0, "FFCF") + END, "name one with --board"),
        Arguments.of(
            startUp(0x8FF) + record(0x8000, 0, "00") + END,
            "32769 bytes do not fit the uno's 32 KB"),
        Arguments.of(" ".repeat(9 << 20), "over the limit of 8 MB"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("badFirmware")
  void badFirmwareGetsOneLine(String text, String message) throws IOException {
    Run.of("run", Files.writeString(folder.resolve("a.hex"), text)).assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource({
    "--board mega, built for the uno",
    "--board esp32, built for the uno",
    "--cpu-clock 20MHz, 8MHz or 1MHz",
    "--libraries ., is for a sketch",
    "--device 80, '80' is not a 7-bit address",
    "--device 3C, two devices are at 3C",
    "--device 68:75, '75' is not a register and its value",
    "--press 2, not a pin and a time",
    "--press 20@1s, the uno has no pin '20'",
    "--press 2@soon, 'soon'",
    "--key up=2, not one character and a pin",
    "--dc 20, the uno has no pin '20'",
    "--dc 9 --cs D9, named twice",
    "--pins light=3, 'light' is not a pin",
    "--panel none, unknown panel",
    "--glitch 1us, are for captures",
    "--expect missing.png, missing.png",
    "--fatal all, unknown rule",
    "-o a.jpg, unknown kind of output"
  })
  void optionsAreCheckedBeforeTheRunInAFileAsWindowsSavesIt(String options, String message)
      throws IOException {
    String text = (startUp(0x8FF) + END).toLowerCase(Locale.ROOT).replace("\n", " \r\n\r\n");
    Path file = Files.writeString(folder.resolve("A.HEX"), text, StandardCharsets.UTF_16);

    Run.of(Stream.concat(Stream.of("run", file), Stream.of(options.split(" "))).toArray())
        .assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource({
    "a.ino, no such file",
    "a.py, no such file",
    "a.uf2, give the sketch's .ino file",
    "--cpu-clock 8MHz a.py, is for .hex firmware",
    "--board uno -- true, leave it out",
    "python3 clock.py, put -- before",
    "missing.hex, no such file",
    "--bridge -- no-such-simulator, no such command"
  })
  void whatCannotBeRunIsNamed(String words, String message) {
    Run.of((Object[]) ("run " + words).split(" ")).assertRefused(message);
  }

  @Test
  void aThirdBridgeIsAnsweredAndItsFaultIsFound() throws IOException {
    Path log = folder.resolve("a.oledlog");
    String script =
        "echo bridge 1; echo 0 'ack?' 3C; read answer; echo 0 note $answer; "
            + transfer("7800A1C82000")
            + transfer("7840" + "81".repeat(1024))
            + transfer("7800AF");

    Run run = Run.of("run", "--bridge", "-o", log, "--", "sh", "-c", script);

    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("sh: yes", "hardware i2c at 3C");
    assertThat(run.out())
        .contains(
            "error charge-pump-off",
            log + ":" + (Files.readString(log).split(" AF", -1)[0].lines().count()));
  }

  @Test
  void aBridgeIsGivenThePressesAndTheDevices() {
    String script =
        "echo bridge 1; echo 0 note $(cat $OLEDEMU_BUTTONS); for a in 68 76; do echo 0 'ack?' $a; read is; echo 0 note $a $is; done";

    Run run =
        Run.of(
            "run",
            "--bridge",
            "--press",
            "2@1.5s,3@0s",
            "--device",
            "0x68",
            "--",
            "sh",
            "-c",
            script);

    assertThat(run.err())
        .contains("2 1500000000 1600000000 3 0 100000000", "68 yes", "76 no", "add --device 76");
  }

  @Test
  void aProgramThatFailsBeforeItDrawsIsNotBlamedForTheBlankPicture() {
    String script =
        "echo bridge 1; "
            + transfer(SET_UP + "AF")
            + transfer("7840" + "00".repeat(1024))
            + "echo 900000000 'wait?'; ";

    Run ended = Run.of("run", "--bridge", "--", "sh", "-c", script);
    Run failed =
        Run.of("run", "--bridge", "--", "sh", "-c", script + "echo 900000000 fail it broke");

    assertThat(ended.out()).contains("blank-picture");
    assertThat(failed.out()).doesNotContain("blank-picture");
    assertThat(failed.err()).contains("sh: it broke");
    assertThat(failed.status()).isOne();
  }

  @Test
  void aBridgeThatSaysNonsenseIsStopped() {
    Run.of("run", "--bridge", "--", "sh", "-c", "echo hello; exec sleep 500")
        .assertRefused("message 1: 'hello': the first must be 'bridge 1'");
    Run.of("run", "--bridge", "--", "cat", "/dev/zero")
        .assertRefused("longer than 16,384 characters");
  }

  /** How programs end, after a full screen and then a picture of 128 pixels with blank pages. */
  @ParameterizedTest
  @CsvSource({
    "AF, 1024",
    "AF, AE 1024",
    "AF, wait 1280",
    "AF, wait 128",
    "AF, wait 1024 wait AE",
    "E3, AF 1024",
    "E3, AF wait 1024"
  })
  void aPictureThatIsClearedOnExitIsTheOneShown(String afterSetUp, String ending)
      throws IOException {
    Path picture = folder.resolve("a.png");
    StringBuilder script = new StringBuilder("echo bridge 1; " + transfer(SET_UP + afterSetUp));
    script.append(transfer("7840" + "FF".repeat(1024)));
    script.append(transfer("7840" + "01".repeat(128) + "00".repeat(896)));
    for (String step : ending.split(" ", -1)) {
      script.append(
          step.equals("wait")
              ? "t=$((t + 400000000)); "
              : transfer(
                  step.startsWith("A")
                      ? "7800" + step
                      : "7840" + "00".repeat(Integer.parseInt(step))));
    }

    Run.of("run", "--bridge", "--style", "pixels", "-o", picture, "--", "sh", "-c", script);

    assertThat(Frame.readPng(picture).litCount()).isEqualTo(128);
  }

  /**
   * A full screen, a picture with one lit row, and a screen of blanks, each after its window, and
   * then the current is turned down. The level of D/C# changes at each slash.
   */
  @ParameterizedTest
  @CsvSource({
    "ssd1351-128x128, FD/B1/A2/00/A0/74/AF, 15/007F/75/007F/5C, 256",
    "ssd1351-128x128, FD/B1/A2/00/A0/B4/AF, 15/007F/75/007F/5C, 384",
    "ssd1322-128x64, CA/3F/A0/1611/C1/9F/AF, 15/1C5B/75/003F/5C, 128"
  })
  void parametersAreNoPartOfThePictureThatIsCleared(
      String panel, String setUp, String window, int rowBytes) throws IOException {
    int rows = Panel.named(panel).height();
    StringBuilder bytes = new StringBuilder(setUp + "/");
    for (int litRows : new int[] {rows, 1, 0}) {
      bytes.append("/" + window + "/" + "FF".repeat(litRows * rowBytes));
      bytes.append("00".repeat((rows - litRows) * rowBytes));
    }
    Path file = Files.writeString(folder.resolve("messages"), overSpi(bytes + "/C7/01"));
    Path picture = folder.resolve("a.png");

    Run.of("run", "--bridge", "--panel", panel, "--style=pixels", "-o", picture, "--", "cat", file);

    assertThat(Frame.readPng(picture).litCount()).isEqualTo(128);
  }

  /** With D/C# on pin 9, and 3 us for each byte. */
  private static String overSpi(String bytes) {
    StringBuilder messages = new StringBuilder("bridge 1\n");
    String[] stretches = bytes.split("/", -1);
    long timeNs = 0;
    for (int i = 0; i < stretches.length; i++) {
      for (int from = 0; from < stretches[i].length(); from += 2048) {
        String hex = stretches[i].substring(from, Math.min(from + 2048, stretches[i].length()));
        messages.append(
            "%d pin 9 %d\n%d spi 4000000 0 %s\n".formatted(timeNs, i % 2, timeNs + 500, hex));
        timeNs += 1500L * hex.length();
      }
    }
    return messages.toString();
  }

  @Test
  void theLivePictureHasTheFootOfTheTerminalAndGivesItBack() {
    Terminal terminal =
        new Terminal(
            true, true, Map.of("TERM", "xterm", "LANG", "C.UTF-8", "COLUMNS", "80", "LINES", "24"));
    String script =
        "echo bridge 1; "
            + transfer(SET_UP + "AF")
            + transfer("7840" + "FF".repeat(1024))
            + "t=30; while echo ${t}000000 'wait?'; read answer; [ $answer = go ]; do t=$((t + 10)); done";

    Run run = Run.on(terminal, "", "run", "--bridge", "--for", "400ms", "--", "sh", "-c", script);

    // 128 by 64 pixels are 16 rows of Braille, and have a border.
    assertThat(run.out())
        .containsSubsequence("\033[1;6r", "⣿".repeat(64), "\033[r", "⣿".repeat(64), "0 errors");
  }

  private static String transfer(String hex) {
    return "echo $((t)) start 400000; echo $((t)) i2c " + hex + "; echo $((t)) stop; ";
  }
}
