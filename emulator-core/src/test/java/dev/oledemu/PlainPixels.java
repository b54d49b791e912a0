package dev.oledemu;

/**
 * How one cell of RAM crosses the bus, bit by bit: SSD1331 Table 9, SSD1322 Table 8-7, SSD1327
 * Table 7-6 and SSD1351 Table 8-8. A letter is a colour or a pixel, and x is a bit that is ignored.
 */
enum PlainPixels {
  PAGE_BYTE("HGFEDCBA", "HGFEDCBA"),
  TWO_GREYS("BBBBAAAA", "BBBBAAAA"),
  FOUR_GREYS("DDDDCCCCBBBBAAAA", "DDDDCCCC BBBBAAAA"),

  COLOURS_256("CCCCCBBBBBBAAAAA", "CCCBBBAA"),
  FORMAT_1("CCCCCBBBBBBAAAAA", "CCCCCBBB BBBAAAAA"),
  FORMAT_2("CCCCCBBBBBBAAAAA", "xxCCCCCx xxBBBBBB xxAAAAAx"),
  NINE_BITS("CCCCCBBBBBBAAAAA", "CCCCCxBBB BBBAAAAAx"),

  DEEP_65K("CCCCCCBBBBBBAAAAAA", "CCCCCBBB BBBAAAAA"),
  /** On 16 lines this is format 2, in which three words are two pixels. */
  DEEP_BYTES("CCCCCCBBBBBBAAAAAA", "xxCCCCCC xxBBBBBB xxAAAAAA"),
  DEEP_FORMAT_1("CCCCCCBBBBBBAAAAAA", "xxxxxxxxxxCCCCCC xxBBBBBBxxAAAAAA"),
  DEEP_18_BITS("CCCCCCBBBBBBAAAAAA", "CCCCCCBBBBBBAAAAAA");

  /** The bits on the bus for one cell. */
  final int bits;

  private final String ram;
  private final String bus;
  private final String reversed;

  PlainPixels(String ram, String words) {
    this.ram = ram;
    this.bus = words.replace(" ", "");
    this.reversed = new StringBuilder(ram).reverse().toString();
    this.bits = bus.length();
  }

  int cell(long sent) {
    return (int) rearrange(sent, bus, ram);
  }

  long sent(int cell) {
    return rearrange(cell, ram, bus);
  }

  /** The cell with its colours or pixels in the opposite order. */
  int reversed(int cell) {
    return (int) rearrange(cell, ram, reversed);
  }

  /** Moves each letter's bits, from the top. The top bit stands in for those that are missing. */
  private static long rearrange(long value, String from, String to) {
    long result = 0;
    for (int i = 0; i < to.length(); i++) {
      char letter = to.charAt(i);
      int place = from.indexOf(letter) + i - to.indexOf(letter);
      if (place > from.lastIndexOf(letter)) {
        place = from.indexOf(letter);
      }
      result = result << 1 | (letter == 'x' ? 0 : value >> (from.length() - 1 - place) & 1);
    }
    return result;
  }
}
