package dev.oledemu.hardware.panel;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.drive.PinLayout;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.jspecify.annotations.Nullable;

/** The RAM segment under each column of the glass, for the SEG layout last asked about. */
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
    this.pins = geometry.columns();
    this.segments = new int[wiring.width()];
  }

  /** The segments from left to right. The array is valid until the next call. */
  public int[] segments(PinLayout wanted) {
    if (wanted != layout) {
      layout = wanted;
      for (int x = 0; x < segments.length; x++) {
        segments[x] = wanted.index(wiring.segPins().get(x), pins);
      }
      stride = strideOf(segments);
    }
    return segments;
  }

  /** Puts a monochrome page in the order of the glass. */
  void arrange(PinLayout layout, byte[] pages, int offset, byte[] arranged) {
    int first = offset + segments(layout)[0];
    int x = 0;
    if (stride == 1) {
      System.arraycopy(pages, first, arranged, 0, segments.length);
      return;
    }
    for (; stride == -1 && x + Long.BYTES <= segments.length; x += Long.BYTES) {
      LITTLE.set(arranged, x, (long) BIG.get(pages, first - x - (Long.BYTES - 1)));
    }
    for (; x < segments.length; x++) {
      arranged[x] = pages[offset + segments[x]];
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
