package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The buses at word level. */
class BusTest {
  private static List<String> words(Display display) {
    List<String> words = new ArrayList<>();
    display
        .monitor()
        .onWord((timeNs, data, word) -> words.add((data ? "D" : "C") + Text.hex(word)));
    return words;
  }

  @ParameterizedTest
  @CsvSource({
    "I2C, 112500",
    "SPI4, 6000",
    "SPI3, 6750",
    "PARALLEL_6800, 3000",
    "PARALLEL_8080, 3000"
  })
  void threeBytesTakeTheirBusTime(Bus bus, long expectedNs) {
    Display display = Display.builder(Panel.of(Chip.SSD1306)).bus(bus).checks(false).build();

    display.command(0xE3, 0xE3, 0xE3);
    assertThat(display.timeNs()).isEqualTo(expectedNs);
    display.data(new byte[] {1, 2, 3});
    assertThat(display.timeNs()).isEqualTo(2 * expectedNs);
    display.advanceTo(1_000_000);
    display.data(new byte[] {4, 5, 6, 7}, 1, 3);
    assertThat(display.timeNs()).isEqualTo(1_000_000 + expectedNs);
    assertThat(IntStream.range(0, 7).map(segment -> display.ram().cell(0, segment)))
        .containsExactly(1, 2, 3, 5, 6, 7, 0);
  }

