package dev.oledemu.diagnosis.rules.power;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Script;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlankPictureTest {
  /** In 65k colours, pure blue has a first byte of 00. */
  @ParameterizedTest
  @CsvSource({"00 00, true", "00 1F, false", "F8 00, false"})
  void aScreenOfOneColourIsBlankOnlyIfThatIsBlack(String pixel, boolean isBlank)
      throws IOException {
    String log = "panel ssd1331-96x64;cmd AE A0 72 AD 8E AF;data" + (" " + pixel).repeat(96 * 64);

    assertThat(
            new Script(log)
                .diagnose().findings().stream()
                    .map(Finding::rule)
                    .anyMatch(Rule.BLANK_PICTURE::equals))
        .isEqualTo(isBlank);
  }
}
