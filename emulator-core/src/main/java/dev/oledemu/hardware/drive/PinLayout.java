package dev.oledemu.hardware.drive;

/** How a run of lines is dealt out to the pins on the two sides of the die (SSD1331 Table 12). */
public enum PinLayout {
  SEQUENTIAL(false, false),
  ALTERNATE(true, false),
  SEQUENTIAL_SWAPPED(false, true),
  ALTERNATE_SWAPPED(true, true);

  private final boolean alternate;
  private final boolean swapped;

  PinLayout(boolean alternate, boolean swapped) {
    this.alternate = alternate;
    this.swapped = swapped;
  }

  /** The layout for the odd/even split bit and the left/right remap bit. */
  public static PinLayout of(boolean alternate, boolean swapped) {
    if (alternate) {
      return swapped ? ALTERNATE_SWAPPED : ALTERNATE;
    }
    return swapped ? SEQUENTIAL_SWAPPED : SEQUENTIAL;
  }

  public boolean alternate() {
    return alternate;
  }

  public boolean swapped() {
    return swapped;
  }

  /** The pin, of {@code pins} in all, that carries the line {@code index}. */
  public int pin(int index, int pins) {
    int half = pins / 2;
    int pin = alternate ? index / 2 + index % 2 * half : index;
    return swapped ? (pin + half) % pins : pin;
  }

  /** The inverse of {@link #pin}. */
  public int index(int pin, int pins) {
    int half = pins / 2;
    int unswapped = swapped ? (pin + half) % pins : pin;
    return alternate ? unswapped % half * 2 + unswapped / half : unswapped;
  }
}
