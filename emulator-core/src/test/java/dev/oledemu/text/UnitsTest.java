package dev.oledemu.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Times and frequencies as people write them. */
class UnitsTest {
  @ParameterizedTest
  @CsvSource({
    "100ms, 100000000",
    "1.5 S, 1500000000",
    "2\u00b5s, 2000",
    "0, 0",
    ".5us, 500",
    "7ns, 7"
  })
  void readsTimes(String text, long ns) {
    assertThat(Units.parseTimeNs(text)).isEqualTo(ns);
    assertThat(Units.parseTimeNs(Units.exactTime(ns))).isEqualTo(ns);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "-1ms", "1..2s", "ms", "1h", "1e3s", "99999999999s"})
  void refusesWhatIsNoTime(String text) {
    assertThatThrownBy(() -> Units.parseTimeNs(text)).hasMessageStartingWith("'" + text + "'");
  }

  @ParameterizedTest
  @CsvSource({"400kHz, 400000", "1.5 mhz, 1500000", "9600, 9600"})
  void readsFrequencies(String text, long hz) {
    assertThat(Units.parseHz(text)).isEqualTo(hz);
  }
}
