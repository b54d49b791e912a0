package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.PAGE_MODE;
import static dev.oledemu.diagnosis.rules.Logs.PAUSE;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.page;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class StalePointerTest {
  private static final String TEXT = ramp(5) + PAUSE;

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.STALE_POINTER, statements);
  }

  @Test
  void aFrameAfterTextGetsItsWindow() throws IOException {
    verdict(MONO + TEXT + FRAME)
        .says("starts at column 5 of page 0", "Its column is not set back.", "shifted")
        .mendsTo(MONO + TEXT + "cmd 21 00 7F;" + FRAME);
    verdict(MONO + ramp(128) + PAUSE + FRAME)
        .says("Its page is not set back")
        .mendsTo(MONO + ramp(128) + "cmd 22 00 07;" + FRAME);
    verdict(MONO + ramp(133) + PAUSE + FRAME)
        .says("Nothing sets it back")
        .mendsTo(MONO + ramp(133) + WINDOW + FRAME);
  }

  @Test
  void anAxisThatTheDriverSetsIsNotStale() throws IOException {
    assertRight(MONO + "cmd 05 10;" + FRAME);
    assertRight(MONO + "cmd B2;" + FRAME);
  }

  @Test
  void aFillMayStartAnywhere() throws IOException {
    assertRight(MONO + TEXT + fill(1024, 0));
    assertRight(PAGE_MODE + TEXT + "cmd B1;" + fill(128, 0));
  }

  @Test
  void aPageWithNoColumnCommandGetsOne() throws IOException {
    verdict(PAGE_MODE + TEXT + "cmd B1;" + art(0, 128))
        .says("starts at column 5", "shifted by 5 columns")
        .mendsTo(PAGE_MODE + TEXT + "cmd B1 00 10;" + art(0, 128));
    verdict("panel sh1106-128x64;start running;" + TEXT + "cmd B1;" + art(0, 128))
        .says("starts at column 7", "shifted by 5 columns");
    assertRight(PAGE_MODE + page(0) + "cmd B1;" + art(128, 128));
  }

  @Test
  void everySecondFrameOfAShortPanelLandsInHiddenRam() throws IOException {
    String first = NARROW + WINDOW + art(0, 512) + PAUSE;
    verdict(first + art(0, 512))
        .says("the window is taller than the picture", "RAM that the glass does not show")
        .mendsTo(first + "cmd 22 00 03;" + art(0, 512));
  }

  @Test
  void aFrameThatIsPartlyOnAShortPanelIsShifted() throws IOException {
    verdict(NARROW + WINDOW + ramp(384) + PAUSE + art(0, 512) + "cmd 41;").says("shifted");
  }

  @Test
  void aSecondBufferIsBroughtIntoView() throws IOException {
    assertRight(NARROW + WINDOW + art(0, 512) + PAUSE + art(0, 512) + "cmd 60;");
  }

  @Test
  void halfAWindowIsASlipJustOnceAmongManyWholeOnes() throws IOException {
    String glyphs = each(0, 8, i -> window(8 * i, 8 * i + 7, 2, 2) + ramp(8));
    String columnsOnly = "cmd 21 50 57;" + ramp(8);
    verdict(MONO + glyphs + columnsOnly)
        .says("leaves the pages as they were", "column 80 of page 2")
        .marks("21 50 57");
    verdict(MONO + glyphs + "cmd 22 03 03;" + ramp(8)).says("Set the columns too");
    assertRight(MONO + glyphs + columnsOnly + columnsOnly);
    assertRight(MONO + window(0, 7, 2, 2) + ramp(8) + columnsOnly);
  }

  @Test
  void aSecondBufferMayBeBroughtIntoViewLater() throws IOException {
    assertRight(NARROW + WINDOW + art(0, 512) + PAUSE + art(0, 512) + cursor(0, 0) + "cmd 60;");
  }
}
