package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.DRAW_COLUMN;
import static dev.oledemu.hardware.spec.Register.DRAW_ROW;
import static dev.oledemu.hardware.spec.Register.FILL;
import static dev.oledemu.hardware.spec.Register.FILL_COLOUR;
import static dev.oledemu.hardware.spec.Register.LINE_COLOUR;
import static dev.oledemu.hardware.spec.Register.REVERSE_COPY;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;

/**
 * The graphic acceleration engine. It draws at once, in column addresses and through both remaps,
 * and counts the pixels that it touches, from which the checks tell how long it would be busy.
 */
public final class DrawingEngine {
  private final int lastColumn;
  private final int lastRow;
  private final Registers registers;
  private final Gddram ram;
  private final DataPort port;

  private int left;
  private int top;
  private int right;
  private int bottom;
  private int pixelsTouched;

  DrawingEngine(Geometry geometry, Registers registers, Gddram ram, DataPort port) {
    this.lastColumn = geometry.columns() - 1;
    this.lastRow = geometry.rows() - 1;
    this.registers = registers;
    this.ram = ram;
    this.port = port;
  }

  /** The pixels of RAM that the latest drawing command wrote. */
  public int pixelsTouched() {
    return pixelsTouched;
  }

  /** Bresenham along the longer axis, from its lower end, so that direction makes no difference. */
  void drawLine() {
    takeWindow();
    int colour = colour(LINE_COLOUR);
    int dx = registers.get(DRAW_COLUMN, 1) - registers.get(DRAW_COLUMN, 0);
    int dy = registers.get(DRAW_ROW, 1) - registers.get(DRAW_ROW, 0);
    boolean rising = dx * dy < 0;
    boolean steep = bottom - top > right - left;
    int major = Math.max(right - left, bottom - top);
    int minor = Math.min(right - left, bottom - top);
    int error = major / 2;
    int across = 0;
    for (int along = 0; along <= major; along++) {
      if (steep) {
        plot(rising ? right - across : left + across, top + along, colour);
      } else {
        plot(left + along, rising ? bottom - across : top + across, colour);
      }
      error -= minor;
      if (error < 0) {
        error += major;
        across++;
      }
    }
  }

  void drawRectangle() {
    takeWindow();
    int outline = colour(LINE_COLOUR);
    int fill = colour(FILL_COLOUR);
    boolean filled = registers.isSet(FILL);
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        if (x == left || x == right || y == top || y == bottom) {
          plot(x, y, outline);
        } else if (filled) {
          plot(x, y, fill);
        }
      }
    }
  }

  /** Walks away from the overlap, as memmove does, so that no pixel is read after it is written. */
  void copyWindow() {
    takeWindow();
    int dx = registers.get(DRAW_COLUMN, 2) - left;
    int dy = registers.get(DRAW_ROW, 2) - top;
    int width = Math.min(right, lastColumn - Math.max(dx, 0)) - left + 1;
    int height = Math.min(bottom, lastRow - dy) - top + 1;
    int flip = registers.isSet(REVERSE_COPY) ? Rgb565.WHITE : 0;
    for (int j = 0; j < height; j++) {
      int y = top + (dy > 0 ? height - 1 - j : j);
      for (int i = 0; i < width; i++) {
        int x = left + (dx > 0 ? width - 1 - i : i);
        ram.copyCell(y, port.placeOf(x), y + dy, port.placeOf(x + dx), flip);
        pixelsTouched++;
      }
    }
  }

  /** GS16 and above fall to a quarter (SSD1331 Table 15). A five-bit 8 is GS16. */
  void dimWindow() {
    takeWindow();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= Math.min(right, lastColumn); x++) {
        int pixel = ram.cell(y, port.placeOf(x));
        int c = dim(Rgb565.colourC(pixel), 8);
        int b = dim(Rgb565.colourB(pixel), 16);
        int a = dim(Rgb565.colourA(pixel), 8);
        plot(x, y, Rgb565.of(c, b, a));
      }
    }
  }

  void clearWindow() {
    takeWindow();
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        plot(x, y, 0);
      }
    }
  }

  private static int dim(int value, int threshold) {
    return value < threshold ? value : value / 4;
  }

  private void takeWindow() {
    left = Math.min(registers.get(DRAW_COLUMN, 0), registers.get(DRAW_COLUMN, 1));
    right = Math.max(registers.get(DRAW_COLUMN, 0), registers.get(DRAW_COLUMN, 1));
    top = Math.min(registers.get(DRAW_ROW, 0), registers.get(DRAW_ROW, 1));
    bottom = Math.max(registers.get(DRAW_ROW, 0), registers.get(DRAW_ROW, 1));
    pixelsTouched = 0;
  }

  private int colour(Register register) {
    return port.remapped(
        Rgb565.of(
            registers.get(register, 0), registers.get(register, 1), registers.get(register, 2)));
  }

  private void plot(int x, int y, int pixel) {
    if (x <= lastColumn) {
      ram.setCell(y, port.placeOf(x), pixel);
      pixelsTouched++;
    }
  }
}
