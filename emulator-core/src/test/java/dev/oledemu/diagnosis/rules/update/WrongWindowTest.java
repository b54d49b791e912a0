package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.PAUSE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.pages;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class WrongWindowTest {
  private static final String TINY = "panel ssd1306-64x48;start running;";

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.WRONG_WINDOW, statements);
  }

  @Test
  void aFrameInANarrowWindowIsSheared() throws IOException {
    String traffic = MONO + window(1, 127, 0, 7) + FRAME;
    verdict(traffic)
        .says("the window is columns 1-127", "sheared")
        .marks("21 01 7F 22 00 07")
        .mendsTo(MONO + WINDOW + FRAME);
    assertSilent(Rule.LONG_UPDATE, traffic);
  }

  @Test
  void aFrameInALowWindowIsDrawnOverItself() throws IOException {
    verdict(MONO + window(0, 127, 0, 3) + FRAME)
        .says("drawn over itself")
        .mendsTo(MONO + WINDOW + FRAME);
  }

  @Test
  void theWindowOfAnIconIsLeftInForce() throws IOException {
    String icon = MONO + window(8, 15, 1, 1) + ramp(8) + PAUSE;
    verdict(icon + FRAME)
        .says("the window is left at columns 8-15 of page 1")
        .mendsTo(icon + WINDOW + FRAME);
  }

  @Test
  void aSmallPanelNeedsAWindow() throws IOException {
    verdict("panel ssd1306-64x48;cmd 20 00;" + ramp(384))
        .says("no window is set for them, so it is still columns 0-127");
  }

  @Test
  void aFrameMayLeaveTheRestOfATallOrWideWindowAlone() throws IOException {
    assertRight(NARROW + WINDOW + art(0, 512));
    assertSilent(Rule.WRONG_WINDOW, TINY + "cmd 20 01;" + window(32, 127, 0, 5) + ramp(384));
    verdict(TINY + "cmd 20 01;" + window(32, 95, 0, 7) + ramp(384)).says("pages 0-7");
    verdict(TINY + "cmd 20 01;" + window(32, 94, 0, 5) + ramp(384)).says("columns 32-94");
  }

  @Test
  void anotherShapeMayHaveAsManyBytesAsAFrame() throws IOException {
    assertRight(NARROW + window(0, 63, 0, 7) + fill(512, 0));
    assertSilent(Rule.WRONG_WINDOW, TINY + window(0, 127, 0, 2) + ramp(384));
    verdict(NARROW + window(0, 63, 0, 7) + ramp(512)).says("sheared");
  }

  @Test
  void pagesNeedAnotherModeThanVertical() throws IOException {
    verdict(MONO + "cmd 20 01;" + pages(0, 8))
        .counts(7)
        .marks("20 01")
        .mendsTo(MONO + "cmd 20 00;" + pages(0, 8));
    assertSilent(Rule.WRONG_WINDOW, MONO + "cmd 20 01 22 00 00;" + pages(0, 2));
  }

  @Test
  void oneUpdateAsLongAsAPageMayBeATallIcon() throws IOException {
    assertSilent(Rule.WRONG_WINDOW, MONO + "cmd 20 01;" + page(0) + page(0));
    assertSilent(Rule.WRONG_WINDOW, MONO + "cmd 20 01;" + page(0) + cursor(1, 16) + ramp(128));
    assertSilent(Rule.WRONG_WINDOW, MONO + "cmd 20 01;" + cursor(0, 0) + ramp(64) + page(1));
  }

  @Test
  void pagesAfterAnIconGetTheWholeWidthBack() throws IOException {
    String icon = MONO + window(0, 15, 0, 1) + ramp(32);
    verdict(icon + pages(0, 8))
        .counts(7)
        .says("left at columns 0-15")
        .mendsTo(icon + "cmd 21 00 7F;" + pages(0, 8));
    verdict(MONO + "cmd 21 00 3F;" + pages(0, 2))
        .mendsTo(MONO + "cmd 21 00 3F 21 00 7F;" + pages(0, 2));
  }

  @Test
  void portraitAddressingAndTheBarePinsHaveNoShapeToKeep() throws IOException {
    assertSilent(
        Rule.WRONG_WINDOW,
        "panel ssd1312-128x64;start running;cmd 20 09;" + window(0, 63, 0, 15) + FRAME);
    assertSilent(Rule.WRONG_WINDOW, "panel pins;start running;" + window(0, 63, 0, 7) + FRAME);
  }
}
