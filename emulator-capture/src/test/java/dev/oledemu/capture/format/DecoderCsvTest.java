package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecoderCsvTest {
  private static final String I2C = "Id,Time[ns],1:I\u00b2C: Address/Data\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "78 ! 40 ! 09 ! 2C",
        "3C ! 40 ! 09 ! 2C",
        "120 ! 64 ! 9 ! 44",
        "170 ! 100 ! 011 ! 054",
        "01111000 ! 01000000 ! 00001001 ! 00101100",
        "x ! @ ! [09] ! ,"
      })
  void i2cIsReadInEveryRadix(String address, String control, String first, String second)
      throws IOException {
    String rows =
        """
        1,10.00,Start
        2,1000.00,Address write: %s
        3,1800.00,Write
        4,1900.00,ACK
        5,2000.00,Data write: %s
        6,3000.00,Data write: %s
        7,60000000000.00000000000000000000,Data write: %s
        8,60000001000.00,Stop
        """;
    Played played = Played.of(I2C + rows.formatted(address, control, first, second));
    assertThat(played.traffic()).isEqualTo("i2c 3C 40 09 2C");
    assertThat(played.times()).containsExactly(1000L, 2000L, 3000L, 60_000_000_000L);
    assertThat(Counted.lines(played)).isEqualTo("nothing");
  }

  @Test
  void spiRowsAreColumnsAndTransfersAreNotPlayedTwice() throws IOException {
    String table =
        """
        Id,Time[ns],1:SPI: MISO data,1:SPI: MOSI bits,1:SPI: MOSI data,1:SPI: MOSI transfer
        1,50.00,,,,AF 55
        2,100.00,00,1,AF,
        3,110.00,,0,,
        4,200.00,FF,0,55,
        """;
    assertThat(Played.of(table).traffic()).isEqualTo("cmd AF; data 55");
  }

  @Test
  void transfersAloneAreRead() throws IOException {
    String table = "Id,Time[ns],1:SPI: MOSI transfer\n1,5.00,8D 14\n2,90.00,1FF 100\n";
    assertThat(Played.of(table).traffic()).isEqualTo("cmd 8D 14; data FF 00");
  }

  @Test
  void aMangledCellIsLostAndACutOneIsNoted() throws IOException {
    String rows =
        "1,1,Address write: 3C\n2,2,Data write: 00\n3,3,Data wr#te: AE\n4,4,Data write: A";
    Played played = Played.of(I2C + rows);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00");
    assertThat(Counted.lines(played)).isEqualTo("1 lost from 4");
    assertThat(played.notes()).contains("cut off in line 5");
  }

  @Test
  void anotherProtocolIsRefused() {
    assertThatThrownBy(() -> Played.of("Id,Time[ns],0:UART: RX/TX\n1,5.00,[0D]\n"))
        .hasMessageContaining("no I2C address and no SPI word");
  }
}
