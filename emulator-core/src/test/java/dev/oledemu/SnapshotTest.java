package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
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
