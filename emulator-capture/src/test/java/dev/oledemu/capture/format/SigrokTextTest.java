package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SigrokTextTest {
  @ParameterizedTest
  @ValueSource(strings = {"i2c-1: ", "10-20 i2c-1: ", "10-20 I\u00b2C: Address/Data: "})
  void i2cIsReadWithAnyPrefix(String prefix) throws IOException {
    String lines =
        "Data write: 11|Stop|Start|1|0|Write|Address write: 3C|ACK|Data write: 00|Data write: AE"
            + "|Start repeat|Address read: 3C|Data read: 43|NACK|Stop";
    assertThat(Played.of(prefix + lines.replace("|", "\n" + prefix) + "\n").traffic())
        .isEqualTo("i2c 3C 00 AE; read 3C: 43");
  }

  @Test
  void samplesBecomeTimesWithARate() throws IOException {
    String text =
        "10-45 i2c-1: Address write: 78\n55-95 i2c-1: Data write: 00\n99-140 i2c-1: Data write: A";
    Played played = new Played().sampleRate(500_000).play(text);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00");
    assertThat(played.times()).containsExactly(90_000L, 190_000L);
    assertThat(played.notes()).contains("cut off in line 3").doesNotContain("default bus clock");
  }

  @Test
  void spiHasDcOnMisoAndTransfersAreNotCountedTwice() throws IOException {
    String bits = "spi-1: 0\n".repeat(16);
    String command = "spi-1: 00\nspi-1: AF\n";
    String data = "spi-1: FF\nspi-1: 55\n";
    assertThat(Played.of(bits + command + command + bits + data + data).traffic())
        .isEqualTo("cmd AF; data 55");
    assertThat(Played.of(command + data).traffic()).isEqualTo("cmd AF; data 55");
  }

  @Test
  void pulseViewNamesItsRows() throws IOException {
    String text =
        """
        1-9 SPI: MISO data: 00
        1-9 SPI: MOSI data: AF
        1-2 SPI: MOSI bits: 1
        11-19 SPI: MOSI data: 55
        11-19 SPI: MISO data: FF
        """;
    assertThat(Played.of(text).traffic()).isEqualTo("cmd AF; data 55");
  }

  @Test
  void mosiAloneWorksOnlyWithNineBits() throws IOException {
    assertThat(Played.of("spi-1: AF\nspi-1: 155\n").traffic()).isEqualTo("cmd AF; data 55");
    assertThatThrownBy(() -> Played.of("spi-1: AF\nspi-1: 55\n"))
        .hasMessageContaining("SPI without D/C#");
  }

  @Test
  void dataWithNoAddressIsRefused() {
    assertThatThrownBy(() -> Played.of("i2c-1: Data write: 00\n"))
        .hasMessageContaining("no I2C address");
  }
}
