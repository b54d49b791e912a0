package dev.oledemu.hardware.chip;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Turns a run of bus bytes into cells by looking them up. A cell's bits are copies of single bits
 * of its bytes, so each byte has a share of its own, whatever the format and the remaps.
 */
final class CellTable {
  private static final VarHandle TWO_BYTES =
      MethodHandles.byteArrayViewVarHandle(char[].class, ByteOrder.LITTLE_ENDIAN);
  private static final VarHandle FOUR_BYTES =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int VALUES = 256;
  private static final int[] NONE = {};

  /** The table of pairs costs about as much to make as it saves on so many cells. */
  private static final int CELLS_TO_PAY_FOR_PAIRS = 32_768;

  private final int words;
  private final int cellSize;
  private final boolean falling;
  private final int[] shares;

  /** Where two bus bytes are stored as four, what each pair becomes. */
  private int[] pairs = NONE;

  private long cellsStored;

  /** Takes what the words of a cell, as one number, are stored as, in so many bytes. */
  CellTable(int words, int cellSize, boolean falling, IntUnaryOperator toCell) {
    this.words = words;
    this.cellSize = cellSize;
    this.falling = falling;
    shares = new int[words * VALUES];
    Arrays.setAll(
        shares, i -> toCell.applyAsInt((i % VALUES) << (Byte.SIZE * (words - 1 - i / VALUES))));
  }

  int words() {
    return words;
  }

  /**
   * Stores some cells in the bytes of RAM from {@code start} on, the first of them at the far end
   * if falling.
   */
  void store(byte[] source, int from, int cells, byte[] ram, int start) {
    cellsStored += cells;
    if (pairs.length == 0 && cellSize == 2 * words && cellsStored > CELLS_TO_PAY_FOR_PAIRS) {
      pairs = new int[VALUES * VALUES];
      Arrays.setAll(pairs, this::pair);
    }
    int length = cells * cellSize;
    int done = pairs.length == 0 ? 0 : length & -Integer.BYTES;
    if (falling) {
      storeFalling(source, from, done / Integer.BYTES, ram, start + length - Integer.BYTES);
    } else {
      storeRising(source, from, done / Integer.BYTES, ram, start);
    }
    for (int next = from + done / 2; done < length; done += cellSize) {
      int cell = 0;
      for (int word = 0; word < words; word++) {
        cell |= shares[word * VALUES + (source[next++] & 0xFF)];
      }
      put(ram, start + (falling ? length - cellSize - done : done), cellSize, cell);
    }
  }

  /** Takes two bytes, the first one low. */
  private int pair(int bytes) {
    int first = shares[bytes % VALUES];
    int second = shares[(words - 1) * VALUES + bytes / VALUES];
    return words == 2 ? first | second : falling ? first << 16 | second : second << 16 | first;
  }

  /** A mask that comes from the table's length spares the check of each index. */
  private void storeRising(byte[] source, int from, int count, byte[] ram, int start) {
    int[] table = pairs;
    for (int i = 0; i < count; i++) {
      int pair = (char) TWO_BYTES.get(source, from + 2 * i);
      FOUR_BYTES.set(ram, start + Integer.BYTES * i, table[pair & (table.length - 1)]);
    }
  }

  private void storeFalling(byte[] source, int from, int count, byte[] ram, int start) {
    int[] table = pairs;
    for (int i = 0; i < count; i++) {
      int pair = (char) TWO_BYTES.get(source, from + 2 * i);
      FOUR_BYTES.set(ram, start - Integer.BYTES * i, table[pair & (table.length - 1)]);
    }
  }

  /** A cell of 1, 2 or 4 bytes, the low one first. */
  static int get(byte[] ram, int offset, int cellSize) {
    return switch (cellSize) {
      case 1 -> ram[offset] & 0xFF;
      case 2 -> (char) TWO_BYTES.get(ram, offset);
      default -> (int) FOUR_BYTES.get(ram, offset);
    };
  }

  static void put(byte[] ram, int offset, int cellSize, int cell) {
    switch (cellSize) {
      case 1 -> ram[offset] = (byte) cell;
      case 2 -> TWO_BYTES.set(ram, offset, (char) cell);
      default -> FOUR_BYTES.set(ram, offset, cell);
    }
  }
}
