package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The display RAM, in the order of the SEG pins: after the segment remap. A cell is found by its
 * page and its place in that, and a pixel by its row and its segment. {@link Geometry} describes
 * them.
 */
public final class Gddram {
  private static final VarHandle LITTLE =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle BIG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  private final Geometry geometry;
  private final int pageBytes;

  /** The bytes that are stored for a cell: 1, 2 or 4. */
  private final int cellSize;

  private final byte[] bytes;
  private final byte[] scratch;
  private @Nullable Origins origins;

  Gddram(Geometry geometry) {
    this.geometry = geometry;
    this.pageBytes = geometry.pageBytes();
    this.cellSize = pageBytes / geometry.columns();
    this.bytes = new byte[geometry.pages() * pageBytes];
    this.scratch = new byte[pageBytes];
  }

  /** A cell as it is stored. */
  public int cell(int page, int place) {
    return CellTable.get(bytes, offset(page, place), cellSize);
  }

  /** One bit, a grey level, or the bits of a colour. */
  public int pixel(int row, int segment) {
    return geometry.monochrome()
        ? bytes[offset(row >> 3, segment)] >> (row & 7) & 1
        : geometry.format().pixel(geometry.stored(bytes, row * pageBytes, segment));
  }

  /** What real RAM holds at power-on. The seed is fixed, so that a replay can be repeated. */
  public void fillWithNoise() {
    new Random(1306).nextBytes(bytes);
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) geometry.format().storable(bytes[i]);
    }
  }

  int cellSize() {
    return cellSize;
  }

  byte[] bytes() {
    return bytes;
  }

  void track(Origins origins) {
    this.origins = origins;
  }

  void setCell(int page, int place, int value) {
    if (origins != null) {
      origins.cellWritten(page, place, value ^ cell(page, place));
    }
    put(offset(page, place), value);
  }

  /** Sets one bit of monochrome RAM. */
  void setPixel(int row, int segment, int bit) {
    if (origins != null) {
      origins.pixelWritten(row, segment, bit != pixel(row, segment));
    }
    int offset = offset(row >> 3, segment);
    put(offset, (bytes[offset] & ~(1 << (row & 7))) | bit << (row & 7));
  }

  /** Copies a colour pixel, flipping some of its bits. */
  void copyCell(int fromPage, int fromPlace, int page, int place, int flip) {
    if (origins != null) {
      origins.cellCopied(fromPage, fromPlace, page, place);
    }
    put(offset(page, place), cell(fromPage, fromPlace) ^ flip);
  }

  /**
   * Stores bus bytes in some cells, from {@code place} upwards or downwards.
   *
   * @param table what they become; or null if the bytes are the cells' own, the high one first
   */
  void store(
      int page,
      int place,
      boolean falling,
      int cells,
      byte[] source,
      int from,
      @Nullable CellTable table) {
    int length = cells * cellSize;
    int start = falling ? offset(page, place + 1) - length : offset(page, place);
    if (origins != null) {
      System.arraycopy(bytes, start, scratch, 0, length);
    }
    if (table != null) {
      table.store(source, from, cells, bytes, start);
    } else if (falling) {
      storeFalling(start + length, source, from, length);
    } else {
      storeRising(start, source, from, length);
    }
    if (origins != null) {
      int words = table == null ? cellSize : table.words();
      origins.runWritten(page, place, falling ? -1 : 1, cells, words);
      noteChanges(origins, page, start, length);
    }
  }

  /** Compares some bytes with the copy in {@link #scratch}. */
  private void noteChanges(Origins told, int page, int start, int length) {
    if (geometry.transposed()) {
      for (int i = 0; i < length; i++) {
        told.changed(page, start - offset(page, 0) + i, bytes[start + i] ^ scratch[i]);
      }
      return;
    }
    long changed = 0;
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      changed |= (long) LITTLE.get(bytes, start + done) ^ (long) LITTLE.get(scratch, done);
    }
    for (; done < length; done++) {
      changed |= (bytes[start + done] ^ scratch[done]) & 0xFF;
    }
    changed |= changed >>> 32;
    changed |= changed >>> 16;
    told.changed(page, 0, (int) (changed | changed >>> 8) & 0xFF);
  }

  private void storeRising(int to, byte[] source, int from, int length) {
    if (cellSize == 1) {
      System.arraycopy(source, from, bytes, to, length);
      return;
    }
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      long word = (long) LITTLE.get(source, from + done);
      LITTLE.set(bytes, to + done, (word & EVEN_BYTES) << 8 | (word >>> 8 & EVEN_BYTES));
    }
    for (; done < length; done++) {
      bytes[to + (done ^ 1)] = source[from + done];
    }
  }

  /** Reversal also puts a colour's low byte first. */
  private void storeFalling(int end, byte[] source, int from, int length) {
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      BIG.set(bytes, end - done - Long.BYTES, (long) LITTLE.get(source, from + done));
    }
    for (; done < length; done++) {
      bytes[end - done - 1] = source[from + done];
    }
  }

  /** Rotates {@code count} segments of a page towards higher ones. */
  void rotate(int page, int firstSegment, int count, int distance) {
    int start = page * pageBytes + firstSegment * geometry.segmentBytes();
    int length = count * geometry.segmentBytes();
    int wrapped = distance * geometry.segmentBytes();
    System.arraycopy(bytes, start + length - wrapped, scratch, 0, wrapped);
    System.arraycopy(bytes, start, bytes, start + wrapped, length - wrapped);
    System.arraycopy(scratch, 0, bytes, start, wrapped);
    if (origins != null) {
      origins.rotated(page, firstSegment, count, distance);
    }
  }

  private int offset(int page, int place) {
    return page * pageBytes + place * cellSize;
  }

  private void put(int offset, int value) {
    CellTable.put(bytes, offset, cellSize, value);
  }
}
