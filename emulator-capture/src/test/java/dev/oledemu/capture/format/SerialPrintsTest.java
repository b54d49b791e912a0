package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.file.Ledger.Entry;
import dev.oledemu.capture.open.Played;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Firmware's own prints. In the texts, "~" ends a line. */
class SerialPrintsTest {
  private static final String BOOT =
      """
      ets Jun  8 2016 00:22:57
      rst:0x1 (POWERON_RESET),boot:0x13 (SPI_FAST_FLASH_BOOT)
      clk_drv:0x00,q_drv:0x00,d_drv:0x00,cs0_drv:0x00,hd_drv:0x00,wp_drv:0x00
      load:0x3fff0030,len:1344
      ho 0 tail 12 room 4
      entry 0x400805e4
      MAC: 7C:9E:BD:EE:BC:4C
      I2C device found at address 0x3C
      Temperature: 23
      Data sent OK
      """;

  private static Played play(String text) throws IOException {
    return Played.of(text.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C AE~C D~D C~D FF",
        "c:AE~c:0D~d:0C FF",
        "C AE C 0D D 0C D FF",
        "[C] 0xAE~[C] 0x0D~[D] 0x0C, 0xFF",
        "Sending command: 0xAE (display off)~Sending command: 0x0D - column~Sending data: 0x0C 0xFF",
        "ssd1306_command: AE 0D~writeData (2 bytes): 0C FF",
        "cmd = AE~cmd = 0D~data = 0C FF",
        "DC=0 AE~DC=0 data=0D~DC=1 0C~data=FF DC=1",
        "AE (cmd)~0D (cmd)~0C FF (data)",
        "Commands:~AE~0D~Data:~0C FF",
        "1200 CMD[0]: AE~1201 CMD[1]: 0D~1207 DATA[0]: 0C FF",
        "dc,byte~0,AE~0,0D~1,0C~1,FF",
        "DC 0 AE 0D~DC 1 0C FF",
        "C 10101110~C 1101~D 1100 11111111",
        "C 0b10101110 0b00001101~D 0b00001100 0b11111111",
        "C 174~C 13~D 12 255",
        "\u001b[0;32mI (310) badge: cmd AE 0D\u001b[0m~I (312) badge: data 0C FF",
        "[12:00:01.250] CMD: AE 0D~[12:00:01.251] DATA: 0C FF",
        "[    3.141592] oled: cmd AE 0D~[    3.141600] oled: data 0C FF"
      })
  void labelsTellCommandsFromData(String text) throws IOException {
    Played played = play(text);
    assertThat(played.traffic()).isEqualTo("cmd AE 0D; data 0C FF");
    assertThat(played.ledger().count(Entry.LOST_LINE)).isZero();
  }

  @Test
  void aLoneLetterAmongOtherBytesIsAByte() throws IOException {
    assertThat(play("AE D5~C 10~AF 0").traffic()).isEqualTo("cmd AE D5 0C 10 AF 00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Address: 0x3C~Data: 00 AE~Address: 0x3C~Data: 40 78 00",
        "Address: 0x78~Data: 00~Data: AE~Address: 0x78~Data: 40~Data: 78~Data: 00",
        "Address: 0x3C~Data: 00 AE~Data: 40 78 00",
        "Address: 0x3C~Command: AE~Address: 0x3C~Data: 78 00",
        "addr=0x3C reg=0x00 data=0xAE~addr=0x3C reg=0x40 data=0x78,0x00",
        "addr=0x3C cmd=0x00 data=0xAE~addr=0x3C cmd=0x40 data=0x78,0x00",
        "addr=0x3C data=[0x00, 0xAE]~addr=0x3C data=[0x40, 0x78, 0x00]",
        "addr=60 data=[0, 174]~addr=60 data=[64, 120, 0]",
        "I2C write to 0x3C: 00 AE~I2C read from 0x3C: 43~I2C write to 0x3C: 40 78 00",
        "i2c write 3C 00 AE~i2c write 3C 40 78 00",
        "[3C] 00 AE~[3C] 40 78 00",
        "ctrl=00 data=AE~ctrl=40 data=78 00",
        "00 AE~40 78 00",
        "Received: 00 AE~Received: 40 78 00",
        "Data: 00 AE~Data: 40 78 00",
        "78 00 AE~78 40 78 00",
        "b'\\x00\\xae'~bytearray(b'@x\\x00')",
        "[[0x00, 0xAE], [0x40, 0x78, 0x00]]",
        "Address: 3C (write)~Data: 00 AE~Address: 3C (read)~Data: 43~Address: 3C~Data: 40 78 00",
        "[[0, 174], [64, 120, 0]]",
        "[0, 174]~[64, 120, 0]"
      })
  void transfersKeepTheirControlBytes(String text) throws IOException {
    Played played = play(text);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AE; i2c 3C 40 78 00");
    assertThat(played.ledger().count(Entry.LOST_LINE)).isZero();
  }

  @Test
  void anotherDeviceKeepsItsBytes() throws IOException {
    String display = "Address: 3C~Data: 00 AE~";
    assertThat(play(display + "Address: 76~Data: F7~" + display).traffic())
        .isEqualTo("i2c 3C 00 AE; i2c 76 F7; i2c 3C 00 AE");
  }

