package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.diagnosis.rules.Logs.NARROW;
import static dev.oledemu.diagnosis.rules.Logs.art;
import static dev.oledemu.diagnosis.rules.Logs.cursor;
import static dev.oledemu.diagnosis.rules.Logs.each;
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
  void onAnSh1107TheStartLineLooksAtAColumn() throws IOException {
    String setUp = "panel sh1107-64x128;reset;cmd AE DC 10 20 A0 C0 A8 3F D3 60 A4 AF;";
    assertRight(setUp + each(0, 16, page -> cursor(page, 16) + art(64 * page, 64)));
    Verdict.of(
            Rule.ROLLED_PICTURE, setUp + each(0, 16, page -> cursor(page, 0) + art(64 * page, 64)))
        .says("set to 16", "16 columns");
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
