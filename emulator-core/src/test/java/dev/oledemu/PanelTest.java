package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Severity;
import dev.oledemu.model.Style;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The built-in panels, and users' own. */
class PanelTest {
  static List<String> panels() {
    return Panel.names();
  }

  @ParameterizedTest
  @MethodSource("panels")
  void theUsualSetUpShowsAFullWindowUprightWithNoFinding(String name) {
    Panel panel = Panel.named(name);
    Display display = Display.builder(panel).build();
    display.commandsWithParameters(panel.usualSetup());
    ChipSpec chip = ChipSpec.of(panel.chip());
    byte[] picture = withSecondPixelLit(panel, chip.geometry());
    if (chip.has(Register.COLUMN_START)) {
      chip.encodeWriteRam().forEach(display::command);
      display.data(picture);
    } else {
      int left = (int) display.info().get("column");
      for (int page = 0; page < panel.height() / 8; page++) {
        display.command(0xB0 + page, left & 0xF, 0x10 + (left >> 4));
        display.data(picture, page * panel.width(), panel.width());
      }
    }
    display.settle();

    assertThat(display.frame().litCount()).isOne();
    assertThat(display.frame().isLit(1, 0)).isTrue();
    assertThat(display.findings()).allMatch(finding -> finding.severity() == Severity.NOTE);
  }

  private static byte[] withSecondPixelLit(Panel panel, Geometry geometry) {
    boolean paired = panel.name().equals("ssd1322-128x64");
    int bits = geometry.colour() ? 16 : geometry.monochrome() || paired ? 8 : 4;
    byte[] picture = new byte[panel.width() * bits / 8 * (geometry.pageOf(panel.height() - 1) + 1)];
    picture[bits / 8] = 0x01;
    return picture;
  }

  @Test
  void theCommonSetUpsAreThoseOfTheDrivers() {
    assertThat(Text.hex(Text.listOf(Panel.of(Chip.SSD1306).usualSetup())))
        .contains("A8 3F", "A1 C8 DA 12", "8D 14")
        .endsWith("AF");
    assertThat(Text.hex(Text.listOf(Panel.named("ssd1312-128x32").usualSetup())))
        .contains("D3 30", "A1 C0", "8D 12");
    assertThat(Text.hex(Text.listOf(Panel.of(Chip.SSD1331).usualSetup()))).contains("A0 72");
  }

  @Test
  void aUsersGlassIsDescribedInText(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("badge.panel");
    Files.writeString(
        file,
        "\uFEFF# a badge\r\nCHIP ssd1306\r\ncolumns 0..3, 9\r\nrows 0..2 split\r\ncolour 00FF00 1\r\nvcc external\r\n");
    Display display = Display.builder(Panel.read(file)).build();
    display.command(0x09, 0xAF);
    display.data(0x02);
    display.settle();

    assertThat(display.frame()).hasToString(".....\n....#\n.....\n");
    assertThat(display.glass().frame(Style.LIGHT).rgb(4, 1) & 0xFF00FF).isZero();
  }

  @Test
  void aPixelOnTwoSegmentsShowsTheirMean() throws IOException {
    Panel panel = Panel.parse("wide", "chip ssd1327\ncolumns 0..3 paired\nrows 0");
    Display display = Display.builder(panel).build();
    display.command(0xAF);
    display.data(0xFF, 0x04);
    display.settle();

    assertThat(display.frame().toArgb()).containsExactly(0xFFFFFFFF, 0xFF222222);
  }

  @Test
  void aBgrPanelSwapsRedAndBlue() throws IOException {
    Panel panel = Panel.parse("bgr", "chip ssd1331\ncolumns 0..95\nrows 0..63\norder bgr");
    Display display = Display.builder(panel).build();
    display.command(0xAF);
    display.data(0xF8, 0x00);
    display.settle();

    assertThat(display.frame().rgb(0, 0)).isEqualTo(0x0000FF);
    assertThat(display.glass().frame(Style.LIGHT).rgb(0, 0)).isEqualTo(0x0000FF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "columns 0..7|p:1: name the chip first",
        "chip st7735|p:1: unknown chip 'st7735'",
        "chip ssd1306;columns 0..128|p:2: '128' is not a number from 0 to 127",
        "chip ssd1306;rows 0..3 2|p:2: 2 is listed twice",
        "chip ssd1327;rows 0..63 dual|p:2: 'dual' is for the rows of a chip with dual COM mode",
        "chip ssd1322;rows 0..64 dual|p:2: '64' is not a number from 0 to 63",
        "chip ssd1351;columns 0..7 paired|p:2: 'dual' is for the rows",
        "chip ssd1322;columns 0..6 paired|p:2: paired columns need an even number of pins",
        "chip ssd1306;vcc battery|p:2: 'battery' should be external or pump",
        "chip ssd1305;buses spi3|p:2: the chip has no bus 'spi3'",
        "chip ssd1306;setup 81|p:2: the last command lacks a parameter",
        "chip ssd1306;setup FF|p:2: 'FF' is not a command",
        "chip ssd1306;size 3|p:2: unknown statement 'size'",
        "chip ssd1306;rows 0..7|p: a panel needs"
      })
  void aBadPanelFileIsRefusedWithItsLine(String text, String message) {
    assertThatThrownBy(() -> Panel.parse("p", text.replace(';', '\n')))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aPanelFileTakesAnyLineEndAndAnyBlank() throws BadInputException {
    String text = "# badge\rchip\u00a0ssd1306\u00a0\r\ncolumns\u202f95..32\r\u00a0rows 15..0\r";
    Panel panel = Panel.parse("p", text);

    assertThat(panel.width()).isEqualTo(64);
    assertThat(panel.height()).isEqualTo(16);
    assertThatThrownBy(() -> Panel.parse("p", text + "oops 1")).hasMessageStartingWith("p:5:");
  }

  @Test
  void glassMovesOnlyToAChipWithTheSamePins() {
    Panel panel = Panel.named("ssd1306-128x32");

    assertThat(panel.on(Chip.SSD1315).chip()).isEqualTo(Chip.SSD1315);
    assertThat(Arrays.stream(Chip.values()).filter(panel::fits))
        .containsExactly(Chip.SSD1306, Chip.SSD1315, Chip.SSD1309);
  }
}
