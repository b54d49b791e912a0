package dev.oledemu.diagnosis.rules.motion;

import static dev.oledemu.diagnosis.rules.Logs.FRAME;
import static dev.oledemu.diagnosis.rules.Logs.I2C;
import static dev.oledemu.diagnosis.rules.Logs.WINDOW;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** At 400 kHz a frame takes 23 ms, which is two of the panel's own. */
class TearingTest {
  private static final String SLOW = I2C + WINDOW + FRAME + "wait 1s;";

  @Test
  void eachSlowUpdateTearsOnce() throws IOException {
    Verdict.of(Rule.TEARING, SLOW + WINDOW + ramp(1024))
        .counts(2)
        .says("note", "within a frame, 11.42 ms");
  }

  @Test
  void anUpdateThatChangesNothingCannotTear() throws IOException {
    Verdict.of(Rule.TEARING, SLOW + WINDOW + FRAME).counts(1);
  }

  @Test
  void aDriverThatParksTheScanKeepsInStepByItself() throws IOException {
    assertSilent(Rule.TEARING, SLOW + "cmd A8 00 A8 3F A8 00 A8 3F;");
  }
}
