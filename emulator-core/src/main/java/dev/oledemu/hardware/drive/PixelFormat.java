package dev.oledemu.hardware.drive;

/**
 * What a chip's RAM holds for each segment, and how that is stored here.
 *
 * <p>Greys and 18-bit colours are stored as a screen shows them, with each level widened to a byte,
 * so that drawing a frame is a copy. The chip has only the top bits of those bytes.
 */
public enum PixelFormat {
  /** A byte holds eight rows, the top one in bit 0. */
  MONOCHROME(1, 1, 1, 1),
  /** 16 greys, with two segments at each column address. */
  GREY_PAIRS(4, 2, 1, 1),
  /** 16 greys, with four segments at each column address. */
  GREY_FOURS(4, 4, 2, 1),
  /** Colour C in the high bits, stored low byte first. */
  RGB565(6, 1, 2, 2),
  /** Stored as the bytes A, B and C, and one that is not used. */
  RGB666(6, 1, 2, 4);

  private final int levelBits;
  final int segmentsPerColumn;
  final int busBytes;
  final int storedBytes;

  PixelFormat(int levelBits, int segmentsPerColumn, int busBytes, int storedBytes) {
    this.levelBits = levelBits;
    this.segmentsPerColumn = segmentsPerColumn;
    this.busBytes = busBytes;
    this.storedBytes = storedBytes;
  }

  /** The brightest grey level: GS15 or GS63, or 1 for a lit monochrome pixel. */
  public int topLevel() {
    return (1 << levelBits) - 1;
  }

  /**
   * The level of colour A, B or C in what is stored for a segment. Five bits select the even levels
   * (SSD1331 Figure 12).
   */
  int level(int stored, int channel) {
    if (this == RGB565) {
      return (channel == 0 ? stored << 1 : channel == 1 ? stored >> 5 : stored >> 11 << 1) & 0x3F;
    }
    return stored >> (Byte.SIZE * (channel + 1) - levelBits) & topLevel();
  }

  /**
   * The bits that the chip has of what is stored for a grey or a colour pixel, colour C highest.
   */
  public int pixel(int stored) {
    return switch (this) {
      case MONOCHROME, RGB565 -> stored;
      case GREY_PAIRS, GREY_FOURS -> level(stored, 0);
      case RGB666 -> level(stored, 2) << 12 | level(stored, 1) << 6 | level(stored, 0);
    };
  }

  /** A stored byte with the top bits of this one. */
  public int storable(int value) {
    int top = value & (0xFF00 >> levelBits) & 0xFF;
    return this == MONOCHROME || this == RGB565 ? value : top | top >> levelBits;
  }

  /**
   * A screen's colour, cut to the greys or the colours that this format has. It may keep finer
   * bits.
   */
  public int asShown(int rgb) {
    if (this == GREY_PAIRS || this == GREY_FOURS) {
      return storable(Math.max(rgb >> 16 & 0xFF, Math.max(rgb >> 8 & 0xFF, rgb & 0xFF))) * 0x010101;
    }
    int redAndBlue = rgb & 0xF800F8;
    int green = rgb & 0xFC00;
    return this == RGB565
        ? redAndBlue | (redAndBlue >> 5 & 0x070007) | green | (green >> 6 & 0x0300)
        : rgb;
  }

  /** A cell with its rows, its segments or its colours in the other order. */
  public int reversed(int cell) {
    return switch (this) {
      case MONOCHROME -> Integer.reverse(cell) >>> 24;
      case GREY_PAIRS -> Integer.reverseBytes(cell) >>> 16;
      case GREY_FOURS -> Integer.reverseBytes(cell);
      case RGB565 -> (cell & 0x1F) << 11 | (cell & 0x07E0) | cell >> 11;
      case RGB666 -> Integer.reverseBytes(cell) >>> 8;
    };
  }
}
