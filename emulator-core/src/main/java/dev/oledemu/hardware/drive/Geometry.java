package dev.oledemu.hardware.drive;

/**
 * The shape of a chip's RAM: 64 rows, cut into pages of one cell a column.
 *
 * <p>A monochrome cell is a byte that holds eight rows, the top one in bit 0. A colour cell is one
 * RGB565 pixel, colour C in the high bits, stored low byte first; its page is a single row.
 *
 * @param columns the number of SEG pins, or of SA, SB, SC triples
 * @param colour whether a cell is a colour pixel
 */
public record Geometry(int columns, boolean colour) {
  /** The rows of RAM and the COM pins. Row arithmetic wraps at this 6-bit limit. */
  public static final int ROWS = 64;

  public int pages() {
    return colour ? ROWS : ROWS / 8;
  }

  public int rowsPerPage() {
    return colour ? 1 : 8;
  }

  public int pageOf(int row) {
    return colour ? row : row >> 3;
  }

  /** What the datasheet calls a page. */
  public String pageNoun() {
    return colour ? "row" : "page";
  }

  public int cellBytes() {
    return colour ? 2 : 1;
  }

  public int pageBytes() {
    return columns * cellBytes();
  }

  /** The segment drivers of one column: colours A, B and C, or just one. */
  public int channels() {
    return colour ? 3 : 1;
  }
}
