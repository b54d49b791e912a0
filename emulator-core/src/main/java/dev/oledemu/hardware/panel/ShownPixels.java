package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The row and the segment of RAM behind each pixel of the glass, with the registers as they are.
 */
public final class ShownPixels {
  private final int[] rows;
  private final int[] segments;
  private final int segmentsPerPixel;

  public ShownPixels(Wiring wiring, Geometry geometry, ShownRows lines, PinLayout segLayout) {
    int[] alongComs = IntStream.range(0, wiring.lines()).map(lines::ramRow).toArray();
    int[] alongSegs = new ColumnMap(wiring, geometry).segments(segLayout);
    rows = geometry.transposed() ? alongSegs : alongComs;
    segments = geometry.transposed() ? alongComs : alongSegs;
    segmentsPerPixel = wiring.pins().segsPerPixel();
  }

  /** The RAM row of a row of the glass, or -1 if that is not driven. */
  public int row(int y) {
    return rows[y];
  }

  /** The first segment of a column of the glass, or -1 if that is not driven. */
  public int segment(int x) {
    return segments[x * segmentsPerPixel];
  }

  public boolean isDriven(int x, int y) {
    return row(y) >= 0 && segment(x) >= 0;
  }

  public BitSet rows() {
    return setOf(rows);
  }

  public BitSet segments() {
    return setOf(segments);
  }

  private static BitSet setOf(int[] members) {
    BitSet set = new BitSet();
    Arrays.stream(members).filter(member -> member >= 0).forEach(set::set);
    return set;
  }
}
