package dev.oledemu.hardware.drive;

/** The current-drive pulse of every segment driver during one scan line, in display clocks. */
public final class Pulses {
  private static final int TOP_LEVEL = Brightness.GREY_LEVELS - 1;

  private final Geometry geometry;
  private final int[] clocks;

  public Pulses(Geometry geometry) {
    this.geometry = geometry;
    this.clocks = new int[geometry.columns() * geometry.channels()];
  }

  /** The pulse of a pixel that is fully on, outside the area colour banks. */
  public static int full(Geometry geometry, Brightness brightness) {
    return geometry.colour()
        ? brightness.pulseOfLevel(TOP_LEVEL)
        : brightness.pulseAt(Geometry.ROWS - 1, 0);
  }

  /** The pulse for a RAM column and a colour (0 on a monochrome chip); 0 for a dark pixel. */
  public int clocks(int column, int channel) {
    return clocks[column * geometry.channels() + channel];
  }

  public void read(Raster raster, int line, Drive drive) {
    if (geometry.colour()) {
      readColour(raster.pages(), raster.pageOffset(line), drive);
    } else {
      readMonochrome(raster.pages(), raster.pageOffset(line), raster.ramRow(line), drive);
    }
  }

  private void readMonochrome(byte[] pages, int offset, int ramRow, Drive drive) {
    for (int column = 0; column < clocks.length; column++) {
      int lit = drive.mode().apply(pages[offset + column]) >> (ramRow & 7) & 1;
      clocks[column] = lit * drive.brightness().pulseAt(ramRow, column);
    }
  }

  /** Colours A and C have five bits, which select the even grey levels (SSD1331 Figure 12). */
  private void readColour(byte[] pages, int offset, Drive drive) {
    for (int column = 0; column < geometry.columns(); column++) {
      int pixel =
          (pages[offset + 2 * column] & 0xFF) | (pages[offset + 2 * column + 1] & 0xFF) << 8;
      clocks[3 * column] = pulse(pixel << 1, drive);
      clocks[3 * column + 1] = pulse(pixel >> 5, drive);
      clocks[3 * column + 2] = pulse(pixel >> 11 << 1, drive);
    }
  }

  /** The row ends with the pulse of GS63, which cuts short a longer one in a disordered table. */
  private static int pulse(int greyLevel, Drive drive) {
    Brightness brightness = drive.brightness();
    int width = brightness.pulseOfLevel(drive.mode().apply(greyLevel) & TOP_LEVEL);
    return Math.min(width, brightness.pulseOfLevel(TOP_LEVEL));
  }
}
