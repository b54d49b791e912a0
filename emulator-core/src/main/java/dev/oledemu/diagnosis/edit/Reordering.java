package dev.oledemu.diagnosis.edit;

import dev.oledemu.model.Layout;

/** Turns a picture's bytes from a {@link Layout} into the order that the chip takes. */
public final class Reordering {
  private Reordering() {}

  /** The bytes of a picture of this many columns and pages, in this layout. */
  public static int bytesIn(Layout layout, int columns, int pages) {
    return switch (layout) {
      case BYTE_A_PIXEL -> columns * pages * 8;
      case LOW_BYTE_FIRST -> columns * pages * 2;
      default -> columns * pages;
    };
  }

  /** The bytes page by page; or for {@link Layout#PAGE_ORDER}, column by column. */
  public static byte[] undo(Layout layout, byte[] bytes, int columns, int pages) {
    byte[] result = new byte[layout == Layout.BYTE_A_PIXEL ? columns * pages : bytes.length];
    for (int i = 0; i < result.length; i++) {
      int value =
          switch (layout) {
            case LOW_BYTE_FIRST -> bytes[i ^ 1];
            case COLUMN_ORDER -> bytes[i % columns * pages + i / columns];
            case PAGE_ORDER -> bytes[i % pages * columns + i / pages];
            case TOP_ROW_IN_HIGH_BIT -> Integer.reverse(bytes[i]) >>> 24;
            default -> gather(layout, bytes, i / columns * 8 * columns + i % columns, columns);
          };
      result[i] = (byte) value;
    }
    return result;
  }

  /** Eight pixels of a column, from the one with this number when counted row by row. */
  private static int gather(Layout layout, byte[] bytes, int topPixel, int columns) {
    int cell = 0;
    for (int row = 0; row < 8; row++) {
      int pixel = topPixel + row * columns;
      int lit =
          switch (layout) {
            case ROWS_HIGH_BIT_FIRST -> bytes[pixel / 8] >> (7 - pixel % 8) & 1;
            case ROWS_LOW_BIT_FIRST -> bytes[pixel / 8] >> pixel % 8 & 1;
            default -> bytes[pixel] == 0 ? 0 : 1;
          };
      cell |= lit << row;
    }
    return cell;
  }
}
