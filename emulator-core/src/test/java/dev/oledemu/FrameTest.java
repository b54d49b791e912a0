package dev.oledemu;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.oledemu.model.BadInputException;
import dev.oledemu.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Pictures, and comparing them. */
class FrameTest {
  private static final Frame CORNER = Frame.of(3, 2, new int[] {0xFFFFFF, 0xFF0000, 0, 0, 0, 0});

  @Test
  void turnsClockwise() {
    assertThat(CORNER.rotated(90)).hasToString(".#\n.#\n..\n");
    assertThat(CORNER.rotated(180)).hasToString("...\n.##\n");
    assertThat(CORNER.rotated(-90)).isEqualTo(CORNER.rotated(270)).hasToString("..\n#.\n#.\n");
  }

  @Test
  void aMismatchIsDrawnInTheMessage(@TempDir Path folder) throws IOException {
    Path png = Files.write(folder.resolve("golden.png"), CORNER.toPng());
    Golden.assertMatches(CORNER, png);

    Frame other = Frame.of(3, 2, new int[] {0, 0x00FF00, 0, 0, 0, 0xFFFFFF});
    assertThatThrownBy(() -> Golden.assertMatches(other, png))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("3 pixels differ, first at (0, 0): 000000 instead of FFFFFF")
        .hasMessageEndingWith("-*.\n..+\n");
  }

  @Test
  void aFileThatIsNoPngIsRefused(@TempDir Path folder) throws IOException {
    Path text = Files.writeString(folder.resolve("text.png"), "no picture at all");

    assertThatThrownBy(() -> Frame.readPng(text)).isInstanceOf(BadInputException.class);
  }

  @ParameterizedTest
  @CsvSource({"ssd1306-128x64, 255", "ssd1305-132x64, 255", "ssd1331-96x64, 8"})
  void bytePixelsAreTheBrightestColour(String panel, int level) {
    Display display = Display.builder(Panel.named(panel)).running(true).build();
    display.data(0x01 << (level == 8 ? 3 : 0), 0x00);
    display.settle();
    byte[] pixels = new byte[display.panel().width() * 64];
    Arrays.fill(pixels, (byte) 1);
    display.glass().copyPixels(pixels);

    assertThat(pixels[0] & 0xFF).isEqualTo(level);
    assertThat(Arrays.copyOfRange(pixels, 1, pixels.length)).containsOnly(0);
  }
}
