package dev.oledemu.cli.output.terminal;

import static dev.oledemu.cli.output.terminal.Scaling.brighter;
import static dev.oledemu.cli.output.terminal.Scaling.divideUp;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Rgb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A picture as lines of text, in the finest cells that fit the terminal. */
final class TextPicture {
  /**
   * Without colour, greys are dithered: these are tenths of the brightest pixel, so that a dim
   * picture is still legible.
   */
  private static final int[][] THRESHOLDS = {{2, 5}, {7, 3}};

  /** The unlit pixels of glass are no brighter than this. */
  private static final int DARK = 0x1B;

  private final Frame picture;
  private final Cells cells;
  private final Ink ink;
  private final int brightest;

  private TextPicture(Frame picture, Cells cells, Ink ink) {
    this.picture = picture;
    this.cells = cells;
    this.ink = ink;
    this.brightest = Arrays.stream(picture.toArgb()).map(Rgb::peak).max().orElse(0);
  }

  static List<String> lines(Frame picture, Abilities terminal, int rows, boolean colourful) {
    Cells wide = terminal.unicode() ? Cells.HALF_BLOCKS : Cells.ASCII;
    int columns = terminal.columns();
    boolean narrow = terminal.unicode() && shrinkage(picture, wide, columns, rows) > 1;
    if (narrow && colourful && terminal.ink() != Ink.NONE) {
      int visibleRows = Math.max(1, Math.min(rows, terminal.rows() - 1));
      return framed(
          forQuadrants(picture, columns, visibleRows), Cells.QUADRANTS, terminal, visibleRows);
    }
    Cells cells = narrow ? Cells.BRAILLE : wide;
    return framed(
        Scaling.shrunk(picture, shrinkage(picture, cells, columns, rows)), cells, terminal, rows);
  }

  /** As large as fits. A quadrant is twice as high as it is wide, so a row needs twice as many. */
  private static Frame forQuadrants(Frame picture, int columns, int rows) {
    int used = Math.max(1, Math.min(columns, 2 * rows * picture.width() / picture.height()));
    int usedRows = divideUp(used * picture.height(), 2 * picture.width());
    return Scaling.resampled(picture, 2 * used, 2 * Math.min(rows, usedRows));
  }

  private static List<String> framed(Frame fitted, Cells cells, Abilities terminal, int rows) {
    List<String> lines = new TextPicture(fitted, cells, terminal.ink()).draw();
    int width = divideUp(fitted.width(), cells.width);
    boolean roomForBorder = width + 2 <= terminal.columns() && lines.size() + 2 <= rows;
    return roomForBorder ? bordered(lines, width, terminal.unicode() ? "┌┐└┘─│" : "++++-|") : lines;
  }

  private static int shrinkage(Frame picture, Cells cells, int columns, int rows) {
    return Math.max(
        divideUp(divideUp(picture.width(), cells.width), columns),
        divideUp(divideUp(picture.height(), cells.height), rows));
  }

  private static List<String> bordered(List<String> lines, int width, String parts) {
    String rule = parts.substring(4, 5).repeat(width);
    List<String> bordered = new ArrayList<>();
    bordered.add(parts.charAt(0) + rule + parts.charAt(1));
    lines.forEach(line -> bordered.add(parts.charAt(5) + line + parts.charAt(5)));
    bordered.add(parts.charAt(2) + rule + parts.charAt(3));
    return bordered;
  }

  private List<String> draw() {
    List<String> lines = new ArrayList<>();
    for (int y = 0; y < picture.height(); y += cells.height) {
      Line line = new Line();
      for (int x = 0; x < picture.width(); x += cells.width) {
        drawCell(line, x, y);
      }
      lines.add(line.finish());
    }
    return lines;
  }

  private void drawCell(Line line, int left, int top) {
    if (cells == Cells.HALF_BLOCKS && ink != Ink.NONE) {
      line.add('▀', rgb(left, top), rgb(left, top + 1));
      return;
    }
    if (cells == Cells.QUADRANTS) {
      TwoColours split =
          TwoColours.of(
              rgb(left, top), rgb(left + 1, top), rgb(left, top + 1), rgb(left + 1, top + 1));
      line.add(cells.character(split.mask()), split.foreground(), split.background());
      return;
    }
    int lit = 0;
    int colour = 0;
    for (int pixel = 0; pixel < cells.width * cells.height; pixel++) {
      int x = left + pixel % cells.width;
      int y = top + pixel / cells.width;
      int level = Rgb.peak(rgb(x, y));
      if (level > DARK && 10 * level >= THRESHOLDS[y % 2][x % 2] * brightest) {
        lit |= 1 << pixel;
        colour = brighter(colour, rgb(x, y));
      }
    }
    line.add(cells.character(lit), colour, 0);
  }

  private int rgb(int x, int y) {
    return x < picture.width() && y < picture.height() ? picture.rgb(x, y) : 0;
  }

  /** Names a colour only where it changes. */
  private final class Line {
    private final StringBuilder text = new StringBuilder();
    private int foreground = -1;
    private int background = -1;

    void add(char character, int newForeground, int newBackground) {
      if (ink != Ink.NONE) {
        text.append(newForeground == foreground ? "" : ink.foreground(newForeground));
        text.append(newBackground == background ? "" : ink.background(newBackground));
        foreground = newForeground;
        background = newBackground;
      }
      text.append(character);
    }

    String finish() {
      return text + (ink == Ink.NONE ? "" : Ink.RESET);
    }
  }
}