  @Test
  void aFrameWhoseRowsOpenWithZeroIsNoTransfer() throws IOException {
    assertThat(play(("00" + " 55".repeat(127) + "~").repeat(8)).traffic())
        .isEqualTo("data" + (" 00" + " 55".repeat(127)).repeat(8));
  }

  @Test
  void writesThatAddUpToAnotherFramesSizeAreTransfers() throws IOException {
    String write = "40" + " AA".repeat(32);
    assertThat(play((write + "~").repeat(32)).traffic())
        .isEqualTo(("; i2c 3C " + write).repeat(32).substring(2));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "78 00 AE 78 00 A8 78 00 3F 78 40 FF 81",
        "7800AE7800A878003F7840FF81",
        "78 00 AE 78 00~A8 78 00 3F 78~40 FF 81",
        "78~00~AE~78~00~A8~78~00~3F~78~40~FF~81",
        "78 00 AE78 00 A8~78 00 3F~78 40 FF 81"
      })
  void joinedTransfersAreSplit(String text) throws IOException {
    assertThat(play(text).traffic())
        .isEqualTo("i2c 3C 00 AE; i2c 3C 00 A8; i2c 3C 00 3F; i2c 3C 40 FF 81");
  }

  @Test
  void aBreakAfterAWholePageIsBelieved() throws IOException {
    String page = "40" + " 55".repeat(128);
    assertThat(play("3C " + page + " 3C 00 AF").traffic())
        .isEqualTo("i2c 3C " + page + "; i2c 3C 00 AF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "78 00 AE 78 40 7E 11 78 00 7F 49 ! look like the start of one",
        "78 00 AE 81 78 40 AF ! look like the start of one",
        "00 AE 00 D5 00 80 00 A8 40 FF FF FF ! every other byte",
        "00 AE~00 D5~00 80~A8 3F ! 3 of 4 lines open with an I2C control byte",
        "[174, 300] ! '300' is not a byte",
        "b'@abc ! no closing quote",
        "[174, 213, ! ends inside a list",
        "[174, 213, ..., 175] ! '...' is not a byte",
        "{\"addr\": 61, \"data\": [0, 174]} ! the key 'addr' is not known"
      })
  void doubtIsRefused(String text, String cause) {
    assertThatThrownBy(() -> play(text)).hasMessageContaining(cause);
  }

  @Test
  void chatterIsCountedAndNotLost() throws IOException {
    Played played = play(BOOT + "~C AE~# remark~C AF~Done");
    assertThat(played.traffic()).isEqualTo("cmd AE AF");
    assertThat(played.ledger().count(Entry.OTHER_LINE)).isEqualTo(11);
    assertThat(played.ledger().count(Entry.LOST_LINE)).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "78 00 A",
        "78 00 3G",
        "78 0\ufffd AE",
        "78 00 AEWiFi connected to home",
        "0 AE",
        "FF 81 81",
        "78 40 FF ...",
        "...",
        "len=4 78 40 FF",
        "78 00 AE NACK"
      })
  void aDamagedLineIsLostWhole(String damaged) throws IOException {
    String good = "78 00 AF~".repeat(9);
    Played played = play(good + damaged + "~" + good);
    assertThat(played.traffic()).isEqualTo("; i2c 3C 00 AF".repeat(18).substring(2));
    assertThat(played.ledger().count(Entry.LOST_LINE)).isOne();
    assertThat(played.ledger().firstPlace(Entry.LOST_LINE)).isEqualTo(10);
    assertThat(played.notes()).contains("line 10 is left out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"C", "C ?", "C A?", "C xy", "AE", "? AE", "C 0"})
  void aDamagedLabelledLineIsLost(String damaged) throws IOException {
    String good = "C 00~".repeat(9);
    Played played = play(good + damaged + "~" + good);
    assertThat(played.traffic()).isEqualTo("cmd" + " 00".repeat(18));
    assertThat(played.ledger().count(Entry.LOST_LINE)).isOne();
  }

  @Test
  void bytesAfterADamagedAddressAreLostToo() throws IOException {
    String good = "Address: 0x3C~Data: 00 AF~";
    Played played = play(good + "Addr?ss: 0x3C~Data: 40 FF~" + good);
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; i2c 3C 00 AF");
    assertThat(played.ledger().count(Entry.LOST_LINE)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[%s]",
        "bytearray([%s])",
        "(%s)",
        "{\"width\": 128, \"frame\": [~%s~]}",
        "[[%s]]"
      })
  void aListOfAFramesSizeIsAFrame(String form) throws IOException {
    assertThat(play(form.formatted("255, 129, ".repeat(511) + "-1, -127")).traffic())
        .isEqualTo("data" + " FF 81".repeat(512));
  }

  @Test
  void keysTellCommandsFromData() throws IOException {
    assertThat(play("[{\"cmd\": [\"0xAE\", 175]}, {\"data\": [1, 2]}]").traffic())
        .isEqualTo("cmd AE AF; data 01 02");
  }

  @Test
  void aListOfPixelsIsRefused() {
    assertThatThrownBy(() -> play("[" + "0, 1, ".repeat(4096) + "]"))
        .hasMessageContaining("pixels");
  }
}
