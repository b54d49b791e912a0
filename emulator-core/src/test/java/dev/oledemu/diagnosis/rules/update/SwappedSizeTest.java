package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class SwappedSizeTest {
  private static final String PICTURE = ramp(2 * 96 * 64);

  @Test
  void aTurnedWindowGetsThePanelsSize() throws IOException {
    Verdict.of(Rule.SWAPPED_SIZE, MONO + window(0, 63, 0, 15) + FRAME)
        .says("64 x 128 is used for the window (22 00 0F)")
        .doesNotSay("remap")
        .mendsTo(MONO + WINDOW + FRAME);
  }

  @Test
  void aQuarterTurnAlsoNeedsTheMultiplexRatioAndOneFlip() throws IOException {
    String right = COLOUR + "cmd A0 71 A8 3F;" + block(0, 95, 0, 63) + PICTURE;
    Verdict.of(Rule.SWAPPED_SIZE, COLOUR + "cmd A0 71 A8 5F;" + block(0, 63, 0, 95) + PICTURE)
        .says("multiplex ratio (A8 5F)")
        .doesNotSay("remap")
        .mendsTo(right);
    Verdict.of(Rule.SWAPPED_SIZE, COLOUR + "cmd A0 73 A8 3F;" + block(0, 63, 0, 95) + PICTURE)
        .says("remap that makes it a turn")
        .doesNotSay("multiplex")
        .mendsTo(right);
  }

  @Test
  void aWindowOfHalfTheWidthIsNotTurned() throws IOException {
    assertSilent(Rule.SWAPPED_SIZE, MONO + window(0, 63, 0, 7) + FRAME);
  }
}
