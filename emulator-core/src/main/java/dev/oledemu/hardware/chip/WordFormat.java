package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.chip.Rgb565.colourA;
import static dev.oledemu.hardware.chip.Rgb565.colourB;
import static dev.oledemu.hardware.chip.Rgb565.colourC;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.model.Bus;

/**
 * How the bus words of one cell map to its bits (SSD1331 Table 9). The words are taken as one
 * number, the first in the high bits.
 */
public enum WordFormat {
  MONOCHROME("1 bit a pixel", 1, 8),
  COLOUR_256("256 colours", 1, 8),
  COLOUR_65K("65k colours", 2, 8),
  COLOUR_65K_FORMAT_2("65k colours, format 2", 3, 8),
  NINE_BIT("65k colours, 9-bit words", 2, 9),
  SIXTEEN_BIT("65k colours, 16-bit words", 1, 16);

  private final String label;
  private final int words;
  private final int wordBits;

  WordFormat(String label, int words, int wordBits) {
    this.label = label;
    this.words = words;
    this.wordBits = wordBits;
  }

  /** A wide bus fixes the format, whatever the register says. */
  static WordFormat select(Geometry geometry, Bus bus, int colourFormat) {
    if (!geometry.colour()) {
      return MONOCHROME;
    }
    if (bus.wordBits() != 8) {
      return bus.wordBits() == 9 ? NINE_BIT : SIXTEEN_BIT;
    }
    return switch (colourFormat) {
      case 0 -> COLOUR_256;
      case 2 -> COLOUR_65K_FORMAT_2;
      default -> COLOUR_65K;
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

  int toCell(int bits) {
    return switch (this) {
      case MONOCHROME, COLOUR_65K, SIXTEEN_BIT -> bits;
      case COLOUR_256 ->
          Rgb565.of(fill(bits >> 5, 3, 5), fill(bits >> 2 & 7, 3, 6), fill(bits & 3, 2, 5));
      case COLOUR_65K_FORMAT_2 -> Rgb565.of(bits >> 17, bits >> 8, bits >> 1);
      case NINE_BIT -> Rgb565.of(bits >> 13, bits >> 6, bits >> 1);
    };
  }

  /** Reads give the bits that a write would take, and 0 for the others (assumed). */
  int fromCell(int cell) {
    return switch (this) {
      case MONOCHROME, COLOUR_65K, SIXTEEN_BIT -> cell;
      case COLOUR_256 -> colourC(cell) >> 2 << 5 | colourB(cell) >> 3 << 2 | colourA(cell) >> 3;
      case COLOUR_65K_FORMAT_2 -> colourC(cell) << 17 | colourB(cell) << 8 | colourA(cell) << 1;
      case NINE_BIT -> colourC(cell) << 13 | colourB(cell) << 6 | colourA(cell) << 1;
    };
  }

  /** Widens a colour by repeating its top bit, not its whole pattern (SSD1331 Figure 11). */
  private static int fill(int value, int bits, int wantedBits) {
    int added = wantedBits - bits;
    return value << added | (value >> (bits - 1)) * ((1 << added) - 1);
  }
}
