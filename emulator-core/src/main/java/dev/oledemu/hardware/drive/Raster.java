package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.State;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;

/**
 * One frame as it left the pins: for each scan line, its COM pin, its pixels and its drive.
 *
 * <p>Pixels stay in RAM's own layout. A band copies each page that it shows once, and its lines
 * point into the copy, so scanning a monochrome frame moves 1 KiB and touches no single pixel.
 * Where RAM is transposed, the copy has every page, and a line's column is at that line's own
 * number.
 */
public final class Raster {
  private final Geometry geometry;
  private final Band[] bands;
  private final byte[] coms;
  private final byte[] ramRows;
  private final int[] pageOffsets;
  private final byte[] pages;
  private final IntBuffer pagesAsInts;

  private int bandCount;
  private int lineCount;
  private int usedBytes;
  private long startNs;
  private long endNs;
  private boolean followsFrame;
  private boolean complete;

  public Raster(Geometry geometry) {
    this.geometry = geometry;
    bands = new Band[geometry.coms()];
    coms = new byte[geometry.coms()];
    ramRows = new byte[geometry.coms()];
    pageOffsets = new int[geometry.coms()];
    pages =
        new byte
            [(geometry.transposed() ? geometry.pages() : geometry.coms()) * geometry.pageBytes()];
    pagesAsInts = ByteBuffer.wrap(pages).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer();
    for (int i = 0; i < bands.length; i++) {
      bands[i] = new Band();
    }
  }

  public void begin(long startNs, boolean followsFrame) {
    this.startNs = startNs;
    this.followsFrame = followsFrame;
    bandCount = 0;
    lineCount = 0;
    usedBytes = 0;
  }

  /** Takes the next lines from RAM as it is now, and returns their band to be filled in. */
  public Band latch(int lines, RowMap map, byte[] ram) {
    int first = lineCount;
    lineCount += lines;
    System.arraycopy(map.coms, first, coms, first, lines);
    System.arraycopy(map.ramRows, first, ramRows, first, lines);
    if (geometry.transposed()) {
      copyColumns(first, ram);
    } else {
      copyPages(first, ram);
    }
    Band band = bands[bandCount++];
    band.span(first, lineCount);
    return band;
  }

  /** Pages that follow one another in RAM are copied together. */
  private void copyPages(int first, byte[] ram) {
    int pageBytes = geometry.pageBytes();
    int pageShift = Integer.numberOfTrailingZeros(geometry.rowsPerPage());
    int firstPage = ramRows[first] >> pageShift;
    int lastPage = firstPage;
    int offset = usedBytes;
    for (int line = first; line < lineCount; line++) {
      int page = ramRows[line] >> pageShift;
      if (page != lastPage) {
        offset += pageBytes;
        if (page != lastPage + 1) {
          append(ram, firstPage * pageBytes, offset);
          firstPage = page;
        }
        lastPage = page;
      }
      pageOffsets[line] = offset;
    }
    append(ram, firstPage * pageBytes, offset + pageBytes);
  }

  private void append(byte[] ram, int from, int end) {
    System.arraycopy(ram, from, pages, usedBytes, end - usedBytes);
    usedBytes = end;
  }

  /** The lines show one column after another, round the end of RAM. */
  private void copyColumns(int first, byte[] ram) {
    int columns = geometry.columns();
    for (int line = first; line < lineCount; ) {
      int count = Math.min(lineCount - line, columns - ramRows[line]);
      for (int offset = 0; offset < ram.length; offset += columns) {
        System.arraycopy(ram, offset + ramRows[line], pages, offset + line, count);
      }
      line += count;
    }
  }

  /** Closes the frame. It is not {@code complete} when the display was switched off during it. */
  public void end(long endNs, boolean complete) {
    this.endNs = endNs;
    this.complete = complete;
  }

  public Geometry geometry() {
    return geometry;
  }

  public long startNs() {
    return startNs;
  }

  public long endNs() {
    return endNs;
  }

  public boolean complete() {
    return complete;
  }

  /** Whether another frame ended as this one began, which is when FR rises. */
  public boolean followsFrame() {
    return followsFrame;
  }

  public int bandCount() {
    return bandCount;
  }

  public Band band(int index) {
    return bands[index];
  }

  public int lineCount() {
    return lineCount;
  }

  /** A {@link ComCode}. */
  public int com(int line) {
    return coms[line] & 0xFF;
  }

  public int ramRow(int line) {
    return ramRows[line];
  }

  /** The bit of monochrome RAM that a line puts on a segment. */
  int bit(int line, int segment) {
    return geometry.transposed()
        ? pages[(segment >> 3) * geometry.columns() + line] >> (segment & 7) & 1
        : pages[pageOffsets[line] + segment] >> (ramRows[line] & 7) & 1;
  }

  /** The copied pages. They are not to be written. */
  public byte[] pages() {
    return pages;
  }

  /** Copies some of those bytes in fours, the low one first. */
  public void copyInts(int offset, int[] out, int start, int count) {
    pagesAsInts.get(offset / Integer.BYTES, out, start, count);
  }

  /** Where in {@link #pages} the page that a line shows begins. */
  public int pageOffset(int line) {
    return pageOffsets[line];
  }

  public void persist(State state) {
    bandCount = state.of(bandCount);
    lineCount = state.of(lineCount);
    usedBytes = state.of(usedBytes);
    startNs = state.of(startNs);
    endNs = state.of(endNs);
    followsFrame = state.of(followsFrame);
    complete = state.of(complete);
    state.fill(coms);
    state.fill(ramRows);
    state.fill(pageOffsets);
    state.fill(pages);
    for (int i = 0; i < bandCount; i++) {
      bands[i].persist(state);
    }
  }
}
