package dev.oledemu.hardware.explain;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Setting;
import dev.oledemu.text.Text;
import org.junit.jupiter.api.Test;

class SettingsTest {
  private static String described(Display display, String key) {
    Setting setting =
        display.settings().stream()
            .filter(each -> each.key().equals(key))
            .findFirst()
            .orElseThrow();
    return setting.name()
        + ": "
        + setting.value()
        + setting.setBy().map(entry -> " by " + Text.hex(entry.words())).orElse("");
  }

  private static Display tracked(String panel) {
    Display display = Display.of(panel, Bus.SPI4);
    display.monitor().trackSettings();
    return display;
  }

  @Test
  void everyKeyOfEveryPanelHasAName() {
    for (String name : Panel.names()) {
      Panel panel = Panel.named(name);
      Display display =
          Display.builder(panel).bus(panel.buses().iterator().next()).address(0x3C).build();

      assertThat(display.settings())
          .extracting(Setting::key)
          .containsExactlyInAnyOrderElementsOf(display.info().keySet());
    }
  }

  @Test
  void theLatestCommandSinceTheResetIsNamedEvenIfItChangesNothing() {
    Display display = tracked("ssd1306-128x64");
    display.command(0xA1);
    display.reset();
    display.command(0x81, 0x10, 0xA8, 0x3F, 0x81, 0x20, 0xAF);

    assertThat(described(display, "contrast")).isEqualTo("Contrast: 32 by 81 20");
    assertThat(described(display, "mux")).isEqualTo("Rows scanned: 64 by A8 3F");
    assertThat(described(display, "displayOn")).isEqualTo("Display: on by AF");
    assertThat(described(display, "segmentRemap")).isEqualTo("Column order: normal");
    assertThat(described(display, "pumpVolts")).isEqualTo("Charge pump: off");
  }

  @Test
  void eachColourHasItsOwnCommandAndALockedOneSetsNothing() {
    Display display = tracked("ssd1331-96x64");
    display.command(0x81, 1, 0x82, 2, 0xFD, 0x16, 0x81, 9);

    assertThat(described(display, "contrastA")).isEqualTo("Contrast A: 1 by 81 01");
    assertThat(described(display, "contrastB")).isEqualTo("Contrast B: 2 by 82 02");
    assertThat(described(display, "contrastC")).isEqualTo("Contrast C: 128");
  }
}
