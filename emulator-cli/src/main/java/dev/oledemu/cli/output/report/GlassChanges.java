package dev.oledemu.cli.output.report;

import dev.oledemu.Glass;
import dev.oledemu.model.Style;
import java.util.Arrays;

/** Records each frame as its difference from the one before. */
final class GlassChanges {
  private static final int RGB = 0xFFFFFF;

  private final Glass glass;
  private final Style style;
  private final Records records;
  private final Numbers runs = new Numbers();
  private int[] previous;
  private int[] rows = new int[0];
  private int[] segments = new int[0];

  GlassChanges(Glass glass, Style style, Records records) {
    this.glass = glass;
    this.style = style;
    this.records = records;
    previous = new int[glass.width() * glass.height()];
  }

  /** The picture is runs of a length and a value to XOR with the picture before. */
  void record() {
    recordWiring();
    int[] pixels = glass.frame(style).toArgb();
    int start = 0;
    for (int i = 1; i <= pixels.length; i++) {
      int difference = (pixels[start] ^ previous[start]) & RGB;
      if (i == pixels.length ? difference != 0 : ((pixels[i] ^ previous[i]) & RGB) != difference) {
        runs.add(i - start, difference);
        start = i;
      }
    }
    previous = pixels;
    records.add("frame", glass.startNs(), glass.endNs(), runs.drain());
  }

  /** Which RAM row each row of the glass shows, and which segment each column. */
  private void recordWiring() {
    int[] newRows = new int[glass.height()];
    Arrays.setAll(newRows, glass::ramRow);
    int[] newSegments = new int[glass.width()];
    for (int y = 0; y < newRows.length; y++) {
      if (newRows[y] >= 0) {
        int litRow = y;
        Arrays.setAll(newSegments, x -> glass.ramSegment(x, litRow));
        break;
      }
    }
    if (!Arrays.equals(newRows, rows) || !Arrays.equals(newSegments, segments)) {
      rows = newRows;
      segments = newSegments;
      records.add("wiring", glass.endNs(), rows, segments);
    }
  }
}
