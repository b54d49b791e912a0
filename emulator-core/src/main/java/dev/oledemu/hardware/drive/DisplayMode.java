package dev.oledemu.hardware.drive;

/** What the segment drivers make of RAM. */
public enum DisplayMode {
  NORMAL(-1, 0),
  ALL_ON(0, -1),
  ALL_OFF(0, 0),
  INVERSE(-1, -1);

  private final int keep;
  private final int flip;

  DisplayMode(int keep, int flip) {
    this.keep = keep;
    this.flip = flip;
  }

  /** The bits that are driven for these bits of RAM. */
  public int apply(int bits) {
    return (bits & keep) ^ flip;
  }

  public boolean showsRam() {
    return keep != 0;
  }
}
