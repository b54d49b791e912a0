package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.cli.io.Terminal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The listing for people. */
class DecodeTest {
  private static final String SET_UP = "chip ssd1306\ni2c 3C 00 A1 C8 8D 14 AF\n";

  /** Page by page, and 1 s long. */
  private static String frame(int value) {
    return IntStream.range(0, 8)
            .mapToObj(
                page ->
                    "i2c 3C 00 B"
                        + page
                        + " 00 10\ni2c 3C 40"
                        + " %02X".formatted(value).repeat(128)
                        + "\n")
            .collect(Collectors.joining())
        + "wait 975.7ms\n";
  }

  private static String frames(int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(DecodeTest::frame)
        .collect(Collectors.joining());
  }

  private static String decode(String log, Object... options) {
    return Run.withInput(log, Stream.concat(Stream.of("decode", "-"), Stream.of(options)).toArray())
        .out();
  }

  private static long dataRows(String listing) {
    return listing.lines().filter(line -> line.contains("Write Data")).count();
  }

  @Test
  void transfersToOtherAddressesAreListedEvenIfThereIsNothingElse() {
    String log = "chip ssd1306\naddress 3C\ni2c 08\ni2c 3C\ni2c 3D\ni2c 78 00 AE\ni2c 48 01\n";

    assertThat(decode(log))
        .containsSubsequence(
            "3 transfers; the display answers 3C",
            "00 AE",
            "Write to 78: 2 bytes",
            "Write to 48: 1 byte");
    assertThat(decode("i2cset -y 1 0x48 0x00 0xAE\n")).contains("Write to 48");
    assertThat(decode(log, "--format", "json")).contains("\"kind\": \"other\"");
  }

  @Test
  void aFrameOf256TilesIsFoldedWhenItRepeats() {
    StringBuilder frame = new StringBuilder();
    for (int tile = 0; tile < 256; tile++) {
      int column = 28 + tile % 32 * 2;
      int row = tile / 32 * 8;
      frame.append(
          "cmd 15\ndata %02X %02X\ncmd 75\ndata %02X %02X\ncmd 5C\ndata%s\n"
              .formatted(column, column + 1, row, row + 7, " F0".repeat(32)));
    }
    String listing = decode("panel ssd1322-256x64\nstart running\n" + frame.toString().repeat(3));

    assertThat(dataRows(listing)).isEqualTo(256);
    assertThat(listing).contains("the last 1024 rows again, 2 times");
  }

  @Test
  void bytesKeepAll18BitsAndTheLevelOfParameters() {
    String log = "chip ssd1351\nbus 8080-18\ncmd AB\ndata C1\ncmd 5C\ndata 3F801 1000 00\n";

    assertThat(decode(log, "--format", "bytes").lines().map(line -> line.split(" ", 2)[1]))
        .containsExactly("C AB", "D C1", "C 5C", "D 3F801", "D 1000", "D 00");
  }

  @Test
  void bytesThatAreTakenForControlBytesAreShown() {
    assertThat(
            decode(
                "chip ssd1306\ni2c 3C 00 A1\ni2c 3C AE C8\ni2c 3C 40\ni2c 3C 40 FF\ni2c 3C 40 FF\n"))
        .containsSubsequence(
            "[00] A1",
            "[AE]",
            "taken for 80",
            "C8",
            "[40]",
            "nothing follows it",
            "[40] FF FF",
            "2 bytes");
  }

  @Test
  void properControlBytesLeaveTheJsonAsItIsOnAnyBus() {
    assertThat(decode(SET_UP + frames(1), "--format", "json")).doesNotContain("control");
  }

  @Test
  void repeatedUpdatesAreFoldedUnlessAllAreAskedFor() {
    String log = SET_UP + frames(10);

    // The first page goes with the set-up, so the round that repeats starts at the second.
    assertThat(decode(log)).containsOnlyOnce("the last 32 rows again, 8 times");
    assertThat(dataRows(decode(log))).isEqualTo(80 - 8 * 8);
    assertThat(dataRows(decode(log, "--all"))).isEqualTo(80);
  }

  @Test
  void aFindingStandsUnderItsRowAndIsNeverFoldedAway() {
    String log = SET_UP + frames(5) + frame(6).replace("B3 00 10", "B3 02 10") + frames(5);

    List<String> lines = decode(log).lines().toList();

    int finding =
        IntStream.range(0, lines.size())
            .filter(i -> lines.get(i).contains("^ warning"))
            .findFirst()
            .orElseThrow();
    // The finding is about the addressing, which starts with the page.
    assertThat(lines.get(finding - 1)).contains("[00] B3");
    assertThat(lines.get(finding + 1)).contains("column 2");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "bytes"})
  void fromAndToChooseAPart(String format) {
    String part =
        decode(SET_UP + frames(5), "--from", "1.5s", "--to", "2.5s", "--all", "--format", format);

    assertThat(part)
        .containsPattern("(03 03|D 03)")
        .doesNotContainPattern("(0[1245] 0[1245]|D 0[1245])");
  }

  @ParameterizedTest
  @ValueSource(ints = {30, 45, 62, 80, 100, 132})
  void itFitsTheColumnsAndLosesNoWord(int columns) {
    String log = "chip ssd1331\ncmd B3 F0 22 00 00 5F 3F 3E 00 00 00 3F 00 A5\ndata 01 02\n";
    Terminal terminal = new Terminal(false, false, Map.of("COLUMNS", Integer.toString(columns)));

    String fitted = Run.on(terminal, log, "decode", "-").out();

    assertThat(fitted.lines()).allMatch(line -> line.length() <= columns);
    assertThat(fitted.replaceAll("\\s", "").chars().sorted().toArray())
        .isEqualTo(decode(log).replaceAll("\\s", "").chars().sorted().toArray());
  }
}
