package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.LineSet;

/**
 * Data words that went to adjacent columns of one page, while the scan did not need that page. How
 * data is cut into runs depends on how it was sent, so an observer must not make anything of it.
 */
public final class DataRun {
  private final byte[] single = new byte[1];
  private byte[] bytes = single;
  private int from;
  private int words;
  private int page;
  private int column;
  private int cells;
  private long firstWord;
  private long startNs;
  private long place;
  private long endNs;
  private LineSet changedRows = new LineSet();

  void begin(long firstWord, long startNs, long place, AddressPointer pointer) {
    this.firstWord = firstWord;
    this.startNs = startNs;
    this.place = place;
    page = pointer.page();
    column = pointer.column();
  }

  void holds(byte[] bytes, int from, int words) {
    this.bytes = bytes;
    this.from = from;
    this.words = words;
  }

  void holds(int word) {
    single[0] = (byte) (word | word >> 8 | word >> 16);
    holds(single, 0, 1);
  }

  void end(long endNs, int cells, LineSet changedRows) {
    this.endNs = endNs;
    this.cells = cells;
    this.changedRows = changedRows;
  }

  /** The number of the first word, counting from 0 all that reached the chip. */
  public long firstWord() {
    return firstWord;
  }

  public int words() {
    return words;
  }

  /** Copies some of the words. The bytes of a wider word are merged into one. */
  public void copyTo(byte[] target, int offset, int count) {
    if (count == 1) {
      target[offset] = bytes[from];
    } else {
      System.arraycopy(bytes, from, target, offset, count);
    }
  }

  /** When the first word landed. */
  public long startNs() {
    return startNs;
  }

  /** Where in the input the first word is. */
  public long place() {
    return place;
  }

  public long endNs() {
    return endNs;
  }

  /** Where the pointer was before the first word. */
  public int page() {
    return page;
  }

  public int column() {
    return column;
  }

  /** The cells that were completed: none for a part of a pixel, or under the command lock. */
  public int cells() {
    return cells;
  }

  /** The RAM rows, or the transposed columns, that now hold something else. */
  public LineSet changedRows() {
    return changedRows;
  }
}