  @Test
  void aClockWithNoWholePeriodDoesNotDrift() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);
    display.setBusClockHz(3_000_000);
    display.data(new byte[3000]);

    assertThat(display.timeNs()).isEqualTo(8_000_000);
  }

  @Test
  void controlBytesSteerOneWordOrTheRestOfTheTransfer() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    List<String> words = words(display);

    display.i2cWrite(0x3C, 0x80, 0xE3, 0xC0, 0x11, 0x00, 0xE3, 0x40);
    display.i2cWrite(0x3C, 0x80, 0xE3, 0x40, 0x80, 0x00);
    display.i2cWrite(0x3C);
    display.i2cWrite(0x3C, 0x80);

    assertThat(words).containsExactly("CE3", "D11", "CE3", "C40", "CE3", "D80", "D00");
  }

  @Test
  void theFirstByteSettlesTheAddressAndAScanDoesNot() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    List<String> words = words(display);

    assertThat(display.i2cWrite(0x3C)).isTrue();
    assertThat(display.i2cWrite(0x48, 0x00, 0x01)).isFalse();
    assertThat(display.i2cWrite(0x3D, 0x00, 0x02)).isTrue();
    assertThat(display.i2cWrite(0x3C, 0x40, 0x03)).isFalse();
    display.command(0x04);

    assertThat(words).containsExactly("C02", "C04");
    assertThat(display.info()).containsEntry("address", "3D");
  }

  @Test
  void bytesOutsideATransferAreIgnored() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    List<String> words = words(display);
    display.i2cWrite(0x3C, 0x40, 0x01);
    display.traffic().i2cWrite(display.timeNs(), 0x02);

    display.traffic().i2cStart(display.timeNs(), 0x3C);
    display.traffic().i2cWrite(display.timeNs(), 0x40);
    display.reset();
    display.traffic().i2cWrite(display.timeNs(), 0x03);

    assertThat(words).containsExactly("D01");
  }

  @Test
  void trafficForOthersStillMovesTimeOn() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    Traffic traffic = display.traffic();

    traffic.i2cStart(10, 0x48);
    assertThat(display.timeNs()).isEqualTo(10);
    traffic.i2cWrite(20, 0x00);
    assertThat(display.timeNs()).isEqualTo(20);
    traffic.i2cStop(30);
    assertThat(display.timeNs()).isEqualTo(30);
    traffic.i2cRead(40, 0x48, 0x00);
    assertThat(display.timeNs()).isEqualTo(40);
    assertThat(display.findings()).extracting(Finding::rule).doesNotContain(Rule.READ_MISMATCH);
    traffic.i2cRead(50, 0x3C, 0x00);
    assertThat(display.findings()).extracting(Finding::rule).contains(Rule.READ_MISMATCH);
  }

  @Test
  void i2cReadsGiveTheStatusAndNeverRam() {
    Display display = Display.of("ssd1306-128x64", Bus.I2C);
    assertThat(display.readStatus()).isEqualTo(0x46);
    assertThat(display.readData()).isEqualTo(0x46);

    display.command(0xAF);
    assertThat(display.readStatus()).isEqualTo(0x06);
  }

  @Test
  void spiReadsNothingButTakesItsTime() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);

    assertThat(display.readStatus()).isZero();
    assertThat(display.timeNs()).isEqualTo(2000);
  }

  @Test
  void theNinthBitIsDataOrCommand() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI3);
    List<String> words = words(display);

    display.spi3Write(0x0AE, 0x1FF);

    assertThat(words).containsExactly("CAE", "DFF");
  }

  @ParameterizedTest
  @EnumSource(names = {"PARALLEL_6800", "PARALLEL_8080"})
  void aDummyReadComesBeforeTheFirstData(Bus bus) {
    Display display = Display.of("ssd1306-128x64", bus);
    display.data(0x11, 0x22, 0x33);
    display.command(0x00, 0x10);

    assertThat(display.readData()).as("dummy").isNotEqualTo(0x11);
    assertThat(display.readData()).isEqualTo(0x11);
    assertThat(display.readData()).isEqualTo(0x22);

    display.data(new byte[] {0x44, 0x55});
    assertThat(display.readData()).as("dummy, which repeats the last word").isEqualTo(0x22);
    assertThat(display.info()).containsEntry("column", 4);
  }

  @Test
  void aWordIsCutToTheWidthOfItsBus() throws IOException {
    Display display = Display.of("ssd1331-96x64", Bus.PARALLEL_8080_9);
    List<String> words = words(display);
    StringBuilder log = new StringBuilder();
    Closeable recording = display.monitor().record(log);

    display.command(new byte[] {(byte) 0xE3});
    display.command(0x1BC);
    display.data(0xFFFF);
    display.data(new byte[] {(byte) 0x81, 0x02});
    recording.close();

    assertThat(words).containsExactly("CE3", "CBC", "D1FF", "D81", "D02");
    assertThat(log.toString().lines()).containsSubsequence("cmd E3 BC", "data 01FF 0081 0002");
  }

  @Test
  void aCommandOrAResetDropsHalfAPixel() {
    Display display = Display.of("ssd1331-96x64", Bus.SPI4);
    display.data(0x11);
    display.command(0xE3);
    display.data(0x22, 0x33, 0x44);
    assertThat(display.ram().cell(0, 0)).isEqualTo(0x2233);

    display.reset();
    display.data(0x55, 0x66);
    assertThat(display.ram().cell(0, 0)).isEqualTo(0x5566);
  }

  @Test
  void aResetDropsHalfACommand() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);
    display.command(0x81);
    display.reset();
    display.command(0xAF);

    assertThat(display.info()).containsEntry("displayOn", true).containsEntry("contrast", 0x7F);
  }

  @Test
  void aMethodOfAnotherBusIsRefused() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);

    assertThatThrownBy(() -> display.i2cWrite(0x3C, 0x00))
        .hasMessage("this display is on spi4, not i2c");
  }

  @ParameterizedTest
  @CsvSource({
    "ssd1305-128x64, SPI3, the SSD1305 has no spi3 bus",
    "ssd1331-96x64, I2C, the SSD1331 has no i2c bus",
    "cfal12822a, I2C, the panel cfal12822a has no i2c bus",
    "ssd1306-128x64, PARALLEL_8080_16, the SSD1306 has no 8080-16 bus"
  })
  void aBusThatTheHardwareLacksIsRefused(String panel, Bus bus, String message) {
    assertThatThrownBy(() -> Display.of(panel, bus)).hasMessageStartingWith(message);
  }
}
