package dev.oledemu.cli.output.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Diagnosis;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class SheetTest {
  private static final int AMBER = 0xFFC25E;

  private static int[] lettered(String text) {
    int width = text.length() * Lettering.ADVANCE;
    int[] pixels = new int[width * Lettering.LINE_HEIGHT];
    Lettering.draw(text, 1, pixels, width, 0, 0);
    return pixels;
  }

  private static void frameAtColumnZero(Traffic traffic) {
    long timeNs = 0;
    for (int command :
        new int[] {0xA1, 0xC8, 0xAF, 0x20, 0x00, 0x21, 0x00, 0x7F, 0x22, 0x00, 0x07}) {
      timeNs += 10_000;
      traffic.write(timeNs, false, command);
    }
    for (int i = 1; i <= 1024; i++) {
      traffic.write(timeNs + i * 10_000L, true, 0x0F);
    }
  }

  @Test
  void everyCharacterOfACaptionHasItsOwnShape() {
    String characters =
        "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-.,:;()'#/%+=_ ?";

    assertThat(characters.chars().mapToObj(c -> Arrays.toString(lettered(Character.toString(c)))))
        .doesNotHaveDuplicates();
  }

  @Test
  void wideGlassIsDrawnWhole() {
    int[] pixels = new int[256 * 64];
    Arrays.fill(pixels, 0x123456);
    Frame shown = Frame.of(256, 64, pixels);
    List<Candidate> group =
        List.of(new Candidate(Panel.named("ssd1322-256x64"), shown, shown, List.of()));

    Frame sheet = Sheet.of(List.of(group, group, group), 0);

    assertThat(
            Arrays.stream(sheet.toArgb()).filter(pixel -> (pixel & 0xFFFFFF) == 0x123456).count())
        .as("three glasses, each pixel as 6 x 6")
        .isEqualTo(3L * 36 * pixels.length);
  }

  @Test
  void aLongCaptionIsDrawnWhole() throws IOException {
    Panel panel = Panel.named("ssd1305-128x64-offset4");
    Diagnosis diagnosis =
        Diagnosis.on(Display.builder(panel).bus(Bus.SPI4)).of(SheetTest::frameAtColumnZero);
    Frame shown = diagnosis.before();
    Candidate candidate = new Candidate(panel, shown, shown, diagnosis.findings());

    Frame sheet = Sheet.of(List.of(List.of(candidate)), 0);

    assertThat(candidate.fix()).hasSizeGreaterThan(3 * 64);
    assertThat(Arrays.stream(sheet.toArgb()).filter(pixel -> (pixel & 0xFFFFFF) == AMBER).count())
        .as("each dot of the caption, as 2 x 2 pixels")
        .isEqualTo(4L * Arrays.stream(lettered(candidate.fix())).sum());
  }
}
