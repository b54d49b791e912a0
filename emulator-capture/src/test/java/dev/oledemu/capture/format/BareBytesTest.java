package dev.oledemu.capture.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.capture.open.Played;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.io.IOException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BareBytesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "AE D5 80 3\n",
        "0xAE, 0xd5, // clock\n0X80,0x03 /* last */\n",
        "aed58003\n",
        "Booting the board\n12:00:01.250 -> AE D5\n12:00:01.251 -> 80 3\n",
        "$ xxd init.bin\n00000000: aed5 8003                                ....\n",
        "00000000  ae d5 80 03                                       |....|\n00000004\n",
        "000000 ae d5 80 03\n000004\n",
        "#define OFF 0xAE\nconst uint8_t init[4] PROGMEM =\n{ OFF, /* 1,\n2 */ 213u,\n B10000000, 03 };",
        "{0xAE, 0xD5, 0x80, 0b11}",
        "INIT = bytes([0xAE, 0xD5,  # clock\n  0x80, 3])\n"
      })
  void shortBytesAreCommandsInEveryForm(String text) throws IOException {
    Played played = Played.of(text);
    assertThat(played.traffic()).isEqualTo("cmd AE D5 80 03");
    assertThat(played.notes()).contains("4 bytes as commands", "hex-data");
  }

  @Test
  void linesWithAnAddressAndAControlByteAreTransfers() throws IOException {
    Played played = Played.of("23:59:59.900 -> 78 0 AF\n00:00:00.100 -> 3D 40 F\n");
    assertThat(played.traffic()).isEqualTo("i2c 3C 00 AF; i2c 3D 40 0F");
    assertThat(played.times()).contains(22_500L, 200_022_500L);
    assertThat(played.notes()).contains("as I2C");
  }

  @Test
  void labelsGiveDc() throws IOException {
    assertThat(Played.of("CMD: AF\nData: 1 2\n").traffic()).isEqualTo("cmd AF; data 01 02");
  }

  @Test
  void eachArrayIsJudgedByItself() throws IOException {
    String rows = ("{" + "0x3C, 0, ".repeat(64) + "},\n").repeat(4);
    Played played =
        Played.of("char on[] = {0xAF};\nint f() { g(1); }\nchar logo[4][128] = {" + rows + "};");
    assertThat(played.traffic()).isEqualTo("cmd AF; data" + " 3C 00".repeat(256));
    assertThat(played.notes()).contains("512 bytes from line 3 as picture data", "128x32");
  }

  @Test
  void sixteenBitPixelsGoHighByteFirst() throws IOException {
    assertThat(new Played().format("hex-data").play("uint16_t p[] = {0xF800, 0x1F};").traffic())
        .isEqualTo("data F8 00 00 1F");
  }

  @Test
  void aStarRepeatsTheRowBefore() throws IOException {
    String row = "00000000 " + " 55".repeat(8) + " " + " 55".repeat(8) + "  |UUUUUUUUUUUUUUUU|\n";
    assertThat(Played.of(row + "*\n00000400\n").traffic()).isEqualTo("data" + " 55".repeat(1024));
  }

  @Test
  void binaryIsAFrameOrASetUp() throws IOException {
    assertThat(new Played().play(new byte[1024]).traffic()).isEqualTo("data" + " 00".repeat(1024));
    assertThat(new Played().play(HexFormat.of().parseHex("8d14af")).traffic())
        .isEqualTo("cmd 8D 14 AF");
    assertThat(new Played().play(HexFormat.of().parseHex("7800af")).traffic())
        .isEqualTo("i2c 3C 00 AF");
  }

  @Test
  void bareParametersGoWithDcHighWhereTheChipWantsThat() throws IOException {
    Played guessed = Played.of("FD 12 AE B3 91 CA 3F A0 14 11 B4 A0 FD C1 9F AF\n");
    assertThat(guessed.traffic())
        .isEqualTo(
            "cmd FD; data 12; cmd AE B3; data 91; cmd CA; data 3F; cmd A0; data 14 11; cmd B4;"
                + " data A0 FD; cmd C1; data 9F; cmd AF");
    assertThat(guessed.notes()).contains("the SSD1322 takes parameters with D/C# high");
    assertThat(new Played().chip(Chip.SSD1351).play("A0 74 AF\n").traffic())
        .isEqualTo("cmd A0; data 74; cmd AF");
    assertThat(Played.of("A0 74 AF\n").traffic()).isEqualTo("cmd A0 74 AF");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0xAF", "0xAF, 0x5C"})
  void aFrameAfterBareCommandsGetsOneWriteRam(String commands) throws IOException {
    String code = "char init[] = {%s};\nchar logo[] = {%s};".formatted(commands, "1,".repeat(8192));
    assertThat(new Played().chip(Chip.SSD1322).play(code).traffic())
        .startsWith("cmd AF 5C; data 01 01");
  }

  @Test
  void labelsAreFollowedWithADoubtWhereParametersAreCalledCommands() throws IOException {
    Played played = new Played().chip(Chip.SSD1351).play("cmd: A0\nparam: 74\ncmd: AF\n");
    assertThat(played.traffic()).isEqualTo("cmd A0 74 AF");
    assertThat(played.notes()).contains("the SSD1351 needs it high", "label them as data");
    assertThat(new Played().chip(Chip.SSD1351).play("SSD1351 cmd: A0\nSSD1351 data: 74\n").notes())
        .contains("by their labels")
        .doesNotContain("needs it high");
  }

  @ParameterizedTest
  @CsvSource({
    "2048, SH1107, sh1107-128x128, size of 128x128",
    "4608, SSD1327, ssd1327-96x96, 96x96 in 16 greys",
    "8192, SSD1322, ssd1327-128x128 or --panel ssd1322-256x64, 256x64 in 16 greys",
    "32768, SSD1351, ssd1351-128x128, 128x128 in 16-bit colour",
    "49152, SSD1351, ssd1351-128x128, selects 262k colours"
  })
  void aLargeFrameNeedsItsChipNamed(int size, Chip chip, String panels, String described)
      throws IOException {
    assertThatThrownBy(() -> new Played().play(new byte[size]))
        .hasMessageContaining("add --panel " + panels);
    Played played = new Played().chip(chip).play(new byte[size]);
    assertThat(played.traffic()).isEqualTo("data" + " 00".repeat(size));
    assertThat(played.notes()).contains(described);
  }

  @Test
  void eachReadingCanBeForced() throws IOException {
    String text = "3C 00 AF\n50 01\n";
    assertThat(new Played().format("hex-i2c").play(text).traffic())
        .isEqualTo("i2c 3C 00 AF; i2c 50 01");
    assertThat(new Played().format("hex-commands").play(text).traffic())
        .isEqualTo("cmd 3C 00 AF 50 01");
    assertThat(new Played().format("binary-data").bus(Bus.I2C).play("AB").traffic())
        .isEqualTo("i2c 3C 40 41 42");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '!',
      value = {
        "3C 00 AF~11 22 33 ! 1 of 2 lines",
        "FD 01 12 FD 01 B1 AE 00 B3 01 F1 AF 00 ! the count of its parameters",
        "AE 80 0A 81 01 2F DC 01 00 A8 01 7F ! the count of its parameters",
        "A8 3G 00 ! :1: '3G' is not a byte",
        "0xA8, 63 ! may be decimal",
        "cmd: AE~11 22 ! only some lines",
        "00000000: aed5~00000010: 8000 ! :2: the offset should be 2",
        "0000000 d5ae 0380 ! hexdump -C",
        "00000000: 0380d5ae  .... ! byte order is unknown",
        "char a[] = {0xA8, HEIGHT - 1}; ! 'HEIGHT' has no known value",
        "char a[] = {0xA8, 64 * 4}; ! 256 is not a byte",
        "char a[] = {0xA8,~#if BIG~63~#endif~}; ! :3: the array depends on an #if",
        "char a[] = {0xA8, ! ends inside an array"
      })
  void doubtIsRefused(String text, String cause) {
    assertThatThrownBy(() -> Played.of(text.replace('~', '\n') + "\n")).hasMessageContaining(cause);
  }
}
