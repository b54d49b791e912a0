package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.file.Ledger.Entry;
import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EspHomeTest {
  private static final String ON = "0x3C TX 00AF";

  private static Played play(String messages) throws IOException {
    StringBuilder log = new StringBuilder("[12:00:00][C][logger:185]: Logger:\n");
    for (String message : messages.split("~", -1)) {
      log.append("[12:00:01]\u001b[0;38m[VV][i2c.idf:204]: " + message + "\u001b[0m\r\n");
    }
    return Played.of(log.toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x3C TX 40FF8181FF",
        "0x3C TX 40.FF.81.81.FF (5)",
        "Writing 5 bytes, reading 0 bytes~0x3C TX 40:FF:81:81:FF~Sending 4 jobs",
        "0x3C TX prefix 40~0x3C TX FF:81:81:FF",
        "0x3D TX ~TX failed: not acknowledged~0x3C TX 40FF8181FF~0x76 RX 0102030405060708",
        "Beginning Transmission to 0x3C:~    Writing 0b01000000 (0x40)"
            + "~    Writing 0b1111111110000001 (0xFF81)~    Writing 0b1000000111111111 (0x81FF)"
            + "~    Transmission ended. Status code: 0x00"
      })
  void everyVersionIsRead(String messages) throws IOException {
    Played played = play(messages);
    assertThat(played.traffic()).isEqualTo("i2c 3C 40 FF 81 81 FF");
    assertThat(played.ledger().count(Entry.LOST_LINE)).isZero();
    assertThat(played.ledger().firstPlace(Entry.OTHER_LINE)).isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0x3C TX 40F",
        "0x3C TX 40FF[VV][api:12]: sent",
        "0x3C T",
        "0x3C TX 40.FF.81.81.FF (17)",
        "0x3C TX 40.FF.81.81.FF.81",
        "Writing 17 bytes, reading 0 bytes~0x3C TX 40:FF",
        "0x3C TX 40FF~TX to 3C failed: timeout",
        "Writing 0b01000000 (0x40)"
      })
  void aWriteThatIsCutOrUncertainIsLost(String messages) throws IOException {
    Played played = play(ON + "~" + messages + "~" + ON);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; i2c 3C 00 AF");
    assertThat(played.ledger().count(Entry.LOST_LINE)).isOne();
  }

  @Test
  void aWriteAtTheLoggersLimitIsLost() throws IOException {
    Played played =
        play("0x3C TX 40" + ":FF".repeat(31) + "~0x3C TX " + "40".repeat(240) + "~" + ON);
    assertThat(played.ledger().count(Entry.LOST_LINE)).isEqualTo(2);
  }

  @Test
  void aRefusedWriteIsLeftOut() throws IOException {
    Played played = play("0x3C TX 00AE~TX to 3C failed: not acked~" + ON);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF");
    assertThat(played.notes()).contains("did not acknowledge are left out: 1, the first on line 2");
  }

  @Test
  void theLogsTimesAreKept() throws IOException {
    String log = "[23:59:59.900][V][i2c:1]: %s\n[00:00:00.100][V][i2c:1]: %s\n".formatted(ON, ON);
    assertThat(Played.of(log).times()).contains(22_500L, 200_022_500L);
  }

  @Test
  void aLogWithNoTrafficSaysWhy() {
    assertThatThrownBy(() -> play("Found i2c device at address 0x3C"))
        .hasMessageContaining("VERY_VERBOSE");
    assertThatThrownBy(() -> play(ON + "~TX failed: not acknowledged"))
        .hasMessageContaining("acknowledged no write");
    assertThatThrownBy(() -> Played.of("[C][spi:1]: SPI bus:\n[C][ssd1306_spi:2]: SPI SSD1306\n"))
        .hasMessageContaining("D/C#");
  }
}
