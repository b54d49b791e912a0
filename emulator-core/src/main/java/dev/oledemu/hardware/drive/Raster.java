package dev.oledemu.hardware.drive;

import dev.oledemu.hardware.state.State;

/**
 * One frame as it left the pins: for each scan line, its COM pin, its pixels and its drive.
 *
 * <p>Pixels stay in RAM's own layout. A band copies each page that it shows once, and its lines
 * point into the copy, so scanning a monochrome frame moves 1 KiB and touches no single pixel.
 */
public final class Raster {
  private final Geometry geometry;
  private final Band[] bands = new Band[Geometry.ROWS];
  private final byte[] coms = new byte[Geometry.ROWS];
  private final byte[] ramRows = new byte[Geometry.ROWS];
  private final int[] pageOffsets = new int[Geometry.ROWS];
  private final byte[] pages;

  private int bandCount;
  private int lineCount;
  private int usedBytes;
  private long startNs;
  private long endNs;
  private boolean followsFrame;
  private boolean complete;

  public Raster(Geometry geometry) {
    this.geometry = geometry;
    this.pages = new byte[Geometry.ROWS * geometry.pageBytes()];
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
    int pageBytes = geometry.pageBytes();
    int copied = -1;
    int offset = usedBytes - pageBytes;
    for (int line = first; line < first + lines; line++) {
      int page = geometry.pageOf(ramRows[line]);
      if (page != copied) {
        offset += pageBytes;
        System.arraycopy(ram, page * pageBytes, pages, offset, pageBytes);
        copied = page;
      }
      pageOffsets[line] = offset;
    }
    usedBytes = offset + pageBytes;
    Band band = bands[bandCount++];
    band.span(first, lineCount);
    return band;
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

  public int com(int line) {
    return coms[line];
  }

  public int ramRow(int line) {
    return ramRows[line];
  }

  /** The copied pages. They are not to be written. */
  public byte[] pages() {
    return pages;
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
