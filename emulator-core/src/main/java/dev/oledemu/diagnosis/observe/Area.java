package dev.oledemu.diagnosis.observe;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;

/**
 * Some columns of some pages, with both ends included. On a grey or colour chip a page is a row.
 *
 * @param left the first column address
 * @param right the last
 * @param top the first page
 * @param bottom the last
 */
public record Area(int left, int right, int top, int bottom) {
  public static Area at(int left, int top, int width, int pages) {
    return new Area(left, left + width - 1, top, top + pages - 1);
  }

  public int width() {
    return right - left + 1;
  }

  public int pages() {
    return bottom - top + 1;
  }

  public int cells() {
    return width() * pages();
  }

  public boolean fits(Geometry geometry) {
    return left >= 0
        && left <= right
        && right < geometry.columns()
        && top >= 0
        && top <= bottom
        && bottom < geometry.pages();
  }

  /** These registers, with the window set to this area. */
  public Registers asWindowIn(Registers registers) {
    Registers window = registers.with(Register.COLUMN_START, left);
    window.set(Register.COLUMN_END, right);
    window.set(Register.PAGE_START, top);
    window.set(Register.PAGE_END, bottom);
    return window;
  }

  /** The window that these registers hold. */
  public static Area windowIn(Registers registers) {
    return new Area(
        registers.get(Register.COLUMN_START),
        registers.get(Register.COLUMN_END),
        registers.get(Register.PAGE_START),
        registers.get(Register.PAGE_END));
  }
}
