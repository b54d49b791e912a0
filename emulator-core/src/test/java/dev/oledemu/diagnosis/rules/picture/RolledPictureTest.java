package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.text;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertRight;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class RolledPictureTest {
  @Test
  void aFrameMayBeDrawnWhereTheStartLineLooks() throws IOException {
    assertRight(NARROW + "cmd 50;" + window(0, 127, 2, 5) + art(0, 512));
    Verdict.of(Rule.ROLLED_PICTURE, NARROW + "cmd 50;" + window(0, 127, 0, 3) + art(0, 512))
        .says("set to 16");
  }

  @Test
  void soMayText() throws IOException {
    assertRight(NARROW + "cmd 50;" + cursor(3, 0) + text(4, 6));
  }

  @Test
  void aDriverMayFlipToASecondBufferAndDrawTheNextFrameInTheFirst() throws IOException {
    assertRight(
        NARROW
            + window(0, 127, 4, 7)
            + art(0, 512)
            + "cmd 60;"
            + window(0, 127, 0, 3)
            + art(0, 512));
  }
}
