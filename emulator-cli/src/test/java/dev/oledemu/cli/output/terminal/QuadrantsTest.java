package dev.oledemu.cli.output.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Frame;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import org.junit.jupiter.api.Test;

final class QuadrantsTest {
  private static final int YELLOW = 0xFFFF00;
  private static final int BLUE = 0x0000FF;
  private static final Frame STRIPED = picture((x, y) -> y % 4 == 0 ? YELLOW : BLUE);

  @Test
  void aColourPictureFillsTheTerminalInItsOwnShape() {
    String text = shown(STRIPED).replaceAll("\033\\[[0-9;]*m", "");
    assertThat(text.lines()).hasSize(23).allMatch(line -> line.length() == 69);
  }

  /** In 16 rows, a quadrant is the mean of two rows of pixels. */
  @Test
  void eachCellHasTwoColours() {
    assertThat(shown(STRIPED, "LINES=17"))
        .startsWith("\033[38;2;127;127;127m\033[48;2;0;0;255m" + "▀".repeat(48));
  }

  @Test
  void theBrighterPixelsAreTheForeground() {
    assertThat(TwoColours.of(BLUE, YELLOW, 0xFDFF00, 0x0000FD))
        .isEqualTo(new TwoColours(0b0110, 0xFEFF00, 0x0000FE));
    assertThat(Cells.QUADRANTS.character(0b0110)).isEqualTo('▞');
  }

  @Test
  void twoZonesKeepEveryPixelInBraille() {
    assertThat(shown(picture((x, y) -> y < 16 ? YELLOW : BLUE))).contains("⣿".repeat(48));
  }

  private static String shown(Frame picture) {
    return shown(picture, "LINES=24");
  }

  private static String shown(Frame picture, String lines) {
    return new FakeTerminal("", "COLORTERM=truecolor", lines).still(picture);
  }

  private static Frame picture(IntBinaryOperator colourAt) {
    int[] pixels = new int[96 * 64];
    Arrays.setAll(pixels, i -> colourAt.applyAsInt(i % 96, i / 96));
    return Frame.of(96, 64, pixels);
  }
}
