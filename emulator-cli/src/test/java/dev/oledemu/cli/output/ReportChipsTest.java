package dev.oledemu.cli.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The report on the chips with 128 rows, whose RAM is laid out in other ways. */
final class ReportChipsTest extends ReportInBrowser {
  private static final int LIT = 0xC5D0DE;
  private static final int UNWRITTEN = 0x2A2233;
  private static final int RING = 0xF2C14E;
  private static final int WINDOW = 0x56D98C;
  private static final int POINTER = 0xFF6B9D;

  /** An SH1107 with frames of 20 ms: 128 lines of 54 clocks. */
  private static final String SH1107 = "panel sh1107-128x128\nclock 1GHz\ncmd +0ns AF\n";

  private static final String SSD1322 = "panel ssd1322-256x64\nstart running\n";

  /** After A1h the byte for page 12 is stored in page 3, with its bits reversed. */
  @Test
  void transposedRamIsShownAsItIsAddressed() {
    choose(SH1107 + "cmd A1 BC 05 12\ndata 02\n", "pixel=37,30");
    assertThat(browser.text("#pixel-answer")).contains("column 37, page 12, bit 1", "byte 02");
    choose(SH1107 + "cmd A1 BC 05 12\ndata 02 00 00 00\n", "ram=0,0");
    assertThat(colourOfRam(37, 97)).isEqualTo(LIT);
    assertThat(colourOfRam(37, 30)).isEqualTo(UNWRITTEN);
  }

  /** At 210 ms the scan has passed column 10 but not column 100, whatever the row. */
  @Test
  void aTransposedScanGoesThroughTheColumns() {
    String log = SH1107 + "at 210ms\ncmd BF 0A 10\ndata 80\ncmd B0 04 16\ndata 01\n";
    choose(log, "pixel=10,127", "--to=225ms");
    assertThat(browser.text("#pixel-answer")).contains("never written");
    choose(log, "pixel=100,0", "--to=225ms");
    assertThat(browser.text("#pixel-answer")).contains("byte 01");
  }

  @Test
  void aColumnBeyondATransposedScanIsNotDriven() {
    choose(SH1107 + "cmd A8 3F\n", "pixel=100,0");
    assertThat(browser.text("#pixel-answer")).endsWith("its column is not driven.");
  }

  @Test
  void aByteOfGreysIsTwoPixels() {
    String log = "panel ssd1327-128x128\nstart running\ncmd 15 05 14 75 64 78\ndata 00 00 00 3C\n";
    choose(log + "data" + " 00".repeat(60) + "\n", "pixel=17,100");
    assertThat(browser.text("#pixel-answer")).contains("column 8, row 100", "byte 3C");
    choose(log.replace("00 00 00 3C", "00 ".repeat(35) + "3C" + " 00".repeat(60)), "ram=0,0");
    assertThat(colourOfRam(16, 102)).isEqualTo(0x333333);
    assertThat(colourOfRam(17, 102)).isEqualTo(0xCCCCCC);
  }

  @Test
  void aColumnOfFourGreysNamesBothItsBytes() {
    choose(
        SSD1322 + "cmd 15\ndata 1E 27\ncmd 75\ndata 0A 14\ncmd 5C\ndata 00 00 12 34\n",
        "pixel=13,10");
    assertThat(browser.text("#pixel-answer"))
        .contains("column 31, row 10", "bytes 12 34 at line 8", "bytes 3–4 of 4");
    assertThat(texts(".row")).anyMatch(row -> row.contains("15 1E 27Set Column Address"));
  }

  @Test
  void theWindowAndThePointerSpanAllTheSegmentsOfTheirColumns() {
    String log = SSD1322 + "cmd 15\ndata 1E 27\ncmd 75\ndata 0A 28\ncmd 5C\ndata";
    choose(log + " 00".repeat(206) + " 12 34" + " 00".repeat(202) + "\n", "ram=0,0");
    assertThat(browser.text("#pointer")).isEqualTo("pointer: column 35, row 30");
    assertThat(colourOfRam(132, 20)).isEqualTo(0x111111);
    assertThat(colourOfRam(135, 20)).isEqualTo(0x444444);
    assertThat(colourOfRam(120, 35)).isEqualTo(WINDOW);
    assertThat(colourOfRam(159, 35)).isEqualTo(WINDOW);
    assertThat(colourOfRam(139, 30)).isEqualTo(POINTER);
    assertThat(colourOfRam(144, 30)).isEqualTo(POINTER);
  }

  @Test
  void eitherSegmentOfAPairedPixelRingsIt() {
    for (int x : new int[] {132, 133}) {
      choose("panel ssd1322-128x64\nstart running\nwait 20ms\n", "ram=" + x + ",10");
      assertThat(colourAt("panel", 64, 10, 9)).isEqualTo(RING);
    }
  }

  /** Red is sent first, and stored as colour A. */
  @Test
  void eighteenBitWordsKeepTheirColourAndCanBeSearchedFor() {
    String log =
        "panel ssd1351-128x128\nbus 8080-18\nstart running\ncmd AB\ndata C1\n"
            + "cmd 75\ndata 60 7F\ncmd 5C\ndata"
            + " 00".repeat(4 * 128 + 9)
            + " 3F801"
            + " 00".repeat(20)
            + "\n";
    choose(log, "pixel=9,100");
    assertThat(browser.text("#pixel-answer")).contains("column 9, row 100", "the word 3F801");
    choose(log, "ram=50,50");
    assertThat(colourOfRam(9, 100)).isEqualTo(0xFF8204);
    browser.click("#search");
    browser.type("3F801");
    assertThat(browser.text("#entry-count")).startsWith("1 of ");
  }

  private void choose(String log, String choice, String... options) {
    Path report = write(log, options);
    browser.open(report, "#" + choice);
  }

  private int colourOfRam(int x, int y) {
    return colourAt("ram", 128, x, y);
  }

  private int colourAt(String canvas, int rows, int x, int y) {
    int scale =
        browser.evaluate("arguments[0].height", browser.find("#" + canvas)).getAsInt() / rows;
    return browser
        .evaluate(
            """
            document.getElementById(arguments[2]).getContext('2d')
              .getImageData(arguments[0], arguments[1], 1, 1).data.slice(0, 3).reduce((rgb, level) => rgb << 8 | level, 0)
            """,
            x * scale + 1,
            y * scale + 1,
            canvas)
        .getAsInt();
  }
}
