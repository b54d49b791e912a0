package dev.oledemu.hardware.drive;

/**
 * The shape of a chip's RAM. A cell is what one column address holds of one page. A monochrome page
 * is eight rows, and any other is one.
 *
 * @param columns the column addresses
 * @param rows the rows, a power of two
 * @param format what a cell holds
 * @param transposed whether the scan goes through the columns, and the SEG pins show the rows
 */
public record Geometry(int columns, int rows, PixelFormat format, boolean transposed) {
  public Geometry(int columns, int rows, PixelFormat format) {
    this(columns, rows, format, false);
  }

  public boolean monochrome() {
    return format == PixelFormat.MONOCHROME;
  }

  public boolean colour() {
    return format == PixelFormat.RGB565 || format == PixelFormat.RGB666;
  }

  public int pages() {
    return pageOf(rows);
  }

  public int rowsPerPage() {
    return monochrome() ? 8 : 1;
  }

  public int pageOf(int row) {
    return monochrome() ? row >> 3 : row;
  }

  /** The first scan line that shows a cell. */
  public int firstLineOf(int column, int page) {
    return transposed ? column : page * rowsPerPage();
  }

  /** What the datasheet calls a page. */
  public String pageNoun() {
    return monochrome() ? "page" : "row";
  }

  /** What a scan line is on the glass. */
  public String lineNoun() {
    return transposed ? "column" : "row";
  }

  public int segmentsPerColumn() {
    return format.segmentsPerColumn;
  }

  /** The pixels in a row of RAM. */
  public int segments() {
    return columns * format.segmentsPerColumn;
  }

  /** The COM pins, and so the most lines in a frame. Arithmetic on lines wraps at this limit. */
  public int coms() {
    return transposed ? columns : rows;
  }

  /** The SEG pins, or the SA, SB, SC triples. */
  public int segPins() {
    return transposed ? rows : segments();
  }

  /** The bytes that a driver sends for a cell, in the usual format. */
  public int cellBytes() {
    return format.busBytes;
  }

  /** The bytes that are stored for one segment of a page. */
  public int segmentBytes() {
    return format.storedBytes;
  }

  /** The bytes that are stored for a page. */
  public int pageBytes() {
    return segments() * format.storedBytes;
  }

  /** What is stored for one segment, in the page that starts at an offset. */
  public int stored(byte[] pages, int offset, int segment) {
    int value = 0;
    for (int i = format.storedBytes - 1; i >= 0; i--) {
      value = value << Byte.SIZE | (pages[offset + segment * format.storedBytes + i] & 0xFF);
    }
    return value;
  }

  /** The segment drivers of one pixel: colours A, B and C, or just one. */
  public int channels() {
    return colour() ? 3 : 1;
  }
}
