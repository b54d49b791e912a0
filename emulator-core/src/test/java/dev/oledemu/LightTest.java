package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.oledemu.model.Chip;
import dev.oledemu.model.Style;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Brightness, against the segment current formulas and the duty of a row. */
class LightTest {
  private static Display allOn(String panel, int... commands) {
    Display display = Display.builder(Panel.named(panel)).running(true).build();
    display.command(0xA5);
    display.command(commands);
    display.settle();
    return display;
  }

  static List<String> panels() {
    return Panel.names();
  }

  @ParameterizedTest
  @MethodSource("panels")
  void theUsualSetUpGivesThePanelsFullColour(String name) {
    Display display = allOn(name);
    Panel panel = display.panel();
    Frame frame = display.glass().frame(Style.LIGHT);

    for (int y = 0; y < panel.height(); y++) {
      assertThat(frame.rgb(panel.width() - 1, y)).isEqualTo(panel.colour(y));
    }
  }

  @Test
  void contrastZeroIsStillLit() {
    Glass glass = allOn("ssd1306-128x64", 0x81, 0x00).glass();

    assertThat(glass.light(0, 0)).isCloseTo(0.08, within(1e-4));
    // sRGB encodes 0.08 as 1.055 x 0.08^(1/2.4) - 0.055 = 0.313.
    assertThat(glass.frame(Style.LIGHT).rgb(0, 0)).isEqualTo(0x505050);
  }

  @Test
  void halfTheRowsGiveTwiceTheLight() {
    assertThat(allOn("ssd1306-128x64", 0xA8, 0x1F).glass().light(0, 63)).isCloseTo(2, within(1e-3));
  }

  @Test
  void anOverdrivenColourPanelKeepsItsGreys() {
    Display display = allOn("ssd1331-96x64", 0xA4, 0x87, 0x0F, 0x82, 0xFF);
    display.data(0x07, 0xE0, 0x04, 0x00);
    display.settle();
    Frame frame = display.glass().frame(Style.LIGHT);

    assertThat(frame.rgb(0, 0)).isEqualTo(0x00FF00);
    // GS32 has a pulse of 63 clocks to the 125 of GS63, and sRGB encodes 0.504 as 188.
    assertThat(frame.rgb(1, 0)).isEqualTo(188 << 8);
  }

  @Test
  void thePanelCurrentIsOneRowOfSegmentsForTheirPulse() {
    double milliamps =
        (double) allOn("ssd1306-128x64", 0x81, 0x80, 0xD9, 0x22).info().get("panelMilliamps");

    assertThat(milliamps).isCloseTo(128 * 0.050 * 50 / 54, within(1e-3));
  }

  /**
   * As the greyscale libraries do: park on row 0, write a plane, and release the scan for a frame.
   */
  @Test
  void cyclingBitPlanesGivesFourGreys() {
    Display display = Display.builder(Panel.named("ssd1306-128x64")).running(true).build();
    display.command(0xA8, 0x00, 0x22, 0x02, 0x02, 0x21, 0x00, 0x03);
    display.advanceFrames(1);
    long periodNs = 15_000_000;
    Exposure exposure = display.monitor().expose(2 * periodNs, 8 * periodNs);
    for (int plane = 0; plane < 9; plane++) {
      display.advanceTo((plane + 1) * periodNs);
      for (int grey = 0; grey < 4; grey++) {
        display.data(grey > plane % 3 ? 0xFF : 0x00);
      }
      display.command(0xA8, 0x3F);
      display.advance(Duration.ofMillis(1));
      display.command(0xA8, 0x00);
    }

    double row = 66 / 370e3;
    for (int grey = 0; grey < 4; grey++) {
      assertThat(exposure.light(grey, 20)).isCloseTo(grey / 3.0 * 64 * row / 0.015, within(1e-3));
    }
    Frame seen = exposure.frame();
    assertThat(IntStream.range(0, 4).map(x -> seen.rgb(x, 20))).isSorted().doesNotHaveDuplicates();
  }

  /** A frame that is driven evenly is drawn a short way, and an exposure always pixel by pixel. */
  @ParameterizedTest
  @EnumSource(Chip.class)
  void aFramesLightIsThatOfAnExposureOfIt(Chip chip) {
    for (int seed = 0; seed < 8; seed++) {
      Display first = Display.builder(Panel.pins(chip)).checks(false).build();
      Display second = Display.builder(Panel.pins(chip)).checks(false).build();
      List<RandomTraffic.Event> events = RandomTraffic.of(chip, seed, 40);
      events.forEach(event -> event.sendTo(first.traffic()));
      first.settle();
      Exposure exposure =
          second.monitor().expose(first.glass().startNs(), Math.max(1, first.glass().endNs()));
      events.forEach(event -> event.sendTo(second.traffic()));
      second.settle();

      int[] drawn = first.glass().frame(Style.LIGHT).toArgb();
      int[] exposed = exposure.frame().toArgb();
      assertThat(
              IntStream.range(0, drawn.length)
                  .map(i -> Math.abs((drawn[i] & 0xFF) - (exposed[i] & 0xFF)))
                  .max()
                  .orElseThrow())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(1);
    }
  }
}
