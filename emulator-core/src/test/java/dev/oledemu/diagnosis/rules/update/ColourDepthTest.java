package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.diagnosis.rules.Logs.COLOUR;
import static dev.oledemu.diagnosis.rules.Logs.MONO;
import static dev.oledemu.diagnosis.rules.Logs.block;
import static dev.oledemu.diagnosis.rules.Logs.fill;
import static dev.oledemu.diagnosis.rules.Logs.ramp;
import static dev.oledemu.diagnosis.rules.Logs.window;
import static dev.oledemu.diagnosis.rules.Verdict.assertSilent;

import dev.oledemu.diagnosis.rules.Verdict;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ColourDepthTest {
  private static final String BLOCK = block(0, 7, 0, 7);

  @ParameterizedTest
  @CsvSource({"1, 32", "3, B2"})
  void theFormatIsSetToWhatTheDataHas(int bytes, String format) throws IOException {
    String pictures = (BLOCK + ramp(64 * bytes)).repeat(2);
    Verdict.of(Rule.COLOUR_DEPTH, COLOUR + "cmd A0 72;" + pictures)
        .counts(2)
        .says("gets " + bytes + " byte", "the colour format takes 2")
        .mendsTo(COLOUR + "cmd A0 " + format + ";" + pictures);
  }

  @Test
  void aDriverThatMostlyFillsItsWindowsHasTheRightFormat() throws IOException {
    String half = BLOCK + ramp(64);
    assertSilent(Rule.COLOUR_DEPTH, COLOUR + half + (BLOCK + ramp(128)).repeat(2));
    Verdict.of(Rule.COLOUR_DEPTH, COLOUR + half + BLOCK + ramp(128)).counts(1);
  }

  @Test
  void otherLengthsSayNothingOfTheFormat() throws IOException {
    assertSilent(Rule.COLOUR_DEPTH, COLOUR + BLOCK + ramp(256));
    assertSilent(Rule.COLOUR_DEPTH, COLOUR + BLOCK + ramp(66));
    assertSilent(Rule.COLOUR_DEPTH, COLOUR + BLOCK + fill(64, 0));
    assertSilent(Rule.COLOUR_DEPTH, COLOUR + block(0, 8, 0, 6) + ramp(63));
    assertSilent(Rule.COLOUR_DEPTH, MONO + window(0, 31, 0, 1) + ramp(128));
  }
}
