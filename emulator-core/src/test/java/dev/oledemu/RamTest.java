package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Chip;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What RAM holds at first, and where its pixels came from. */
class RamTest {
  @Test
  void noiseIsRepeatableAndSurvivesAReset() {
    DisplayBuilder builder = Display.builder(Panel.pins(Chip.SSD1306)).noisyRam(true);
    Display first = builder.build();
    Display second = builder.build();
    second.reset();
    for (Display display : List.of(first, second)) {
      display.command(0xAF);
      display.settle();
    }

    assertThat(first.frame().litCount()).isBetween(3800, 4400);
    assertThat(second.frame()).isEqualTo(first.frame());
  }

  @Test
  void aPixelsOriginFollowsItThroughScrolling() {
    Display display = Display.of("ssd1306-128x64", Bus.SPI4);
    display.command(0xB1, 0x0F, 0x17);
    display.data(0x01, 0x02);
    display.command(0x2C, 0x00, 0x01, 0x00, 0x01, 0x00, 0x7F);

    Ram ram = display.ram();
    assertThat(ram.origin(8, 0)).isEqualTo(3);
    assertThat(ram.origin(15, 1)).isEqualTo(4);
    assertThat(ram.origin(8, 127)).isEqualTo(Ram.NEVER_WRITTEN);
    assertThat(ram.origin(7, 0)).isEqualTo(Ram.NEVER_WRITTEN);
    assertThat(ram.origin(16, 0)).isEqualTo(Ram.NEVER_WRITTEN);
  }

  @Test
  void aPixelsOriginFollowsItThroughACopy() {
    Display display = Display.of("ssd1331-96x64", Bus.SPI4);
    display.data(0xF8, 0x00);
    display.command(0x23, 0, 0, 1, 0, 10, 20);

    assertThat(display.ram().origin(20, 10)).isEqualTo(1);
    assertThat(display.ram().origin(20, 11)).isEqualTo(Ram.NEVER_WRITTEN);
  }

  @Test
  void aPortraitByteIsTheOriginOfEightColumns() {
    Display display = Display.of("ssd1312-128x64", Bus.SPI4);
    display.command(0x20, 0x09);
    display.data(0x80);

    assertThat(display.ram().origin(0, 7)).isEqualTo(2);
    assertThat(display.ram().origin(1, 7)).isEqualTo(Ram.NEVER_WRITTEN);
  }

  @Test
  void theGlassTellsWhichRamItShows() {
    Display display = Display.builder(Panel.named("ssd1306-72x40")).running(true).build();
    display.command(0x45);
    assertThat(display.glass().ramRow(0)).isEqualTo(-1);
    display.settle();

    assertThat(display.glass().ramRow(2)).isEqualTo(7);
    assertThat(display.glass().ramSegment(0, 2))
        .isEqualTo(99)
        .isEqualTo(display.ram().segmentOf(28));
    assertThat(display.ram().origin(0, 0)).isEqualTo(Ram.UNKNOWN);
  }
}
