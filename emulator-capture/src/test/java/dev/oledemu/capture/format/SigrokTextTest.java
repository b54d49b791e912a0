package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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

  @ParameterizedTest
  @ValueSource(strings = {"data", "transfers"})
  void pulseViewsRowsAreMergedBySample(String row) throws IOException {
    String text =
        "1-2 SPI: MISO bits: 0\n".repeat(4000)
            + """
            10-18 SPI: MISO ROW: 00
            20-28 SPI: MISO ROW: FF
            30-38 SPI: MISO ROW: FF
            10-18 SPI: MOSI ROW: AF
            30-38 SPI: MOSI ROW: 55
            """;
    Played played = Played.of(text.replace("ROW", row));
    assertThat(played.traffic()).isEqualTo("cmd AF; data 55");
    assertThat(Counted.lines(played)).isEqualTo("1 lost from 4002");
  }

  @Test
  void i2cClassesAreMergedBySample() throws IOException {
    String lines =
        "2-9 Address write: 3C|32-39 Address write: 3D|10-19 Data write: 00|40-49 Data write: 40"
            + "|1-1 Start|31-31 Start|";
    String text = lines.replaceAll("(-\\d+) ", "$1 I2C: Address/data: ").replace('|', '\n');
    assertThat(Played.of(text).traffic()).isEqualTo("i2c 3C 00; i2c 3D 40");
  }

  @ParameterizedTest
  @CsvSource({
    "00 00|8D 14||FF|81|FF FF|01 02, cmd 8D 14; data 81 01 02",
    "00|AF|00|181|00|1FF, cmd AF; data 81 FF",
    "1FF|AF|1FF|181, cmd AF; data 81",
    "8D 14|181 1FF, cmd 8D 14; data 81 FF",
    "AF|1FF|1FF|1FF|1FF|1FF, cmd AF; data FF FF FF FF FF"
  })
  void unnamedSpiRowsAreToldApart(String lines, String traffic) throws IOException {
    assertThat(Played.of(lines("spi-1: ", lines)).traffic()).isEqualTo(traffic);
  }

  @Test
  void sampleNumbersShowWhichTransfersRepeatWords() throws IOException {
    String text =
        lines("10-18 spi-1: ", "00|AF")
            + lines("8-19 spi-1: ", "00|AF")
            + lines("30-50 spi-1: ", "FF FF|01 02");
    Played played = new Played().sampleRate(1_000_000).play(text);
    assertThat(played.traffic()).isEqualTo("cmd AF; data 01 02");
    assertThat(played.times()).containsExactly(18_000L, 40_000L, 50_000L);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "00|8D|00|14|00 00|8D 14|FF|81|FF|81",
        "00|8D|00|8D|00|14|00|14|00|AF|00|AF|FF|81|FF|81",
        "8D|14|8D 14|181|181"
      })
  void wordsWithTheirTransfersAndNothingElseAreRefused(String lines) {
    assertThatThrownBy(() -> Played.of(lines("spi-1: ", lines)))
        .hasMessageContaining("seem to repeat");
  }

  @ParameterizedTest
  @CsvSource({"F2, 79", "79, 79", "F0, 78", "7A, 7A"})
  void aTenBitAddressIsAnotherDevice(String first, String onTheWire) throws IOException {
    String lines =
        "Start|Address write: %s|Address write: 3C|Data write: AE|Stop|".formatted(first)
            + "Start|Address write: 3C|Data write: 40";
    assertThat(Played.of(lines("i2c-1: ", lines)).traffic())
        .isEqualTo("i2c " + onTheWire + " 3C AE; i2c 3C 40");
  }

  @Test
  void everyLineIsUsedOrCounted() throws IOException {
    String text =
        """
        srd: a message
        i2c-1: Data write: 11
        i2c-1: Address write: 3C
        i2c-1: ACK
        uart-1: 41
        i2c-1: Data write: 40
        i2c-1: Data write: G0
        2c-1: Data write: 01
        write: 02
        i2c-2: Address write: 50
        """;
    Played played = Played.of(text);
    assertThat(played.traffic()).isEqualTo("i2c 3C 40");
    assertThat(Counted.lines(played)).isEqualTo("3 other from 1, 4 lost from 2");
  }

  @Test
  void dataWithNoAddressIsRefused() {
    assertThatThrownBy(() -> Played.of("i2c-1: Data write: 00\n"))
        .hasMessageContaining("no I2C address");
  }

  private static String lines(String prefix, String texts) {
    return prefix + texts.replace("|", "\n" + prefix) + "\n";
  }
}
