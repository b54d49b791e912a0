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
  /** As horizontal, with RAM transposed: a byte is eight columns of one row. */
  SEG_PAGE;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
