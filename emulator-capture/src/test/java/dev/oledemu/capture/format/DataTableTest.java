package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DataTableTest {
  private static final String TWO_BUSES =
      """
      name,type,start_time,duration,"data","ack","address","read"
      "Sensor","address",0.5,0.0001,,true,0x48,false
      "OLED","start",0.999,4e-08,,,,
      "OLED","address",1,0.0001,,true,0x3C,false
      "Sensor","data",1.00005,0.0001,0x01,true,,
      "Serial","data",1.00006,0.0001,"h",,,
      "OLED","data",1.0001,0.0001,0x00,true,,
      "Sensor","stop",1.00015,4e-08,,,,
      "OLED","data",1.0002,0.0001,0xAF,false,,
      "OLED","address",1.0004,0.0001,,true,0x3C,TRUE
      "OLED","data",1.0005,0.0001,0x06,false,,
      "OLED","stop",1.0006,4e-08,,,,
      """;
  private static final String SPI = "name,type,start_time,duration,\"mosi\",\"miso\"\n";

  @Test
  void theAnalyserWithTheDisplayIsChosenAndBytesLandAtTheirEnd() throws IOException {
    Played played = Played.of(TWO_BUSES);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; read 3C: 06");
    assertThat(played.times()).startsWith(1_000_100_000L, 1_000_200_000L, 1_000_300_000L);
    assertThat(played.notes()).contains("reading 'OLED' out of 'Sensor', 'OLED'");
  }

  @Test
  void otherAnalysersAndErrorRowsAreCounted() throws IOException {
    assertThat(Counted.lines(Played.of(TWO_BUSES))).isEqualTo("4 other from 2");
    String rows = "SPI,error,1,0,,\nSPI,enable,2,0,,\nSPI,result,3,0,0x1FF,\nhla,frame,3,0,,\n";
    assertThat(Counted.lines(Played.of(SPI + rows))).isEqualTo("1 other from 5, 1 lost from 2");
  }

  @Test
  void anotherAnalyserCanBeNamed() throws IOException {
    assertThat(new Played().pin("bus", "sensor").play(TWO_BUSES).traffic()).isEqualTo("i2c 48 01");
    assertThatThrownBy(() -> new Played().pin("bus", "x").play(TWO_BUSES))
        .hasMessageContaining("it has 'Sensor', 'OLED'");
  }

  @Test
  void datesCountFromTheFirstWordAndACutRowIsLeftOut() throws IOException {
    String rows =
        """
        "SPI","enable",2024-02-29T23:59:59.000000000+00:00,2e-9,,
        "SPI","result",2024-02-29T23:59:59.999999000+00:00,8e-7,0xAF,0x00
        "SPI","result",2024-03-01T00:00:00.000001000+00:00,8e-7,0x81,0xFF
        """;
    String last = "\"SPI\",\"result\",2024-03-01T00:00:01+00:00,8e-7,0x81,0xFF";
    for (int length = 2; length < last.length(); length++) {
      Played played = Played.of(SPI + rows + last.substring(0, length));
      assertThat(played.traffic()).isEqualTo("cmd AF; data 81");
      assertThat(played.times()).containsExactly(800L, 2800L);
      assertThat(played.notes()).contains("cut off in line 5");
    }
  }

  @Test
  void tabsDoNotMakeItALog() throws IOException {
    String table = TWO_BUSES.replace("OLED", "I2C").replace("\"", "").replace(',', '\t');
    assertThat(Played.of(table).traffic()).isEqualTo("i2c 3C 00 AF; read 3C: 06");
  }

  @Test
  void aDamagedTypeOrAMissingColumnIsRefused() {
    assertThatThrownBy(() -> Played.of(TWO_BUSES.replace("\"data\",1.0002", "dat,1.0002")))
        .hasMessageContaining(":9: 'dat' is not a type");
    assertThatThrownBy(() -> Played.of(TWO_BUSES.replace("start_time", "x")))
        .hasMessageContaining("'name,type,start_time' are needed");
  }

  @Test
  void asciiIsRefused() {
    assertThatThrownBy(() -> Played.of(SPI + "\"SPI\",\"result\",1,1e-6,\".\",\"\\0\"\n"))
        .hasMessageContaining(":2: '.' is not a number")
        .hasMessageContaining("hexadecimal");
  }
}
