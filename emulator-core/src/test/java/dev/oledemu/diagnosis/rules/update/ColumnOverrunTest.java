package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColumnOverrunTest {
  private static final String SH1106 = "panel sh1106-128x64;start running;";

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.COLUMN_OVERRUN, statements);
  }

  @ParameterizedTest
  @CsvSource({"2, SH1106", "4, SSD1305"})
  void aPageForAWiderChipIsMovedToTheGlass(int column, String chip) throws IOException {
    verdict(PAGE_MODE + cursor(0, column) + art(0, 128))
        .says(
            "warning",
            "from column " + column + " run " + column + " past column 127",
            "132-column " + chip,
            "its last columns at the other edge")
        .marks("B0 0" + column + " 10")
        .mendsTo(PAGE_MODE + page(0));
  }

  @Test
  void aColumnAtWhichNoPanelStartsNamesNoChip() throws IOException {
    verdict(PAGE_MODE + cursor(0, 3) + art(0, 128)).doesNotSay("Drivers for");
  }

  @ParameterizedTest
  @CsvSource({"130, true", "132, true", "131, false", "134, false"})
  void marginsOnBothSidesAreThoseOfAWiderChip(int length, boolean named) throws IOException {
    Verdict verdict =
        verdict(MONO + cursor(0, 0) + fill(length, 0) + cursor(1, 0) + fill(length, 0))
            .says("note", "no visible harm")
            .counts(2);
    if (named) {
      verdict.says("132-column SH1106");
    } else {
      verdict.doesNotSay("Drivers for");
    }
  }

  @Test
  void textPastTheEdgeIsCutOff() throws IOException {
    verdict(PAGE_MODE + cursor(1, 120) + ramp(11))
        .says("warning", "drawn at the left edge")
        .marks("EC ED EE")
        .mendsTo(PAGE_MODE + cursor(1, 120) + ramp(8));
  }

  @Test
  void theLongestOverrunIsShown() throws IOException {
    verdict(
            PAGE_MODE
                + cursor(1, 120)
                + ramp(9)
                + cursor(2, 120)
                + ramp(20)
                + cursor(3, 120)
                + ramp(10))
        .counts(3)
        .says("run 12 past");
  }

  @Test
  void blanksPastTheEdgeDoNoHarm() throws IOException {
    verdict(PAGE_MODE + cursor(1, 120) + fill(11, 0)).says("note");
  }

  @Test
  void theWindowsEdgeCountsUnlessThePointerIsPastIt() throws IOException {
    verdict(PAGE_MODE + "cmd 21 10 3F;" + cursor(1, 63) + ramp(3))
        .says("run 2 past column 63, and wrap to column 16");
    assertRight(PAGE_MODE + "cmd 21 10 3F;" + cursor(1, 64) + ramp(64));
  }

  @Test
  void horizontalModeIsMeantToWrap() throws IOException {
    verdict(MONO + cursor(1, 120) + ramp(16)).says("run 8 past");
    assertRight(MONO + cursor(1, 120) + ramp(17));
  }

  @Test
  void aFrameInPageModeNeedsHorizontalMode() throws IOException {
    verdict(PAGE_MODE + FRAME)
        .says("warning", "Use horizontal mode")
        .mendsTo(MONO + "cmd 20 00;" + FRAME);
  }

  @Test
  void aChipWithPageModeOnlyIsGivenEachPage() throws IOException {
    verdict(SH1106 + cursor(0, 0) + ramp(1056))
        .says("Insert B1, insert B2", "has page mode only")
        .doesNotSay("horizontal");
  }

  @Test
  void aFewPagesInPageModeAreEachAddressed() throws IOException {
    verdict(PAGE_MODE + cursor(2, 0) + art(0, 384))
        .mendsTo(
            PAGE_MODE
                + cursor(2, 0)
                + art(0, 128)
                + "cmd B3;"
                + art(128, 128)
                + "cmd B4;"
                + art(256, 128));
    verdict(PAGE_MODE + cursor(6, 0) + art(0, 384))
        .mendsTo(PAGE_MODE + cursor(6, 0) + art(0, 128) + "cmd B7;" + art(128, 256));
  }

  @Test
  void aFewBytesOverAreNoSecondPage() throws IOException {
    verdict(PAGE_MODE + cursor(0, 0) + ramp(136)).says("drawn at the left edge");
    verdict(PAGE_MODE + cursor(0, 0) + ramp(137)).says("One page is overwritten");
  }

  @Test
  void aPageThatIsSentTwiceDoesNoHarm() throws IOException {
    verdict(PAGE_MODE + page(1) + art(128, 128)).says("note");
  }
}
