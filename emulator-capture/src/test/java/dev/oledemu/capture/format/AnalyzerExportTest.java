package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import dev.oledemu.model.Bus;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnalyzerExportTest {
  private static final String I2C = "Time [s],Packet ID,Address,Data,Read/Write,ACK/NAK\n";
  private static final String SPI = "Time [s],Packet ID,MOSI,MISO\n";

  /** Rows for the display from pairs of microseconds and a byte. */
  private static String writes(int... timesAndBytes) {
    StringBuilder rows = new StringBuilder(I2C);
    for (int i = 0; i < timesAndBytes.length; i += 2) {
      rows.append(
          "%de-6,0,0x3C,0x%02X,Write,ACK\n".formatted(timesAndBytes[i], timesAndBytes[i + 1]));
    }
    return rows.toString();
  }

  @Test
  void aGapOfTwoByteTimesStartsATransfer() throws IOException {
    Played played = Played.of(writes(0, 0x00, 23, 0xAF, 70, 0x40, 99, 0x00, 122, 0x40));
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; i2c 3C 40 00 40");
    assertThat(played.times()).endsWith(70_000L, 99_000L, 122_000L);
    assertThat(played.notes()).contains("time gaps");
  }

  @Test
  void aRareGapBeforeAnotherByteIsAPause() throws IOException {
    Played played =
        Played.of(writes(0, 0, 23, 0xAE, 70, 0, 93, 0xAF, 140, 0x40, 163, 0x11, 900, 0x22));
    assertThat(played.traffic()).endsWith("i2c 3C 40 11 22");
    assertThat(played.notes()).contains("pauses within a transfer: 1");
  }

  @Test
  void aDriverWithNoControlBytesIsShownAsItIs() throws IOException {
    assertThat(Played.of(writes(0, 0xA8, 23, 0x3F, 70, 0xA1, 120, 0xAF)).traffic())
        .isEqualTo("i2c 3C A8 3F; i2c 3C A1; i2c 3C AF");
  }

  @Test
  void packetIdsDecideWhenTheyVary() throws IOException {
    String rows =
        """
        -1.0,,0x76,,Write,NAK
        1.0,1,0x78,0x00,Write,ACK
        9.0,1,0x78,0xAF,Write,ACK
        9.1,2,0x78,0x40,Write,ACK
        9.2,3,0xA1,0x07,Read,NAK
        """;
    Played played = Played.of(I2C + rows);
    assertThat(played.traffic()).isEqualTo("i2c 3B; i2c 3C 00 AF; i2c 3C 40; read 50: 07");
    assertThat(played.times()).startsWith(0L, 2_000_000_000L);
    assertThat(played.notes()).contains("8 bits").doesNotContain("gaps");
  }

  @Test
  void aRefusedAddress78StaysTheDriversMistake() throws IOException {
    assertThat(Played.of(I2C + "1,0,0x78,,Write,NAK\n").traffic()).isEqualTo("i2c 78");
  }

  @Test
  void kingstMayPutATransferInOneRow() throws IOException {
    String rows = "1,1,0x78,Write,0x00 0xAF\n2,2,0x78,Write,0x40 0x01\n";
    assertThat(Played.of("Time[s],Packet ID,Address,Read/Write,Data\n" + rows).traffic())
        .isEqualTo("i2c 3C 00 AF; i2c 3C 40 01");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x30,0x00|0x22,0x00|0x2C,0xFF|0x20,0xFF|0x0A,0xFF",
        "48,0|34,0|44,255|32,255|10,255",
        "48.0,0|34.0,0|44.0,255|32.0,255|10.0,255",
        "0b  0011  0000,0b0|0b00100010,0b0|0b101100,0b11111111|0b100000,0b11111111|0b1010,0b11111111",
        "0,'0'|\",'0'|COMMA,'255'|' ','255'|\\n,'255'",
        "0 (0x30),'0' (0x00)|\" (0x22),'0' (0x00)|COMMA (0x2C),0xFF|' ' (0x20),0xFF|\\n (0x0A),0xFF"
      })
  void everyRadixIsRead(String cells) throws IOException {
    Played played = Played.of(SPI + "1,0," + cells.replace("|", "\n1,0,") + "\n");
    assertThat(played.traffic()).isEqualTo("cmd 30 22; data 2C 20 0A");
    assertThat(played.notes()).contains("MISO as D/C#");
  }

  @Test
  void nineBitWordsAreThreeWireSpi() throws IOException {
    Played played = Played.of(SPI + "1,0,0x0AF,\n2,0,0x155,\n");
    assertThat(played.bus()).isEqualTo(Bus.SPI3);
    assertThat(played.traffic()).isEqualTo("cmd AF; data 55");
  }

  @Test
  void aSteadyMisoIsDcOnlyIfTheUserSaysSo() throws IOException {
    String export = SPI + "1,0,0xAF,0xFF\n2,0,0x55,0xFF\n";
    assertThatThrownBy(() -> Played.of(export)).hasMessageContaining("SPI without D/C#");
    assertThat(new Played().pin("dc", "MISO").play(export).traffic()).isEqualTo("data AF 55");
  }

  @Test
  void aRowCutAnywhereIsLeftOutWithANote() throws IOException {
    String last = "3.5,0,0x46,0xFF";
    for (int length = 1; length < last.length(); length++) {
      Played played = Played.of(SPI + "1,0,0xAF,0x00\n2,0,0x55,0xFF\n" + last.substring(0, length));
      assertThat(played.traffic()).isEqualTo("cmd AF; data 55");
      assertThat(played.notes()).contains("cut off in line 4");
    }
  }

  @Test
  void rowsTooLongToHoldAreRefused() {
    assertThatThrownBy(() -> Played.of(I2C + "1,0,0x3C," + "0x00 ".repeat(70_000) + ",Write\n"))
        .hasMessageContaining(":2: the row has more than the limit of 65,535 bytes");
    assertThatThrownBy(() -> Played.of(I2C + "1" + ",".repeat(70_000) + "\n"))
        .hasMessageContaining(":2: a row is too long or has too many cells");
  }

  @Test
  void damageIsRefusedWithItsLine() {
    assertThatThrownBy(() -> Played.of(writes(9, 0, 5, 0)))
        .hasMessageContaining(":3: the time goes");
    assertThatThrownBy(() -> Played.of(writes(9, 0, 9, 0))).hasMessageContaining("same time");
    assertThatThrownBy(() -> Played.of(writes(1, 0x100))).hasMessageContaining(":2: '0x100'");
    assertThatThrownBy(() -> new Played().bus(Bus.SPI4).play(writes(1, 0)))
        .hasMessageContaining("leave out --bus");
  }
}
