package dev.oledemu.cli.output;

import static dev.oledemu.cli.output.Browser.DOWN;
import static dev.oledemu.cli.output.Browser.LEFT;
import static dev.oledemu.cli.output.Browser.RIGHT;
import static dev.oledemu.cli.output.Browser.TAB;
import static dev.oledemu.cli.output.Browser.UP;
import static dev.oledemu.cli.output.Replayed.TWO_PIXELS;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** Which byte wrote a pixel of the glass, or a bit of RAM. */
final class ReportOriginTest extends ReportInBrowser {

  /** Pixel 1, 1 is written again at 305 ms, and other commands come at that very time. */
  private static final String REWRITTEN =
      TWO_PIXELS + "at 305ms\ncmd +0ns 01\ndata +0ns 06\ncmd +0ns E3\nat 500ms\ncmd E3\n";

  @Test
  void goingToAByteKeepsNamingItUntilTheMomentMovesOn() {
    open(REWRITTEN, "--to=600ms");
    clickPixel(1, 1);
    for (int time = 0; time < 2; time++) {
      browser.click("#pixel-origin");
      assertThat(browser.text("#time")).isEqualTo("305.000 ms");
      assertThat(browser.text("#pixel-answer"))
          .contains("Pixel 1, 1 at 600.000 ms shows", "byte 06 at line 7");
      assertThat(browser.text(SELECTED_ROW)).contains("line 7", "Write Data");
    }
    browser.press(UP);
    assertThat(browser.text("#pixel-answer")).contains("Pixel 1, 1 shows", "byte 02 at line 4");
  }

  /** Page 4 is beyond the 32 rows that are scanned, so only RAM has it. */
  @Test
  void ramNamesItsByteByColumnAddress() {
    open(TWO_PIXELS + "at 200ms\ncmd A8 1F B4 05 10\ndata 11 22\n");
    clickPoint("#ram", 6, 33);
    assertThat(browser.text("#ram-answer"))
        .contains("column 6, page 4, bit 1", "byte 22 at line 7", "byte 2 of 2");
    browser.press(LEFT);
    assertThat(browser.text("#ram-answer")).contains("column 5, page 4, bit 1", "byte 11");
    browser.pressShifted(DOWN);
    assertThat(browser.text("#ram-answer")).contains("column 5, page 5, bit 1: never written");
  }

  /** After 10 steps of scrolling the byte is in another column than it was written to. */
  @Test
  void goingToAScrolledByteOfRamKeepsNamingIt() {
    open(TWO_PIXELS + "cmd 26 00 00 07 00 00 FF 2F\n", "--to=215ms");
    clickPoint("#ram", 11, 1);
    browser.click("#ram-origin");
    assertThat(browser.text("#time")).isEqualTo("0.000 ms");
    assertThat(browser.text("#ram-answer"))
        .contains("RAM at 215.000 ms, column 11", "byte 02 at line 4");
  }

  @Test
  void theArrowsMoveAcrossATurnedPanelAsItIsSeen() {
    open(TWO_PIXELS, "--rotate=90");
    tabToThePanel();
    browser.press(RIGHT, RIGHT, DOWN);
    assertThat(browser.text("#pixel-answer")).startsWith("Pixel 1, 61 ");
    browser.press(TAB, RIGHT, DOWN);
    assertThat(browser.text("#ram-answer")).contains("column 1, page 0, bit 1", "byte 02");
  }
}
