package dev.oledemu.hardware.drive;

/** The current-drive pulse of every segment driver during one scan line, in display clocks. */
public final class Pulses {
  private final Geometry geometry;
  private final int channels;
  private final int[] clocks;
  private final boolean[] precharged;

  public Pulses(Geometry geometry) {
    this.geometry = geometry;
    this.channels = geometry.channels();
    this.clocks = new int[geometry.segPins() * channels];
    this.precharged = new boolean[clocks.length];
  }

  /** The pulse of a pixel that is fully on, outside the area colour banks. */
  public static int full(Geometry geometry, Brightness brightness) {
    return geometry.monochrome()
        ? brightness.pulseAt(Brightness.PLAIN_ROW, 0)
        : brightness.pulseOfLevel(geometry.format().topLevel());
  }

  /** The pulse for a segment and a colour (0 on a chip that has one); 0 for a dark pixel. */
  public int clocks(int segment, int channel) {
    return clocks[segment * channels + channel];
  }

  /** Every level but 0 has a pre-charge, even one whose pulse has no width (datasheet). */
  public boolean precharged(int segment, int channel) {
    return geometry.monochrome() ? clocks[segment] > 0 : precharged[segment * channels + channel];
  }

  public void read(Raster raster, int line, Drive drive) {
    if (geometry.monochrome()) {
      readMonochrome(raster, line, drive);
    } else {
      readLevels(raster.pages(), raster.pageOffset(line), drive);
    }
  }

  private void readMonochrome(Raster raster, int line, Drive drive) {
    for (int segment = 0; segment < clocks.length; segment++) {
      int lit = drive.mode().apply(raster.bit(line, segment)) & 1;
      clocks[segment] = lit * drive.brightness().pulseAt(raster.ramRow(line), segment);
    }
  }

  /** The top level's pulse is the longest: it cuts short a longer one in a disordered table. */
  private void readLevels(byte[] pages, int offset, Drive drive) {
    PixelFormat format = geometry.format();
    int longest = full(geometry, drive.brightness());
    for (int segment = 0; segment < geometry.segPins(); segment++) {
      int stored = geometry.stored(pages, offset, segment);
      for (int channel = 0; channel < channels; channel++) {
        int level = drive.mode().apply(format.level(stored, channel)) & format.topLevel();
        clocks[segment * channels + channel] =
            Math.min(drive.brightness().pulseOfLevel(level), longest);
        precharged[segment * channels + channel] = level > 0;
      }
    }
  }
}
