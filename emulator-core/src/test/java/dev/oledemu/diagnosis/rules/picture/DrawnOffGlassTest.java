package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.text;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DrawnOffGlassTest {
  private static final String SMALL = "panel ssd1306-72x40;start running;cmd 21 00 7F;";

  @Test
  void textFromColumnZeroIsMovedOntoTheGlass() throws IOException {
    Verdict.of(Rule.DRAWN_OFF_GLASS, SMALL + cursor(1, 6) + text(6, 6))
        .mendsTo(SMALL + cursor(1, 34) + text(6, 6));
  }

  @Test
  void textThatRunsOffTheRightEdgeIsNotMovedFurther() throws IOException {
    Verdict.of(
            Rule.DRAWN_OFF_GLASS, SMALL + cursor(1, 28) + text(3, 6) + cursor(2, 80) + text(6, 6))
        .says("The glass shows columns 28-99")
        .doesNotSay("Replace");
  }

  @Test
  void pagesThatRunOnGetTheWindowOfTheGlass() throws IOException {
    String pages = cursor(1, 28) + ramp(144);
    Verdict.of(Rule.DRAWN_OFF_GLASS, SMALL + pages)
        .mendsTo(SMALL.replace("21 00 7F", "21 1C 63") + pages);
  }
}
