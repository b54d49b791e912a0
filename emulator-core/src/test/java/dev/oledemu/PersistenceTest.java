package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.model.Style;
import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A scan that is parked on one row, and let run once for each of two bit planes. */
class PersistenceTest {
  private static Display flickering(boolean persistence) {
    Display display =
        Display.builder("ssd1306-128x64").running(true).persistence(persistence).build();
    for (int plane = 0; plane < 12; plane++) {
      // Column 0 is lit in both planes, and column 1 in every other.
      display.command(0xB2, 0x00, 0x10);
      display.data(0xFF, plane % 2 * 0xFF);
      display.command(0xA8, 0x3F);
      display.advance(Duration.ofMillis(2));
      display.command(0xA8, 0x00);
      display.advance(Duration.ofMillis(14));
    }
    return display;
  }

  @Test
  void anEyeSeesTheMeanOfThePlanes() {
    Frame seen = flickering(true).glass().frame(Style.LIGHT);
    int row =
        IntStream.range(0, 64).filter(y -> seen.isLit(0, y)).skip(3).findFirst().orElseThrow();

    assertThat(linear(seen.rgb(1, row)) / linear(seen.rgb(0, row))).isBetween(0.47, 0.53);
    assertThat(seen.isLit(2, row)).isFalse();
  }

  @Test
  void pixelsAndTheDefaultShowTheLastFrame() {
    assertThat(flickering(true).frame().litCount()).isZero();
    assertThat(flickering(false).glass().frame(Style.LIGHT).litCount()).isZero();
  }

  @Test
  void aScanThatStaysParkedOrIsSwitchedOffIsSeenAsItIs() {
    Display parked = flickering(true);
    parked.advance(Duration.ofHours(1));
    Display off = flickering(true);
    off.command(0xAE);

    assertThat(parked.glass().frame(Style.LIGHT).litCount()).isZero();
    assertThat(off.glass().frame(Style.LIGHT).litCount()).isZero();
  }

  private static double linear(int rgb) {
    return Math.pow(((rgb & 0xFF) / 255.0 + 0.055) / 1.055, 2.4);
  }
}
