package dev.oledemu.cli.output.compare;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Wrapping;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.output.picture.Painter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The groups of a comparison as one picture: each group's glass, its modules, and their fixes. */
public final class Sheet {
  private static final int COLUMNS = 4;

  /** Wider glass makes all the tiles wider, and the columns fewer. */
  private static final int TILE_WIDTH = 396;

  /** One scale for all, so that a small glass looks small. */
  private static final int SCALE = 3;

  private static final int MARGIN = 14;
  private static final int LINE_LENGTH = TILE_WIDTH / Lettering.ADVANCE;
  private static final String INDENT = "  ";

  private static final int PAPER = 0x20242C;
  private static final int NAME = 0xFFFFFF;
  private static final int RIGHT = 0x7EE08A;
  private static final int WRONG = 0xFFC25E;

  /** The smallest lettering is easier to read when each of its pixels is doubled. */
  private static final int ENLARGEMENT = 2;

  private record Line(String text, int colour) {}

  private record Tile(Frame glass, List<Line> lines) {
    int height() {
      return glass.height() + MARGIN / 2 + lines.size() * Lettering.LINE_HEIGHT + MARGIN;
    }
  }

  private Sheet() {}

  public static Frame of(List<List<Candidate>> groups, int rotation) {
    List<Tile> tiles = groups.stream().map(group -> tile(group, rotation)).toList();
    int tileWidth =
        tiles.stream().mapToInt(tile -> tile.glass().width()).reduce(TILE_WIDTH, Math::max);
    int columns = Math.min(Math.max(1, COLUMNS * TILE_WIDTH / tileWidth), tiles.size());
    int width = MARGIN + columns * (tileWidth + MARGIN);
    int[] tops = new int[(tiles.size() + columns - 1) / columns + 1];
    tops[0] = MARGIN;
    for (int i = 0; i < tiles.size(); i++) {
      tops[i / columns + 1] =
          Math.max(tops[i / columns + 1], tops[i / columns] + tiles.get(i).height());
    }
    int[] pixels = new int[width * tops[tops.length - 1]];
    Arrays.fill(pixels, PAPER);
    for (int i = 0; i < tiles.size(); i++) {
      draw(
          tiles.get(i),
          pixels,
          width,
          MARGIN + i % columns * (tileWidth + MARGIN),
          tops[i / columns]);
    }
    Frame sheet = Frame.of(width, tops[tops.length - 1], pixels);
    return new Painter(groups.get(0).get(0).panel(), Look.PIXELS, ENLARGEMENT, 0).paint(sheet);
  }

  private static Tile tile(List<Candidate> group, int rotation) {
    Candidate first = group.get(0);

    Frame glass = new Painter(first.panel(), Look.PIXELS, SCALE, rotation).paint(first.picture());
    List<Line> lines = new ArrayList<>();
    for (Candidate candidate : group) {
      Wrapping.lines(candidate.title(), LINE_LENGTH)
          .forEach(text -> lines.add(new Line(text, NAME)));
      int colour = candidate.cause().isEmpty() ? RIGHT : WRONG;
      Wrapping.lines(candidate.fix(), LINE_LENGTH - INDENT.length())
          .forEach(text -> lines.add(new Line(INDENT + text, colour)));
    }
    return new Tile(glass, lines);
  }

  private static void draw(Tile tile, int[] pixels, int stride, int left, int top) {
    Frame glass = tile.glass();
    int[] source = glass.toArgb();
    for (int y = 0; y < glass.height(); y++) {
      System.arraycopy(source, y * glass.width(), pixels, (top + y) * stride + left, glass.width());
    }
    int y = top + glass.height() + MARGIN / 2;
    for (Line line : tile.lines()) {
      Lettering.draw(line.text(), line.colour(), pixels, stride, left, y);
      y += Lettering.LINE_HEIGHT;
    }
  }
}
