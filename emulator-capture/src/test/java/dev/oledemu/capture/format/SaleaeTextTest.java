package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SaleaeTextTest {
  private static final String HEADER = "Time [s], Analyzer Name, Decoded Protocol Result\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      quoteCharacter = '"',
      value = {
        "0x78 ! 0x00 ! 0x2C ! 0x79",
        "60 ! 0 ! 44 ! 60",
        "x ! '0' ! COMMA ! y",
        "x (0x78) ! '0' (0x00) ! COMMA (0x2C) ! y (0x79)",
        "0b 0111 1000 ! 0b 0000 0000 ! 0b 0010 1100 ! 0b 0111 1001"
      })
  void searchResultsAreReadInEveryRadix(String write, String control, String value, String read)
      throws IOException {
    String rows =
        """
        0.001,I2C,Setup Write to [%s] + ACK
        0.002,I2C,%s + ACK
        0.0025,Async Serial,b
        0.003,I2C,%s + Missing ACK/NAK
        0.004,I2C,Setup Read to [%s] + ACK
        0.005,I2C,%3$s + NAK
        """;
    Played played = Played.of(HEADER + rows.formatted(write, control, value, read));
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 2C; read 3C: 2C");
    assertThat(played.times()).containsExactly(1_000_000L, 2_000_000L, 3_000_000L, 5_000_000L);
    assertThat(Counted.lines(played)).isEqualTo("1 other from 4");
  }

  @Test
  void bytesAfterAMangledAddressDoNotJoinTheTransferBefore() throws IOException {
    String rows =
        """
        1,I2C,Setup Write to [0x78] + ACK
        2,I2C,0x40 + ACK
        3,I2C,Setup Wr to [0x90] + ACK
        4,I2C,0x01 + ACK
        """;
    Played played = Played.of(HEADER + rows);
    assertThat(played.traffic()).isEqualTo("i2c 3C 40");
    assertThat(Counted.lines(played)).isEqualTo("2 lost from 4");
  }

  @Test
  void spiResultsCountTheAnalysersErrorsAndSurviveACut() throws IOException {
    String rows =
        """
        1,SPI,The initial (idle) state of the CLK line does not match the settings.
        2,SPI,MOSI: 0xAF;  MISO: 0x00
        3,SPI,MOSI: 0x81;  MISO: 0xFF
        """;
    String last = "4,SPI,MOSI: 0x81;  MISO: 0xFF";
    for (int length = 1; length < last.length(); length++) {
      Played played = Played.of(HEADER + rows + last.substring(0, length));
      assertThat(played.traffic()).isEqualTo("cmd AF; data 81");
      assertThat(Counted.lines(played)).isEqualTo("1 lost from 2");
      assertThat(played.notes()).contains("cut off in line 5");
    }
  }

  @Test
  void theTerminalHasReadsRefusalsAndWrappedLines() throws IOException {
    String text =
        """
        Logic 2
        write to 0x3D nak
        write to 0x3C ack data: 0x40 0x01\s
        0x02 0x03

        read to 0x48 ack data: 0x19 0x80
        write to 0x3C ack data: 0x00 0xA\
        """;
    Played played = Played.of(text);
    assertThat(played.traffic()).isEqualTo("i2c 3D; i2c 3C 40 01 02 03; read 48: 19 80; i2c 3C 00");
    assertThat(Counted.lines(played)).isEqualTo("1 other from 1");
    assertThat(played.notes()).contains("cut off in line 7");
  }

  @Test
  void colourCodesAndOddBlanksChangeNothing() throws IOException {
    String rows =
        "1,I2C,Setup\u00a0Write\tto [0x78] + ACK\n2,I2C,\u001b[1;32m0x40 + ACK\u001b[0m\n";
    assertThat(Played.of(HEADER + rows).traffic()).isEqualTo("i2c 3C 40");
  }

  @Test
  void aLineWrappedWithinANumberIsLost() throws IOException {
    Played played = Played.of("write to 0x3C ack data: 0x40 0x4\n1 0x55\n");
    assertThat(played.traffic()).isEqualTo("i2c 3C 40");
    assertThat(Counted.lines(played)).isEqualTo("2 lost from 1");
  }

  @Test
  void theTerminalIsReadInDecimalAndBinaryButNotInAscii() throws IOException {
    assertThat(Played.of("write to 60 ack data: 0 175\n").traffic()).isEqualTo("i2c 3C 00 AF");
    assertThat(Played.of("write to 0b00111100 ack data: 0b01000000\n").traffic())
        .isEqualTo("i2c 3C 40");
    assertThatThrownBy(() -> Played.of("write to < ack data: \\0 .\n"))
        .hasMessageContaining(":1: '<' is not an address");
  }

  @Test
  void resultsWithoutTheirTableAreRead() throws IOException {
    assertThat(Played.of("Setup Write to [0x78] + ACK\n0x00 + ACK\n0xAF + ACK\n").traffic())
        .isEqualTo("i2c 3C 00 AF");
    assertThat(Played.of("MOSI: 0xAF;  MISO: 0x00\nMOSI: 0x01;  MISO: 0xFF\n").traffic())
        .isEqualTo("cmd AF; data 01");
  }
}
