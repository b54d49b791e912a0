package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The RAM segment on each SEG pin of the glass, for the SEG layout last asked about. */
public final class ColumnMap {
  private static final VarHandle LITTLE =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle BIG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

  private final Wiring wiring;
  private final int pins;
  private final int[] segments;
  private @Nullable PinLayout layout;

  /** The difference between neighbouring columns' segments if it is always 1 or -1, or else 0. */
  private int stride;

  public ColumnMap(Wiring wiring, Geometry geometry) {
    this.wiring = wiring;
    this.pins = geometry.segPins();
    this.segments = new int[wiring.pins().segs().size()];
  }

  /** The segments from left to right. The array is valid until the next call. */
  public int[] segments(PinLayout wanted) {
    if (wanted != layout) {
      layout = wanted;
      for (int x = 0; x < segments.length; x++) {
        segments[x] = wanted.index(wiring.pins().segs().get(x), pins);
      }
      stride = strideOf(segments);
    }
    return segments;
  }

  /** Whether those segments rise one by one. */
  boolean isRising() {
    return stride == 1;
  }

  /** Puts a page of one byte a segment in the order of the glass. */
  void arrange(PinLayout layout, byte[] pages, int offset, byte[] arranged, int start) {
    int[] positions = segments(layout);
    gather(positions, stride, pages, offset, arranged, start);
  }

  /** Copies the bytes at some positions, whose {@link #strideOf stride} is given. */
  static void gather(int[] positions, int stride, byte[] from, int offset, byte[] to, int start) {
    int first = offset + positions[0];
    if (stride == 1) {
      System.arraycopy(from, first, to, start, positions.length);
      return;
    }
    int done = stride == -1 ? positions.length & -(2 * Long.BYTES) : 0;
    for (int x = 0; x < done; x += 2 * Long.BYTES) {
      LITTLE.set(to, start + x, (long) BIG.get(from, first + 1 - Long.BYTES - x));
      LITTLE.set(to, start + x + Long.BYTES, (long) BIG.get(from, first + 1 - 2 * Long.BYTES - x));
    }
    for (int x = done; x < positions.length; x++) {
      to[start + x] = from[offset + positions[x]];
    }
  }

  /** 1 or -1 for positions that rise or fall one by one, and 0 for any others. */
  public static int strideOf(int[] positions) {
    int stride = positions.length > 1 ? positions[1] - positions[0] : 1;
    for (int i = 1; i < positions.length; i++) {
      if (positions[i] - positions[i - 1] != stride) {
        return 0;
      }
    }
    return Math.abs(stride) == 1 ? stride : 0;
  }
}
