package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Palette;
import dev.oledemu.cli.output.picture.Rgb;
import java.util.Map;
import java.util.TreeMap;

/**
 * DEC's sixel graphics: bands six pixels high, each painted over once for each of its colours.
 *
 * @param registers how many colours an image may have
 */
record Sixel(int registers) implements ImageProtocol {
  private static final int BAND = 6;
  private static final int SHORTEST_RUN = 4;

  /**
   * Every pixel is painted, so the terminal is told not to clear the area first, which flickers.
   */
  @Override
  public String still(Frame image) {
    int[] pixels = image.toArgb();
    int[] colours = Palette.index(pixels, registers);
    StringBuilder text = new StringBuilder("\033P0;1q\"1;1;");
    text.append(image.width()).append(';').append(image.height());
    for (int register = 0; register < colours.length; register++) {
      int rgb = colours[register];
      text.append('#').append(register).append(";2;").append(percent(Rgb.red(rgb)));
      text.append(';').append(percent(Rgb.green(rgb))).append(';').append(percent(Rgb.blue(rgb)));
    }
    for (int top = 0; top < image.height(); top += BAND) {
      text.append(top == 0 ? "" : "-");
      passes(pixels, image.width(), top, Math.min(BAND, image.height() - top))
          .forEach((register, columns) -> paint(text, register, columns));
    }
    return text.append("\033\\").toString();
  }

  /** Xterm moves every image up with each line that scrolls, wherever the margins are. */
  @Override
  public boolean keepsToMargins() {
    return false;
  }

  /** For each colour in a band, a bit for each pixel of each column that has it. */
  private static Map<Integer, byte[]> passes(int[] pixels, int width, int top, int height) {
    Map<Integer, byte[]> passes = new TreeMap<>();
    for (int row = 0; row < height; row++) {
      int start = (top + row) * width;
      for (int x = 0; x < width; ) {
        int register = pixels[start + x];
        byte[] columns = passes.computeIfAbsent(register, unseen -> new byte[width]);
        for (; x < width && pixels[start + x] == register; x++) {
          columns[x] |= (byte) (1 << row);
        }
      }
    }
    return passes;
  }

  private static void paint(StringBuilder text, int register, byte[] columns) {
    text.append('#').append(register);
    for (int x = 0; x < columns.length; ) {
      int start = x;
      while (x < columns.length && columns[x] == columns[start]) {
        x++;
      }
      String sixel = String.valueOf((char) ('?' + columns[start]));
      text.append(x - start < SHORTEST_RUN ? sixel.repeat(x - start) : "!" + (x - start) + sixel);
    }
    text.append('$');
  }

  private static int percent(int level) {
    return (level * 100 + 127) / 255;
  }
}
