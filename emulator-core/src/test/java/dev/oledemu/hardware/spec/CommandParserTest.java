package dev.oledemu.hardware.spec;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.model.Chip;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandParserTest {
  /** The counts of parameters are those of the datasheets' command tables. */
  @ParameterizedTest
  @CsvSource({
    "SSD1306, AE 21 00 7F A0 FF 81, AE|21 00 7F|A0|FF?|81+1",
    "SH1106, AE 21 00 7F A0 FF 81, AE|21?|00|7F|A0|FF?|81+1",
    "SSD1331, A0 72 AF 21 00 7F, A0 72|AF|21 00 7F+5"
  })
  void theSameBytesAreOtherCommandsOnAnotherChip(Chip chip, String bytes, String commands) {
    List<String> parsed = new ArrayList<>();
    for (ParsedCommand each : ChipSpec.of(chip).parse(Art.parse(bytes))) {
      parsed.add(
          each.hex()
              + (each.command() == null ? "?" : each.isComplete() ? "" : "+" + each.missing()));
    }
    assertThat(String.join("|", parsed)).isEqualTo(commands);
  }

  @ParameterizedTest
  @CsvSource({
    "SSD1305, DISPLAY_ON, 1, AF",
    "SSD1331, DISPLAY_ON, 0, AE",
    "SSD1306, SCROLL_ACTIVE, 1, 2F",
    "SH1106, SCROLL_ACTIVE, 1, ''",
    "SSD1306, ADDRESS_MODE, 1, 20 01",
    "SH1106, ADDRESS_MODE, 1, ''",
    "SSD1331, START_LINE, 8, A1 08"
  })
  void aSettingIsEncodedOnlyWhereTheChipHasIt(
      Chip chip, Register register, int value, String bytes) {
    assertThat(Text.hex(ChipSpec.of(chip).encode(register, value))).isEqualTo(bytes);
  }
}
