package dev.oledemu.diagnosis.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Art;
import dev.oledemu.Frame;
import dev.oledemu.Panel;
import dev.oledemu.model.Chip;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A right driver for a module of the SH1107, SSD1327, SSD1322 or SSD1351, and the picture that it
 * means. Its set-up is written from the datasheet and the module's wiring.
 */
public enum Driver {
  SH1107("sh1107-128x128", "AE,DC 00,20,A0,C0,A8 7F,D3 00,A4,AF"),
  SH1107_NARROW("sh1107-64x128", "AE,DC 00,20,A0,C0,A8 3F,D3 60,A4,AF"),
  SSD1327("ssd1327-128x128", "FD 12,AE,A0 51,A1 00,A2 00,A8 7F,A4,AF,15 00 3F,75 00 7F"),
  SSD1327_SMALL("ssd1327-96x96", "FD 12,AE,A0 51,A1 00,A2 20,A8 5F,A4,AF,15 08 37,75 00 5F"),
  SSD1322("ssd1322-256x64", "FD 12,AE,CA 3F,A0 14 11,A1 00,A2 00,A6,AF,15 1C 5B,75 00 3F,5C"),
  SSD1322_MIRRORED(
      "ssd1322-256x64-mirrored", "FD 12,AE,CA 3F,A0 16 11,A1 00,A2 00,A6,AF,15 18 57,75 00 3F,5C"),
  SSD1322_PAIRED(
      "ssd1322-128x64", "FD 12,AE,CA 3F,A0 16 11,A1 00,A2 00,A6,AF,15 1C 5B,75 00 3F,5C"),
  SSD1351(
      "ssd1351-128x128",
      "FD 12,FD B1,AE,CA 7F,A0 74,A1 00,A2 00,AB 01,C1 C8 80 C8,A6,AF,15 00 7F,75 00 7F,5C"),
  SSD1351_SHORT(
      "ssd1351-128x96",
      "FD 12,FD B1,AE,CA 7F,A0 74,A1 60,A2 00,AB 01,C1 C8 80 C8,A6,AF,15 00 7F,75 00 5F,5C");

  private static final int ORANGE_565 = 0xFC00;
  private static final int ORANGE = 0xFF8200;

  private final String panelName;
  private final String commands;

  Driver(String panelName, String commands) {
    this.panelName = panelName;
    this.commands = commands;
  }

  public Panel panel() {
    return Panel.named(panelName);
  }

  /** The whole log. */
  public String log() {
    return with("", "");
  }

  /** The log with some of its commands, which commas separate, replaced. */
  public String with(String own, String other) {
    assertThat(commands).contains(own);
    return "panel " + panelName + ";reset;" + send(commands.replaceFirst(own, other)) + frame();
  }

  /** Commands with their parameters at this chip's level of D/C#. */
  public String send(String list) {
    boolean high = panel().chip() == Chip.SSD1322 || panel().chip() == Chip.SSD1351;
    return Stream.of(list.split(","))
        .filter(command -> !command.isEmpty())
        .map(command -> "cmd " + (high ? command.replaceFirst(" ", ";data ") : command) + ";")
        .collect(Collectors.joining());
  }

  /** The test card, repeated to fill the glass. */
  public Frame picture() {
    int colour = panel().chip() == Chip.SSD1351 ? ORANGE : 0xFFFFFF;
    int width = panel().width();
    int[] pixels = new int[width * panel().height()];
    Frame art = Art.picture();
    Arrays.setAll(pixels, i -> art.isLit(i % width % 128, i / width % 64) ? colour : 0);
    return Frame.of(width, panel().height(), pixels);
  }

  /** The picture's data, with the addressing of each page where the chip has no window. */
  public String frame() {
    Frame picture = picture();
    int width = picture.width();
    if (panel().chip() == Chip.SH1107) {
      return Logs.each(0, 16, page -> Logs.cursor(page, 0) + Logs.data(page(picture, page)));
    }
    IntStream lit =
        IntStream.range(0, width * picture.height())
            .map(i -> picture.isLit(i % width, i / width) ? 1 : 0);
    if (panel().chip() == Chip.SSD1351) {
      return Logs.data(lit.flatMap(on -> IntStream.of(on * ORANGE_565 >> 8, 0)).toArray());
    }
    int[] nibbles =
        lit.flatMap(on -> this == SSD1322_PAIRED ? IntStream.of(on, on) : IntStream.of(on))
            .toArray();
    return Logs.data(
        IntStream.range(0, nibbles.length / 2)
            .map(i -> nibbles[2 * i] * 0xF0 + nibbles[2 * i + 1] * 0x0F)
            .toArray());
  }

  /** An SSD1327's picture in tiles of 8x8 pixels from left to right, each with its window. */
  public String tiles() {
    Frame picture = picture();
    return Logs.each(0, 16 * 16, tile -> tile(picture, tile % 16 * 8, tile / 16 * 8));
  }

  private static String tile(Frame picture, int left, int top) {
    int[] bytes = new int[32];
    for (int i = 0; i < 64; i++) {
      bytes[i / 2] |= picture.isLit(left + i % 8, top + i / 8) ? 0xF0 >> (i % 2 * 4) : 0;
    }
    return Logs.block(left / 2, left / 2 + 3, top, top + 7) + Logs.data(bytes);
  }

  private static int[] page(Frame picture, int page) {
    return IntStream.range(0, picture.width())
        .map(
            x ->
                IntStream.range(0, 8)
                    .map(bit -> picture.isLit(x, 8 * page + bit) ? 1 << bit : 0)
                    .sum())
        .toArray();
  }
}
