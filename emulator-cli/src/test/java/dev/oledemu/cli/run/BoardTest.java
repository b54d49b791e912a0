package dev.oledemu.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoardTest {
  @ParameterizedTest
  @CsvSource({
    "UNO, a5, 19",
    "MEGA, A0, 54",
    "NANO, D2, 2",
    "ESP8266, D1, 5",
    "ESP8266, 1, 1",
    "ESP32, GPIO21, 21",
    "PICO, GP04, 4"
  })
  void pinsGoByTheNamesOnTheBoard(Board board, String pin, String line) {
    assertThat(board.line(pin)).isEqualTo(line);
  }

  @ParameterizedTest
  @CsvSource({"UNO, A6", "ESP8266, D9", "ESP32, A0", "PICO, 30", "PICO, LED"})
  void otherPinsAreRefused(Board board, String pin) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> board.line(pin))
        .withMessageContaining("has no pin '" + pin + "'");
  }
}
