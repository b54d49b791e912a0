package dev.oledemu;

import java.util.List;
import java.util.Set;

/**
 * What {@link PlainModel} knows of a chip, taken from its datasheet and never from the product's
 * tables. A new chip needs one row.
 *
 * @param columnMask the documented bits of a column address
 * @param lengths "opcode:parameters" for each command that has any; all else is one byte
 */
record PlainChip(String id, int columns, int columnMask, Set<Trait> traits, String lengths) {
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
    /** The SSD1331's commands and its 16-bit pixels. */
    COLOUR
  }

  private static final String MONOCHROME = "81:1 A8:1 D3:1 D5:1 D9:1 DA:1 DB:1 ";
  private static final String WINDOWED = MONOCHROME + "20:1 21:2 22:2 ";

  static final List<PlainChip> ALL =
      List.of(
          new PlainChip(
              "ssd1305",
              132,
              0xFF,
              Set.of(Trait.WINDOW, Trait.READ_MODIFY_WRITE, Trait.RESTORES_PAGE),
              WINDOWED + "26:4 27:4 29:5 2A:5 82:1 91:4 92:4 93:4 A3:2 AB:3 AD:1 D8:1"),
          // 2Ch, 2Dh and ADh are reported, and not in revision 1.4.
          new PlainChip(
              "ssd1306",
              128,
              0x7F,
              Set.of(Trait.WINDOW),
              WINDOWED + "23:1 26:6 27:6 29:5 2A:5 2C:6 2D:6 8D:1 A3:2 AD:1 D6:1"),
          new PlainChip(
              "ssd1309",
              128,
              0xFF,
              Set.of(Trait.WINDOW, Trait.LOCK),
              WINDOWED + "26:7 27:7 29:7 2A:7 2C:7 2D:7 A3:2 DC:1 FD:1"),
          new PlainChip(
              "ssd1312",
              128,
              0x7F,
              Set.of(Trait.WINDOW, Trait.SEG_PAGES, Trait.SHORT_HIGH_NIBBLE, Trait.LOCK),
              WINDOWED + "8D:1 AD:1 FD:1"),
          new PlainChip(
              "ssd1315",
              128,
              0x7F,
              Set.of(Trait.WINDOW, Trait.SHORT_HIGH_NIBBLE),
              WINDOWED + "23:1 26:6 27:6 29:7 2A:7 2C:6 2D:6 8D:1 A3:2 AD:1 D6:1"),
          new PlainChip(
              "ssd1331",
              96,
              0x7F,
              Set.of(Trait.COLOUR, Trait.LOCK),
              "15:2 21:7 22:10 23:6 24:4 25:4 26:1 27:5 75:2 81:1 82:1 83:1 87:1 8A:1 8B:1 8C:1 "
                  + "A0:1 A1:1 A2:1 A8:1 AB:5 AD:1 B0:1 B1:1 B3:1 B8:32 BB:1 BE:1 FD:1"),
          new PlainChip(
              "sh1106",
              132,
              0xFF,
              Set.of(Trait.READ_MODIFY_WRITE, Trait.DROPS_PAST_END),
              MONOCHROME + "AD:1"));

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  int pages() {
    return has(Trait.COLOUR) ? 64 : 8;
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
