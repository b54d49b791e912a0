package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a user is told who names no panel. */
class UnknownModuleTest {
  private static final String SET_UP = "reset\ncmd AE A8 3F 8D 14 20 00 A1 C8 DA 12 AF\n";
  private static final String FRAME = SET_UP + "cmd 21 00 7F 22 00 07\n" + data(1024);

  @TempDir Path folder;

  private static String data(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> " %02X".formatted(1 + i % 61))
        .collect(Collectors.joining("", "data", "\n"));
  }

  private static String pages(int first, int count, int column, int width) {
    return IntStream.range(first, first + count)
        .mapToObj(
            page -> "cmd B%X 0%X 1%X\n".formatted(page, column % 16, column / 16) + data(width))
        .collect(Collectors.joining());
  }

  private static JsonObject check(String log) {
    return Run.withInput(log, "check", "-", "--format", "json").json();
  }

  private static Map<String, String> lookalikes(String log, String key) {
    Map<String, String> byPanel = new LinkedHashMap<>();
    for (JsonElement each : check(log).getAsJsonArray("lookalikes")) {
      byPanel.put(
          each.getAsJsonObject().get("panel").getAsString(),
          each.getAsJsonObject().get(key).getAsString());
    }
    return byPanel;
  }

  @Test
  void aModuleThatWouldShowNoiseIsNotCalledRight() {
    String allLow =
        "chip ssd1322\nreset\ncmd CA 3F A0 14 11 AF 15 1C 5B 75 00 3F 5C\n" + data(8192);
    assertThat(check(allLow).toString())
        .contains("parameter-as-command")
        .doesNotContain("right as it is");
  }

  /** Each row is the addressing of a tile from a column to a column, and the tile's bytes. */
  @ParameterizedTest
  @CsvSource({
    "cmd 15 %02X %02X 75 08 0F,                       0,  4, 16, 32,  ssd1327-128x128",
    "cmd 15 %02X %02X 75 08 0F,                       0,  8, 12, 128, ssd1331-96x64",
    "cmd 15;data %02X %02X;cmd 75;data 08 0F;cmd 5C,  28, 2, 32, 32,  ssd1322-256x64",
    "cmd 15;data %02X %02X;cmd 75;data 08 0F;cmd 5C,  0,  8, 16, 128, ssd1351-128x128"
  })
  void inMidRunTheTilesChooseTheModule(
      String addressing, int left, int width, int inARow, int bytes, String panel) {
    StringBuilder log = new StringBuilder();
    for (int tile = 1; tile < 3 * inARow; tile++) {
      int column = left + tile % inARow * width;
      log.append(addressing.formatted(column, column + width - 1).replace(';', '\n'));
      log.append('\n').append(data(bytes));
    }
    assertThat(check(log.toString()).get("panel").getAsString()).isEqualTo(panel);
  }

  @ParameterizedTest
  @CsvSource({
    "AE A8 3F 8D 14 A1 C8 AF,             0, 8, 0,  128, ssd1306-128x64",
    "AE A8 3F 8D 14 20 00 2E A1 C8 AF,    0, 8, 2,  128, sh1106-128x64",
    "AE A8 3F AD 8B A1 C8 AF,             0, 8, 0,  132, sh1106-128x64",
    "AE A8 3F 82 80 A1 C8 AF,             0, 8, 2,  128, ssd1305-128x64-offset2",
    "AE A8 3F AD 8E A1 C8 AF,             4, 4, 4,  128, ssd1305-128x32",
    "AE A8 1F 8D 14 A1 C8 DA 12 AF,       0, 4, 0,  128, ssd1306-128x32",
    "AE A8 1F 8D 14 A1 C8 DA 12 AF,       0, 4, 32, 64,  ssd1306-64x32",
    "AE A8 27 8D 14 A1 C8 AF,             0, 5, 0,  72,  ssd1306-72x40",
    "AE A8 3F D3 30 8D 14 A1 C0 AF,       0, 4, 0,  128, ssd1312-128x32",
    "AE FD 12 DC 02 A1 C8 AF,             0, 8, 0,  128, ssd1309-128x64",
    // What is left out, a stray byte and a small picture choose nothing.
    "AE A8 3F A1 C8 AF,                   0, 8, 0,  128, ssd1306-128x64",
    "AE A8 3F 8D 14 82 A1 C8 AF,          0, 8, 0,  128, ssd1306-128x64",
    "AE 8D 14 A1 C8 AF,                   0, 4, 0,  128, ssd1306-128x64",
    "AE A8 3F 8D 14 A1 C8 AF,             0, 4, 32, 64,  ssd1306-128x64"
  })
  void whatADriverSendsChoosesItsModule(
      String setUp, int top, int count, int column, int width, String panel) {
    JsonObject verdict = check("cmd " + setUp + "\n" + pages(top, count, column, width));

    assertThat(verdict.get("panel").getAsString()).isEqualTo(panel);
    assertThat(verdict.get("panelKnown").getAsBoolean()).isFalse();
  }

  @Test
  void aChipAloneLeavesItsGlassToBeGuessedForAVerdictButNotForAReplay() {
    String log = "chip ssd1306\ncmd AE A8 1F 8D 14 A1 C8 DA 02 AF\n" + pages(0, 4, 0, 128);

    assertThat(check(log).get("panel").getAsString()).isEqualTo("ssd1306-128x32");
    assertThat(lookalikes(log, "cure").keySet())
        .isNotEmpty()
        .allMatch(name -> name.startsWith("ssd1306"));
    assertThat(
            Run.withInput(log, "info", "-", "--format", "json").json().get("panel").getAsString())
        .isEqualTo("ssd1306-128x64");
  }

  @Test
  void aNamedPanelHasNoLookalikes() {
    JsonObject verdict = check("panel ssd1306-128x64\n" + FRAME);

    assertThat(verdict.get("panelKnown").getAsBoolean()).isTrue();
    assertThat(verdict.getAsJsonArray("lookalikes")).isEmpty();
  }

  /** The SH1106's symptoms are reported. The others follow from the panels' wiring. */
  @Test
  void eachLookalikeHasWhatItShows() {
    assertThat(lookalikes(FRAME, "symptom"))
        .containsEntry("sh1106-128x64", "random dots, with one changing band at the top")
        .containsEntry("ssd1306-128x32", "the picture, squashed, with every second row missing")
        .containsEntry("ssd1306-128x64-sequential", "the picture, squashed, and shown twice")
        .containsEntry("ssd1306-72x40", "only a part of the picture, very dim")
        .containsEntry("ssd1312-128x64", "the picture, mirrored")
        .doesNotContainKeys("ssd1306-128x64", "ssd1315-128x64", "ssd1309-128x64", "ssd1331-96x64");
    assertThat(lookalikes(SET_UP + pages(0, 8, 0, 128), "symptom"))
        .containsEntry(
            "sh1106-128x64", "the picture, moved 2 pixels left, with random dots at the right");
    assertThat(lookalikes("cmd AE AD 8B A1 C8 AF\n" + pages(0, 8, 2, 128), "symptom"))
        .containsEntry("ssd1306-128x64", "nothing: it stays dark");
    assertThat(lookalikes("cmd AE A8 1F 8D 14 A1 C8 DA 02 AF\n" + pages(0, 4, 0, 128), "symptom"))
        .containsEntry("ssd1306-128x64", "the picture, stretched, with stripes across it")
        .containsEntry("ssd1306-128x64-sequential", "the picture on a part of the glass");
  }

  @Test
  void andItsCureWithTheCommonestFirst() {
    Map<String, String> cures = lookalikes(FRAME, "cure");

    assertThat(cures.keySet()).startsWith("sh1106-128x64", "ssd1306-128x32");
    assertThat(cures.get("sh1106-128x64")).contains("driver for the SH1106", "column 2");
    assertThat(cures.get("ssd1306-128x32")).contains("128x32", "A8 1F DA 02");
  }

  @Test
  void aSlipThatIsRightOnAnotherModuleNamesIt() {
    String noPump = FRAME.replace("8D 14 ", "");

    assertThat(Run.withInput(noPump, "check", "-").out())
        .contains("error charge-pump-off", "right as it is with --panel ssd1309-128x64");
    assertThat(lookalikes(noPump, "cure")).containsEntry("ssd1309-128x64", "Change nothing.");
    assertThat(Run.withInput(noPump, "check", "-", "--panel", "ssd1309-128x64").status()).isZero();
  }

  @Test
  void rightTrafficPointsToTheModuleTheResetAndTheProgram() {
    assertThat(Run.withInput(FRAME, "check", "-").out())
        .contains("No fault found", "--panel sh1106-128x64 (1.3 inch)", "in what the program draws")
        .doesNotContain("RES pin");
    assertThat(Run.withInput(FRAME.replace("reset\n", ""), "check", "-").out()).contains("RES pin");
  }

  @Test
  void anExcerptIsNotCalledRight() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("oled.c"),
            "void oled_init(void) {\n  oled_command(0xAE);\n  oled_command(0x8D);\n  oled_command(0x14);\n  oled_command(0xAF);\n}\n");

    assertThat(Run.of("check", source).out())
        .contains("in this part of the program", "0 errors, 0 warnings")
        .doesNotContain("is right");
  }

  @ParameterizedTest
  @ValueSource(strings = {"convert", "fix"})
  void aGuessStaysAGuessInALogThatIsWritten(String command) throws IOException {
    Path log = folder.resolve("out.oledlog");

    Run.withInput("cmd AE AD 8B A1 C8 AF\n" + pages(0, 8, 2, 128), command, "-", "-o", log);

    assertThat(Files.readString(log))
        .contains("sh1106-128x64 was assumed")
        .doesNotContainPattern("(?m)^(panel|chip)");
    assertThat(Run.of("check", log).out()).contains("is a guess", "on sh1106-128x64");
  }

  @Test
  void fixEndsBySayingWhetherThePictureIsProved() {
    String named = "panel ssd1306-128x64\n";

    assertThat(Run.withInput(named + FRAME.replace("21 00", "21 01"), "fix", "-").out().lines())
        .last()
        .asString()
        .startsWith("The picture is proved");
    assertThat(Run.withInput(FRAME.replace("21 00", "21 01"), "fix", "-").out())
        .contains("ssd1306-128x64, which is a guess");
    assertThat(Run.withInput(named + FRAME + "data 01 02\n", "fix", "-").out().lines())
        .anyMatch(line -> line.contains("this is a guess"))
        .last()
        .asString()
        .startsWith("The picture is not proved");
    JsonObject guess =
        check(named + FRAME + "data 01 02\n").getAsJsonArray("findings").get(0).getAsJsonObject();
    assertThat(guess.get("proof").getAsString()).isEqualTo("likely");
    assertThat(guess.get("confirmed").getAsBoolean()).isFalse();
  }
}
