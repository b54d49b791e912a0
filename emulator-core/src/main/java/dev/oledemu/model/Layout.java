package dev.oledemu.model;

import java.util.Locale;

/** A way to lay out a picture's bytes that is not the one that the chip is set up for. */
public enum Layout {
  /** Down each column, then across. */
  COLUMN_ORDER("column by column"),
  /** Along each page, then down. */
  PAGE_ORDER("page by page"),
  /** A byte is eight pixels of a row, the leftmost in bit 7, as in PBM and Adafruit GFX. */
  ROWS_HIGH_BIT_FIRST(
      "as rows of bits, the leftmost in bit 7 (like XBM, but in the bit order of Adafruit's drawBitmap)"),
  /** A byte is eight pixels of a row, the leftmost in bit 0, as in XBM. */
  ROWS_LOW_BIT_FIRST("as rows of bits, the leftmost in bit 0 (the XBM format)"),
  /** A page's top row is in bit 7. */
  TOP_ROW_IN_HIGH_BIT("with each page's top row in bit 7"),
  /** A byte is one pixel, row by row. */
  BYTE_A_PIXEL("as a byte for each pixel"),
  /** RGB565 as a little-endian processor stores it. */
  LOW_BYTE_FIRST("with each pixel's low byte first");

  private final String description;

  Layout(String description) {
    this.description = description;
  }

  /** Such as "column by column". */
  public String description() {
    return description;
  }

  /** The name in reports, such as {@code column-order}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
