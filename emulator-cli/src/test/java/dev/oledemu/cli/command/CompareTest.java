package dev.oledemu.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.oledemu.Frame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompareTest {
  /** An SSD1306 driver that sends one frame in horizontal mode. */
  private static final String FRAME =
      "chip ssd1306\ncmd AE A8 3F 8D 14 20 00 A1 C8 AF 21 00 7F 22 00 07\ndata"
          + " 01".repeat(1024)
          + "\n";

  @TempDir Path folder;

  @Test
  void modulesThatLookAlikeShareAGroupAndEachHasItsFix() {
    JsonArray groups =
        Run.withInput(FRAME, "compare", "-", "--format", "json").json().getAsJsonArray("groups");

    assertThat(panels(groups.get(0)))
        .startsWith("ssd1306-128x64")
        .contains("ssd1309-128x64", "ssd1315-128x64");
    assertThat(module(groups, "ssd1306-128x64").get("works").getAsBoolean()).isTrue();
    assertThat(module(groups, "sh1106-128x64").get("fix").getAsString())
        .startsWith("Use a driver for the SH1106, send each page");
  }

  @Test
  void otherSizesAreOfferedTooTheLikeliestFirst() {
    JsonArray groups =
        Run.withInput(FRAME, "compare", "-", "--format", "json").json().getAsJsonArray("groups");

    assertThat(groups.asList().stream().map(group -> panels(group).get(0)))
        .startsWith("ssd1306-128x64", "sh1106-128x64", "ssd1306-128x32", "ssd1306-72x40");
    assertThat(module(groups, "ssd1306-128x32").get("diagonal").getAsString())
        .isEqualTo("0.91 inch");
  }

  /**
   * The report: noise, with at most the top 8 rows changing. Start line 63 moves them down by one.
   */
  @Test
  void anSh1106ShowsOnePageAndNoise() throws IOException {
    JsonArray groups =
        Run.withInput(FRAME, "compare", "-", "--format", "json").json().getAsJsonArray("groups");
    JsonElement group =
        groups.asList().stream()
            .filter(each -> panels(each).contains("sh1106-128x64"))
            .findFirst()
            .get();
    byte[] png = Base64.getDecoder().decode(group.getAsJsonObject().get("png").getAsString());
    Frame shown = Frame.readPng(Files.write(folder.resolve("a.png"), png));

    assertThat(litIn(shown, 1)).isEqualTo(128);
    assertThat(IntStream.range(2, 9).mapToLong(y -> litIn(shown, y))).containsOnly(0L);
    assertThat(IntStream.range(9, 64).mapToLong(y -> litIn(shown, y)))
        .allMatch(lit -> lit > 30 && lit < 98);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "90"})
  void theSheetIsAPictureAndTheNamesArePrintedToo(String degrees) throws IOException {
    Path sheet = folder.resolve("sheet.png");
    Run run = Run.withInput(FRAME, "compare", "-", "-o", sheet, "--rotate", degrees);

    assertThat(run.out()).contains("--panel sh1106-128x64 (1.3 inch): ");
    assertThat(ImageIO.read(sheet.toFile()).getHeight()).isGreaterThan(3 * 6 * 64);
  }

  @Test
  void nothingIsWrittenForAnUnreliableInput() {
    Path sheet = folder.resolve("sheet.png");
    Run.withInput(FRAME + "lost clocks\nlost clocks\nlost clocks\n", "compare", "-", "-o", sheet)
        .assertRefused("unreliable");

    assertThat(sheet).doesNotExist();
  }

  @Test
  void onlyACleanVerdictPointsToCompare() {
    assertThat(Run.withInput(FRAME, "check", "-").out())
        .contains("shows something else, run 'oledemu compare'");
    assertThat(Run.withInput(FRAME, "check", "-", "--chip", "sh1106").out())
        .startsWith("error other-chip: The driver seems written for the SSD1306")
        .doesNotContain("shows something else");
  }

  @Test
  void anSh1106DriverWithNoPanelNamedGetsItsOwn() {
    String pages =
        IntStream.range(0, 8)
            .mapToObj(page -> "cmd B" + page + " 02 10\ndata" + " 01".repeat(128) + "\n")
            .collect(Collectors.joining());
    Run run = Run.withInput("cmd AE A8 3F AD 8B A1 C8 AF\n" + pages, "check", "-");

    assertThat(run.err()).contains("points to --panel sh1106-128x64, so that is assumed");
    assertThat(run.out()).contains("(SH1106): 0 errors, 0 warnings");
  }

  private static long litIn(Frame frame, int y) {
    return IntStream.range(0, frame.width()).filter(x -> frame.isLit(x, y)).count();
  }

  private static Stream<JsonObject> modules(JsonElement group) {
    return group.getAsJsonObject().getAsJsonArray("modules").asList().stream()
        .map(JsonElement::getAsJsonObject);
  }

  private static List<String> panels(JsonElement group) {
    return modules(group).map(module -> module.get("panel").getAsString()).toList();
  }

  private static JsonObject module(JsonArray groups, String panel) {
    return groups.asList().stream()
        .flatMap(CompareTest::modules)
        .filter(module -> module.get("panel").getAsString().equals(panel))
        .findFirst()
        .get();
  }
}
