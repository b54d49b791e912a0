package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The stored form of a display. That a restored one carries on exactly is in InvarianceTest. */
class SnapshotTest {
  private static final DisplayBuilder I2C = Display.builder(Panel.of(Chip.SSD1306)).bus(Bus.I2C);

  @Test
  void aTransferCarriesOnAfterARestore() throws IOException {
    Display display = I2C.build();
    display.traffic().i2cStart(0, 0x3D);
    display.traffic().i2cWrite(0, 0x40);

    Display restored = I2C.restore(display.saveState());
    restored.traffic().i2cWrite(0, 0x5A);

    assertThat(restored.ram().cell(0, 0)).isEqualTo(0x5A);
    assertThat(restored.info()).containsEntry("address", "3D");
  }

  /** Users keep snapshots, so these files are never saved again: a new layout must read them. */
  @ParameterizedTest
  @EnumSource(names = {"SSD1305", "SSD1306", "SSD1312", "SSD1315", "SSD1331"})
  void aStoredVersion1SnapshotCarriesOn(Chip chip) throws IOException {
    DisplayBuilder builder = Display.builder(Panel.of(chip)).bus(Bus.SPI4);
    Display neverSaved = builder.build();
    neverSaved.command(neverSaved.panel().usualSetup());
    neverSaved.data(0xFF, 0x81, 0x5A, 0xC3);
    neverSaved.settle();
    neverSaved.command(0x81); // Saved here, with the contrast still to come.

    Display restored = builder.restore(stored("snapshots-v1/" + chip.id() + ".gz"));
    for (Display display : List.of(neverSaved, restored)) {
      display.command(0x20);
      display.data(0x0F, 0xF0);
      display.settle();
    }

    assertThat(restored.frame().litCount()).isPositive();
    assertThat(restored.frame()).isEqualTo(neverSaved.frame());
    assertThat(restored.info()).isEqualTo(neverSaved.info());
    assertThat(restored.timeNs()).isEqualTo(neverSaved.timeNs());
  }

  /** On the SSD1322 and SSD1351 these were saved with RAM open, and half a cell sent. */
  @ParameterizedTest
  @EnumSource(names = {"SH1107", "SSD1322", "SSD1327", "SSD1351"})
  void aStoredSnapshotCarriesOnInTheMiddleOfData(Chip chip) throws IOException {
    DisplayBuilder builder = Display.builder(Panel.pins(chip)).bus(Bus.SPI4);
    Display neverSaved = builder.build();
    neverSaved.commandsWithParameters(Panel.of(chip).usualSetup());
    ChipSpec.of(chip).encodeWriteRam().forEach(neverSaved::command);
    neverSaved.data(0xFF, 0x81, 0x5A);
    neverSaved.settle(); // Saved here.

    Display restored = builder.restore(stored("snapshots-v1/" + chip.id() + ".gz"));
    for (Display display : List.of(neverSaved, restored)) {
      display.data(0xC3, 0x0F, 0xF0);
      display.settle();
    }

    assertThat(restored.frame().litCount()).isPositive();
    assertThat(InvarianceTest.outcome(restored)).isEqualTo(InvarianceTest.outcome(neverSaved));
  }

  @Test
  void aCommandAwaitsItsParametersAsDataAfterARestore() throws IOException {
    DisplayBuilder builder = Display.builder(Panel.of(Chip.SSD1351));
    Display display = builder.build();
    display.commandsWithParameters(0xFD, 0xB1);
    display.command(0xC1);
    display.data(0x11);

    Display restored = builder.restore(display.saveState());
    restored.data(0x22, 0x33);

    assertThat(restored.info()).containsEntry("contrastA", 0x11).containsEntry("contrastC", 0x33);
  }

  @Test
  void aGreyTableAwaitsItsEnablingAfterARestore() throws IOException {
    DisplayBuilder builder = Display.builder(Panel.of(Chip.SSD1322));
    Display display = builder.build();
    display.command(0xB8);
    display.data(IntStream.rangeClosed(1, 15).toArray());

    Display restored = builder.restore(display.saveState());
    assertThat(restored.info()).containsEntry("rowClocks", 9 + 7 + 10 + 112);
    restored.command(0x00);
    assertThat(restored.info()).containsEntry("rowClocks", 9 + 7 + 10 + 15);
  }

  @Test
  void damageIsRefused() {
    byte[] saved = I2C.build().saveState();
    saved[saved.length / 2] ^= 1;

    assertThatThrownBy(() -> I2C.restore(saved)).hasMessage("snapshot: it is damaged or cut short");
    assertThatThrownBy(() -> I2C.restore(new byte[3])).hasMessageContaining("not a saved display");
  }

  @Test
  void aLaterVersionIsRefused() {
    byte[] saved = I2C.build().saveState();
    saved[11] = 2;

    assertThatThrownBy(() -> I2C.restore(saved)).hasMessageContaining("version 2");
  }

  @Test
  void otherHardwareIsRefused() {
    byte[] saved = Display.of("ssd1331-96x64", Bus.SPI4).saveState();

    assertThatThrownBy(() -> I2C.restore(saved)).hasMessageContaining("SSD1331 on spi4");
  }

  private static byte[] stored(String name) throws IOException {
    try (InputStream in = new GZIPInputStream(SnapshotTest.class.getResourceAsStream(name))) {
      return in.readAllBytes();
    }
  }
}
