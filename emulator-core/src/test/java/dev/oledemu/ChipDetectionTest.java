package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What drivers read to tell an SH1106 from an SSD1306. */
class ChipDetectionTest {
  @ParameterizedTest
  @CsvSource({"ssd1306-128x64, 0x46", "sh1106-128x64, 0x48"})
  void theStatusHasTheChipsId(String panel, int status) {
    Display display = Display.of(panel, Bus.I2C);
    display.data(0x55);

    assertThat(display.readStatus()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({"ssd1306-128x64, 0x46", "sh1106-128x64, 0x5A"})
  void onlyAnSh1106ReadsBackWhatWasWritten(String panel, int read) {
    Display display = Display.of(panel, Bus.I2C);
    display.i2cWrite(0x3C, 0x40, 0x5A);
    display.i2cWrite(0x3C, 0x80, 0x00, 0xC0);
    display.i2cRead();

    assertThat(display.i2cRead()).isEqualTo(read);
  }

  @Test
  void anSh1106IsClearedPageByPage() throws IOException {
    Diagnosis diagnosis = new Script("chip sh1106;reset;cmd A1 C8 AF;wait 200ms").diagnose();

    assertThat(diagnosis.mended())
        .extracting(Finding::rule)
        .containsExactly(Rule.UNINITIALISED_RAM);
  }
}
