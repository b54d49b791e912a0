package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/**
 * The display RAM, indexed by page and by segment: its columns in SEG order, after the segment
 * remap. {@link Geometry} describes the cells.
 */
public final class Gddram {
  private static final VarHandle LITTLE =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle BIG =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
  private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

  private final Geometry geometry;
  private final int columns;
  private final boolean colour;
  private final byte[] bytes;
  private final byte[] scratch;
  private @Nullable Origins origins;

  Gddram(Geometry geometry) {
    this.geometry = geometry;
    this.columns = geometry.columns();
    this.colour = geometry.colour();
    this.bytes = new byte[geometry.pages() * geometry.pageBytes()];
    this.scratch = new byte[geometry.pageBytes()];
  }

  public int cell(int page, int segment) {
    int index = page * columns + segment;
    return colour
        ? (bytes[2 * index] & 0xFF) | (bytes[2 * index + 1] & 0xFF) << 8
        : bytes[index] & 0xFF;
  }

  /** One bit, or one RGB565 value. */
  public int pixel(int row, int segment) {
    return colour ? cell(row, segment) : cell(row >> 3, segment) >> (row & 7) & 1;
  }

  /** What real RAM holds at power-on. The seed is fixed, so that a replay can be repeated. */
  public void fillWithNoise() {
    new Random(1306).nextBytes(bytes);
  }

  byte[] bytes() {
    return bytes;
  }

  void track(Origins origins) {
    this.origins = origins;
  }

  void setCell(int page, int segment, int value) {
    if (origins != null) {
      origins.cellWritten(page, segment, value ^ cell(page, segment));
    }
    put(page * columns + segment, value);
  }

  /** Sets one bit of monochrome RAM. */
  void setPixel(int row, int segment, int bit) {
    if (origins != null) {
      origins.pixelWritten(row, segment, bit != pixel(row, segment));
    }
    int index = (row >> 3) * columns + segment;
    put(index, (bytes[index] & ~(1 << (row & 7))) | bit << (row & 7));
  }

  /** Copies a colour pixel, flipping some of its bits. */
  void copyCell(int fromPage, int fromSegment, int page, int segment, int flip) {
    if (origins != null) {
      origins.cellCopied(fromPage, fromSegment, page, segment);
    }
    put(page * columns + segment, cell(fromPage, fromSegment) ^ flip);
  }

  /** Stores bus bytes, high byte first in colour, from {@code segment} upwards or downwards. */
  void store(int page, int segment, boolean falling, byte[] source, int from, int length) {
    int start = falling ? offset(page, segment + 1) - length : offset(page, segment);
    if (origins != null) {
      System.arraycopy(bytes, start, scratch, 0, length);
    }
    if (falling) {
      storeFalling(page, segment, source, from, length);
    } else {
      storeRising(page, segment, source, from, length);
    }
    if (origins != null) {
      int cells = colour ? length / 2 : length;
      origins.runWritten(page, segment, falling ? -1 : 1, cells, changedBits(start, length));
    }
  }

  /** The bits in which any byte differs from the copy in {@link #scratch}. */
  private int changedBits(int start, int length) {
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
    return (int) (changed | changed >>> 8) & 0xFF;
  }

  private void storeRising(int page, int segment, byte[] source, int from, int length) {
    int to = offset(page, segment);
    if (!colour) {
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
  private void storeFalling(int page, int segment, byte[] source, int from, int length) {
    int end = offset(page, segment + 1);
    int done = 0;
    for (; done + Long.BYTES <= length; done += Long.BYTES) {
      BIG.set(bytes, end - done - Long.BYTES, (long) LITTLE.get(source, from + done));
    }
    for (; done < length; done++) {
      bytes[end - done - 1] = source[from + done];
    }
  }

  /** Rotates {@code count} cells of a page towards higher segments. */
  void rotate(int page, int firstSegment, int count, int distance) {
    int start = offset(page, firstSegment);
    int length = count * geometry.cellBytes();
    int wrapped = distance * geometry.cellBytes();
    System.arraycopy(bytes, start + length - wrapped, scratch, 0, wrapped);
    System.arraycopy(bytes, start, bytes, start + wrapped, length - wrapped);
    System.arraycopy(scratch, 0, bytes, start, wrapped);
    if (origins != null) {
      origins.rotated(page, firstSegment, count, distance);
    }
  }

  private int offset(int page, int segment) {
    return (page * columns + segment) * geometry.cellBytes();
  }

  private void put(int index, int value) {
    if (colour) {
      bytes[2 * index] = (byte) value;
      bytes[2 * index + 1] = (byte) (value >> 8);
    } else {
      bytes[index] = (byte) value;
    }
  }
}
