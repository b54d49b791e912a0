package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class ClearFlickerTest {
  private static final String CLEAR = WINDOW + fill(1024, 0);
  private static final String DRAW = WINDOW + FRAME;

  private static Verdict verdict(String statements) throws IOException {
    return Verdict.of(Rule.CLEAR_FLICKER, statements);
  }

  @Test
  void aClockThatClearsEachSecondLosesAllButItsFirstClear() throws IOException {
    verdict(MONO + (CLEAR + DRAW + "wait 1s;").repeat(4))
        .counts(3)
        .says("every 1.004 s")
        .mendsTo(MONO + CLEAR + DRAW.repeat(4));
  }

  @Test
  void aClearMayGoPageByPageOrCoverAllRam() throws IOException {
    String pageByPage = each(0, 8, page -> cursor(page, 0) + fill(128, 0));
    verdict(MONO + (pageByPage + DRAW).repeat(4)).mendsTo(MONO + pageByPage + DRAW.repeat(4));
    String small = "panel ssd1306-64x48;start running;";
    String text = cursor(1, 40) + text(3, 6);
    verdict(small + (CLEAR + text).repeat(4)).counts(3);
    verdict(small + (window(0, 127, 0, 5) + fill(768, 0) + text).repeat(4)).counts(3);
    verdict(small + (window(32, 95, 0, 5) + fill(384, 0) + text).repeat(4)).counts(3);
  }

  @Test
  void theDrawingEngineClearsToo() throws IOException {
    String clear = "cmd 25 00 00 5F 3F;wait 1ms;";
    String line = "cmd 21 00 00 09 09 3E 3F 3E;wait 50ms;";
    verdict(COLOUR + (clear + line).repeat(4)).counts(3).mendsTo(COLOUR + clear + line.repeat(4));
  }

  @Test
  void changesOfScreenBlinkingAndSlideShowsAreRight() throws IOException {
    assertRight(MONO + (CLEAR + DRAW).repeat(3));
    assertRight(MONO + (CLEAR + "wait 25ms;" + DRAW).repeat(5));
    assertRight(MONO + (CLEAR + DRAW + "wait 1200ms;").repeat(5));
    assertRight(MONO + (CLEAR + CLEAR + DRAW).repeat(5));
    assertRight(MONO + "cmd AE;" + (CLEAR + DRAW).repeat(5) + "cmd AF;wait 1s;");
  }
}
