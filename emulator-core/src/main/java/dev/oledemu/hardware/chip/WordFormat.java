package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.chip.Rgb565.colourA;
import static dev.oledemu.hardware.chip.Rgb565.colourB;
import static dev.oledemu.hardware.chip.Rgb565.colourC;

import dev.oledemu.hardware.drive.PixelFormat;

/**
 * How the bus words of one cell map to what RAM stores (SSD1331 Table 9, SSD1322 Table 8-7, SSD1351
 * Table 8-8). The words are taken as one number, the first in the high bits.
 */
public enum WordFormat {
  MONOCHROME("1 bit a pixel", 1, 8),
  GREY_PAIR("16 greys, 2 pixels a column", 1, 8),
  GREY_FOUR("16 greys, 4 pixels a column", 2, 8),
  COLOUR_256("256 colours", 1, 8),
  COLOUR_65K("65k colours", 2, 8),
  COLOUR_65K_FORMAT_2("65k colours, format 2", 3, 8),
  NINE_BIT("65k colours, 9-bit words", 2, 9),
  SIXTEEN_BIT("65k colours, 16-bit words", 1, 16),
  WIDENED_65K("65k colours", 2, 8),
  WIDENED_SIXTEEN_BIT("65k colours, 16-bit words", 1, 16),
  COLOUR_262K("262k colours", 3, 8),
  SIXTEEN_BIT_262K("262k colours, 16-bit format 1", 2, 16),
  /** Each word is two bytes of {@link #COLOUR_262K}, so three words are two pixels. */
  PAIRED_262K("262k colours, 16-bit format 2", 3, 8),
  EIGHTEEN_BIT("262k colours, 18-bit words", 1, 18);

  static final int MOST_WORDS = 3;

  private static final int NIBBLE_TO_BYTE = 0x11;

  private final String label;
  private final int words;
  private final int wordBits;

  WordFormat(String label, int words, int wordBits) {
    this.label = label;
    this.words = words;
    this.wordBits = wordBits;
  }

  /** The format for so many data lines, and a value of the colour format register. */
  static WordFormat select(PixelFormat pixels, int lines, int depth) {
    return switch (pixels) {
      case MONOCHROME -> MONOCHROME;
      case GREY_PAIRS -> GREY_PAIR;
      case GREY_FOURS -> GREY_FOUR;
      case RGB565 ->
          switch (lines) {
            case 9 -> NINE_BIT;
            case 16 -> SIXTEEN_BIT;
            default -> depth == 0 ? COLOUR_256 : depth == 2 ? COLOUR_65K_FORMAT_2 : COLOUR_65K;
          };
      case RGB666 ->
          switch (lines) {
            case 18 -> EIGHTEEN_BIT;
            case 16 ->
                depth < 2 ? WIDENED_SIXTEEN_BIT : depth == 2 ? SIXTEEN_BIT_262K : PAIRED_262K;
            default -> depth < 2 ? WIDENED_65K : COLOUR_262K;
          };
    };
  }

  public String label() {
    return label;
  }

  /** The bus words of one cell. */
  public int words() {
    return words;
  }

  int wordBits() {
    return wordBits;
  }

  /** Whether each word is a byte, so that a run of them can be stored at once. */
  public boolean isBytes() {
    return wordBits == Byte.SIZE && this != PAIRED_262K;
  }

  /** Each bit of the result is a copy of one bit of the words, or is 0. */
  int toCell(int bits) {
    return switch (this) {
      case MONOCHROME, COLOUR_65K, SIXTEEN_BIT -> bits;
      case GREY_PAIR, GREY_FOUR ->
          ((bits & 0xF) | (bits & 0xF0) << 4 | (bits & 0xF00) << 8 | (bits & 0xF000) << 12)
              * NIBBLE_TO_BYTE;
      case COLOUR_256 ->
          Rgb565.of(fill(bits >> 5, 3, 5), fill(bits >> 2 & 7, 3, 6), fill(bits & 3, 2, 5));
      case COLOUR_65K_FORMAT_2 -> Rgb565.of(bits >> 17, bits >> 8, bits >> 1);
      case NINE_BIT -> Rgb565.of(bits >> 13, bits >> 6, bits >> 1);
      case WIDENED_65K, WIDENED_SIXTEEN_BIT ->
          widen(bits >> 11, 5) << 16 | widen(bits >> 5, 6) << 8 | widen(bits, 5);
      case COLOUR_262K, SIXTEEN_BIT_262K, PAIRED_262K ->
          widen(bits >> 16, 6) << 16 | widen(bits >> 8, 6) << 8 | widen(bits, 6);
      case EIGHTEEN_BIT -> widen(bits >> 12, 6) << 16 | widen(bits >> 6, 6) << 8 | widen(bits, 6);
    };
  }

  /** Reads give the bits that a write would take, and 0 for the others (assumed). */
  int fromCell(int cell) {
    return switch (this) {
      case MONOCHROME, COLOUR_65K, SIXTEEN_BIT -> cell;
      case GREY_PAIR, GREY_FOUR ->
          (cell & 0xF) | (cell >> 4 & 0xF0) | (cell >> 8 & 0xF00) | (cell >> 12 & 0xF000);
      case COLOUR_256 -> colourC(cell) >> 2 << 5 | colourB(cell) >> 3 << 2 | colourA(cell) >> 3;
      case COLOUR_65K_FORMAT_2 -> colourC(cell) << 17 | colourB(cell) << 8 | colourA(cell) << 1;
      case NINE_BIT -> colourC(cell) << 13 | colourB(cell) << 6 | colourA(cell) << 1;
      case WIDENED_65K, WIDENED_SIXTEEN_BIT -> Rgb565.of(cell >> 19, cell >> 10, cell >> 3);
      case COLOUR_262K, SIXTEEN_BIT_262K, PAIRED_262K -> cell >> 2 & 0x3F3F3F;
      case EIGHTEEN_BIT -> PixelFormat.RGB666.pixel(cell);
    };
  }

  /** Widens a colour by repeating its top bit, not its whole pattern (SSD1331 Figure 11). */
  private static int fill(int value, int bits, int wantedBits) {
    int added = wantedBits - bits;
    return value << added | (value >> (bits - 1)) * ((1 << added) - 1);
  }

  /** Widens the low bits of a value to a byte, by repeating their pattern. */
  private static int widen(int value, int bits) {
    int top = value << (Byte.SIZE - bits) & 0xFF;
    return top | top >> bits;
  }
}
