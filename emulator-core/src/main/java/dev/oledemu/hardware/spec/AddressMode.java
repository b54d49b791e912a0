package dev.oledemu.hardware.spec;

import java.util.Locale;

/** How the address pointer moves after each access. */
public enum AddressMode {
  /** Along the page, then to the next page. */
  HORIZONTAL,
  /** Down the pages, then to the next column. The SSD1312 calls it COM-page mode. */
  VERTICAL,
  /** Along the page, and round to its start. */
  PAGE,
  /** Down the column, and round to its top. The SH1107 calls it vertical mode. */
  COLUMN,
  /** As horizontal, with RAM transposed: a byte is eight columns of one row. */
  SEG_PAGE;

  public String label() {
    return (this == COLUMN ? VERTICAL : this).name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
