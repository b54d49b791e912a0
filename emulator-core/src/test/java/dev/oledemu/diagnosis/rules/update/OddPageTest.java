package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.pages;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddPageTest {
  private static final String TWO_PAGES = "panel ssd1306-96x16;start running;cmd 20 02;";

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.ODD_PAGE, statements);
  }

  private static String frameWith(int page, String instead) {
    return PAGE_MODE + pages(0, page) + instead + pages(page + 1, 8);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3, 7})
  void aPageWithAWrongNumberGetsItsOwn(int page) throws IOException {
    verdict(frameWith(page, cursor(5, 0) + art(128 * page, 128)))
        .says("page " + page + " starts at column 0 of page 5")
        .marks("B5 00 10")
        .mendsTo(PAGE_MODE + pages(0, 8));
  }

  @Test
  void aPageThatLostItsNumberGetsOne() throws IOException {
    String lost = "cmd 00 10;" + art(0, 96);
    String first = TWO_PAGES + cursor(0, 0) + art(0, 96);
    verdict(first + lost).mendsTo(first + "cmd 00 10 B1;" + art(0, 96));
  }

  @Test
  void aPageAtAWrongColumnIsMovedBack() throws IOException {
    verdict(frameWith(2, cursor(2, 16) + art(256, 128)))
        .says("column 16 of page 2", "from column 0")
        .mendsTo(PAGE_MODE + pages(0, 8));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 4, 7})
  void aShortPageIsPadded(int page) throws IOException {
    String cut = cursor(page, 0) + art(128 * page, 100);
    verdict(frameWith(page, cut))
        .says("page " + page + " has 100 bytes, while the others have 128", "is not drawn")
        .mendsTo(frameWith(page, cut + fill(28, 0)));
  }

  @Test
  void aLongPageLosesItsEnd() throws IOException {
    verdict(frameWith(4, page(4) + "data E1 E2;"))
        .says("has 130 bytes", "the last ones wrap")
        .mendsTo(PAGE_MODE + pages(0, 8));
  }

  @Test
  void theLastFrameWithAnOddPageIsShown() throws IOException {
    verdict(
            frameWith(2, cursor(2, 0) + ramp(90))
                + frameWith(3, cursor(3, 0) + ramp(80)).replace(PAGE_MODE, ""))
        .counts(2)
        .says("80 bytes");
  }

  @Test
  void pagesMayFillTheMarginsOfAWiderChip() throws IOException {
    String wide = each(0, 8, page -> cursor(page, 0) + ramp(page == 3 ? 100 : 132));
    verdict(PAGE_MODE + wide).says("the others have 132");
    assertSilent(
        Rule.ODD_PAGE,
        PAGE_MODE + each(0, 8, page -> cursor(page, 0) + ramp(page == 3 ? 100 : 133)));
  }

  @Test
  void aFrameInTheSecondHalfOfRamIsJudgedWhereTheGlassLooks() throws IOException {
    String lower = each(4, 8, page -> cursor(page, 0) + ramp(page == 6 ? 100 : 128));
    verdict(NARROW + "cmd 20 02 60;" + lower).says("page 6 has 100 bytes");
    assertSilent(Rule.ODD_PAGE, NARROW + "cmd 20 02;" + lower);
  }

  @Test
  void linesOfTextHaveAnyLength() throws IOException {
    assertRight(PAGE_MODE + each(0, 8, page -> cursor(page, 0) + ramp(page == 3 ? 30 : 60)));
    assertRight(PAGE_MODE + each(0, 8, page -> cursor(page, 0) + ramp(page % 4 == 3 ? 30 : 128)));
  }

  @Test
  void aTitleMayStandAbovePagesThatAreCleared() throws IOException {
    String cleared = each(1, 8, page -> cursor(page, 0) + fill(128, 0));
    assertRight(PAGE_MODE + cursor(0, 0) + text(10, 6) + cleared);
    verdict(PAGE_MODE + cursor(0, 0) + fill(60, 0) + cleared).says("page 0 has 60 bytes");
  }

  @Test
  void aLineOfTextInAClearIsOddFurtherDown() throws IOException {
    verdict(PAGE_MODE + each(0, 8, page -> cursor(page, 0) + (page == 1 ? ramp(60) : fill(128, 0))))
        .says("page 1");
  }

  @Test
  void onTwoPagesAFullOneAndAShortOneAreAClearAndALineOfText() throws IOException {
    assertRight(TWO_PAGES + cursor(0, 0) + fill(96, 0) + cursor(1, 0) + text(15, 6));
    assertRight(TWO_PAGES + cursor(0, 0) + ramp(96) + cursor(1, 0) + ramp(72));
    verdict(TWO_PAGES + cursor(0, 0) + ramp(96) + cursor(1, 0) + ramp(73)).says("73 bytes");
    verdict(TWO_PAGES + cursor(0, 0) + fill(96, 0) + cursor(1, 0) + ramp(97)).says("97 bytes");
  }

  @Test
  void onTwoPagesOneMayBeDrawnTwice() throws IOException {
    assertRight(TWO_PAGES + (cursor(0, 0) + ramp(96)).repeat(2));
  }

  @Test
  void aDriverMayRedrawOnlyTheLowerPagesAfterAFrame() throws IOException {
    assertRight(PAGE_MODE + pages(0, 8) + pages(1, 8));
  }

  @Test
  void aDriverMayRedrawAllButTheLastPageInALoop() throws IOException {
    assertRight(PAGE_MODE + pages(0, 7) + pages(0, 7));
  }

  @Test
  void twoPagesInOneUpdateAreNoLongPage() throws IOException {
    assertSilent(Rule.ODD_PAGE, MONO + pages(0, 7) + cursor(7, 0) + art(896, 256));
  }

  @Test
  void aPageThatARestartCutsIsNotShort() throws IOException {
    assertSilent(Rule.ODD_PAGE, PAGE_MODE + pages(0, 7) + cursor(7, 0) + ramp(50) + "reset;");
  }
}
