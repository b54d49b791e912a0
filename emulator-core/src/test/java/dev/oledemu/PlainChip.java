package dev.oledemu;

import java.util.List;
import java.util.Set;

/**
 * What {@link PlainModel} knows of a chip, taken from its datasheet and never from the product's
 * tables. A new chip needs one row.
 *
 * @param columnMask the documented bits of a column address
 * @param pixels the format of a cell after a reset, on eight data lines
 * @param remap A0h's parameter, if it has one: D is the depth, R reverses a cell's colours or
 *     pixels, S is the segment remap and V is vertical addressing
 * @param lengths "opcode:parameters" for each command that has any; all else is one byte
 */
record PlainChip(
    String id,
    int columns,
    int pages,
    int columnMask,
    PlainPixels pixels,
    Set<Trait> traits,
    String remap,
    String lengths) {
  enum Trait {
    /** 20h, 21h and 22h. */
    WINDOW,
    /** The SSD1312's 20 09, where a byte is eight columns of one row. */
    SEG_PAGES,
    /** E0h and EEh. */
    READ_MODIFY_WRITE,
    /** EEh restores the page as well as the column. */
    RESTORES_PAGE,
    /** The column counter runs on past RAM, and data sent there is lost. */
    DROPS_PAST_END,
    /** The high nibble is 10h-17h, and 18h-1Fh are unknown opcodes. */
    SHORT_HIGH_NIBBLE,
    /** FDh. */
    LOCK,
    /** FD B0 and FD B1, which bar and allow a part of the set-up. */
    SET_UP_LOCK,
    /** The SSD1331's drawing commands. */
    DRAWS,
    /** 20h and 21h take no parameter, and the segment remap reverses the pages. */
    TRANSPOSED,
    /** The segment remap also reverses the pixels within a cell. */
    MIRRORS_CELLS,
    /** Parameters go with D/C# high, and RAM is reached only after 5Ch or 5Dh. */
    GATED,
    /** ABh chooses the data lines, and RAM stays shut while it has the regulator off. */
    FUNCTION_SELECTION,
    /** An I2C read can give RAM. */
    READS_OVER_I2C
  }

  private static final String MONOCHROME = "81:1 A8:1 D3:1 D5:1 D9:1 DA:1 DB:1 ";
  private static final String WINDOWED = MONOCHROME + "20:1 21:2 22:2 ";

  static final List<PlainChip> ALL =
      List.of(
          new PlainChip(
              "ssd1305",
              132,
              8,
              0xFF,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.WINDOW, Trait.READ_MODIFY_WRITE, Trait.RESTORES_PAGE),
              "",
              WINDOWED + "26:4 27:4 29:5 2A:5 82:1 91:4 92:4 93:4 A3:2 AB:3 AD:1 D8:1"),
          // 2Ch, 2Dh and ADh are reported, and not in revision 1.4.
          new PlainChip(
              "ssd1306",
              128,
              8,
              0x7F,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.WINDOW),
              "",
              WINDOWED + "23:1 26:6 27:6 29:5 2A:5 2C:6 2D:6 8D:1 A3:2 AD:1 D6:1"),
          new PlainChip(
              "ssd1309",
              128,
              8,
              0xFF,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.WINDOW, Trait.LOCK),
              "",
              WINDOWED + "26:7 27:7 29:7 2A:7 2C:7 2D:7 A3:2 DC:1 FD:1"),
          new PlainChip(
              "ssd1312",
              128,
              8,
              0x7F,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.WINDOW, Trait.SEG_PAGES, Trait.SHORT_HIGH_NIBBLE, Trait.LOCK),
              "",
              WINDOWED + "8D:1 AD:1 FD:1"),
          new PlainChip(
              "ssd1315",
              128,
              8,
              0x7F,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.WINDOW, Trait.SHORT_HIGH_NIBBLE),
              "",
              WINDOWED + "23:1 26:6 27:6 29:7 2A:7 2C:6 2D:6 8D:1 A3:2 AD:1 D6:1"),
          new PlainChip(
              "ssd1331",
              96,
              64,
              0x7F,
              PlainPixels.FORMAT_1,
              Set.of(Trait.DRAWS, Trait.LOCK),
              "DD...RSV",
              "15:2 21:7 22:10 23:6 24:4 25:4 26:1 27:5 75:2 81:1 82:1 83:1 87:1 8A:1 8B:1 8C:1 "
                  + "A0:1 A1:1 A2:1 A8:1 AB:5 AD:1 B0:1 B1:1 B3:1 B8:32 BB:1 BE:1 FD:1"),
          new PlainChip(
              "sh1106",
              132,
              8,
              0xFF,
              PlainPixels.PAGE_BYTE,
              Set.of(Trait.READ_MODIFY_WRITE, Trait.DROPS_PAST_END, Trait.READS_OVER_I2C),
              "",
              MONOCHROME + "AD:1"),
          new PlainChip(
              "sh1107",
              128,
              16,
              0x7F,
              PlainPixels.PAGE_BYTE,
              Set.of(
                  Trait.READ_MODIFY_WRITE,
                  Trait.SHORT_HIGH_NIBBLE,
                  Trait.TRANSPOSED,
                  Trait.MIRRORS_CELLS,
                  Trait.READS_OVER_I2C),
              "",
              "81:1 A8:1 AD:1 D3:1 D5:1 D9:1 DB:1 DC:1"),
          new PlainChip(
              "ssd1322",
              120,
              128,
              0x7F,
              PlainPixels.FOUR_GREYS,
              Set.of(Trait.LOCK, Trait.GATED, Trait.MIRRORS_CELLS),
              ".....RSV",
              "15:2 75:2 A0:2 A1:1 A2:1 A8:2 AB:1 B1:1 B3:1 B4:2 B5:1 B6:1 B8:15 BB:1 BE:1 C1:1 "
                  + "C7:1 CA:1 D1:2 FD:1"),
          new PlainChip(
              "ssd1327",
              64,
              128,
              0x3F,
              PlainPixels.TWO_GREYS,
              Set.of(Trait.LOCK),
              ".....VRS",
              "15:2 26:7 27:7 75:2 81:1 A0:1 A1:1 A2:1 A8:1 AB:1 B1:1 B3:1 B5:1 B6:1 B8:15 BC:1 "
                  + "BE:1 D5:1 FD:1"),
          new PlainChip(
              "ssd1351",
              128,
              128,
              0x7F,
              PlainPixels.DEEP_65K,
              Set.of(Trait.LOCK, Trait.SET_UP_LOCK, Trait.GATED, Trait.FUNCTION_SELECTION),
              "DD...RSV",
              "15:2 75:2 96:5 A0:1 A1:1 A2:1 AB:1 B1:1 B2:3 B3:1 B4:3 B5:1 B6:1 B8:63 BB:1 BE:1 "
                  + "C1:3 C7:1 CA:1 FD:1"));

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether it has 15h, 75h and a parameter to A0h, in place of page and column commands. */
  boolean addressesRows() {
    return !remap.isEmpty();
  }

  /** The segments at one column address. */
  int cellWidth() {
    return switch (pixels) {
      case TWO_GREYS -> 2;
      case FOUR_GREYS -> 4;
      default -> 1;
    };
  }

  /** The format of a cell on so many data lines, at the depth that A0h chose. */
  PlainPixels pixels(int lines, int depth) {
    if (pixels == PlainPixels.FORMAT_1) {
      return switch (lines) {
        case 9 -> PlainPixels.NINE_BITS;
        case 16 -> pixels;
        default -> List.of(PlainPixels.COLOURS_256, pixels, PlainPixels.FORMAT_2).get(depth);
      };
    }
    if (lines == 18) {
      return PlainPixels.DEEP_18_BITS;
    }
    if (depth < 2) {
      return pixels;
    }
    return lines == 16 && depth == 2 ? PlainPixels.DEEP_FORMAT_1 : PlainPixels.DEEP_BYTES;
  }

  /** The bits of A0h's parameter that have this letter. */
  int remapBits(char letter, int parameter) {
    int value = 0;
    for (int i = 0; i < remap.length(); i++) {
      value = remap.charAt(i) == letter ? value << 1 | parameter >> (7 - i) & 1 : value;
    }
    return value;
  }

  /** The number of parameters, by opcode. */
  int[] parameterCounts() {
    int[] counts = new int[256];
    for (String entry : lengths.split(" ")) {
      counts[Integer.parseInt(entry.substring(0, 2), 16)] = Integer.parseInt(entry.substring(3));
    }
    return counts;
  }

  @Override
  public String toString() {
    return id;
  }
}
