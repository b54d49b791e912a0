package dev.oledemu;

/** The rows of SSD1331 Table 9: how a pixel, CCCCCBBBBBBAAAAA in RAM, crosses the bus. */
enum PlainPixels {
  COLOURS_256("CCCBBBAA"),
  FORMAT_1("CCCCCBBB", "BBBAAAAA"),
  FORMAT_2("xxCCCCCx", "xxBBBBBB", "xxAAAAAx"),
  NINE_BITS("CCCCCxBBB", "BBBAAAAAx"),
  SIXTEEN_BITS("CCCCCBBBBBBAAAAA");

  private static final String RAM = "CCCCCBBBBBBAAAAA";

  final int words;
  private final int wordBits;

  /** For each bit on the bus, in order, its place in {@link #RAM}, or -1. */
  private final int[] places;

  PlainPixels(String... layout) {
    words = layout.length;
    wordBits = layout[0].length();
    int[] next = {RAM.indexOf('A'), RAM.indexOf('B'), RAM.indexOf('C')};
    places = String.join("", layout).chars().map(c -> c == 'x' ? -1 : next[c - 'A']++).toArray();
  }

  int pixel(int[] sent) {
    int pixel = 0;
    for (int i = 0; i < places.length; i++) {
      if (places[i] >= 0 && (sent[i / wordBits] >> (wordBits - 1 - i % wordBits) & 1) != 0) {
        pixel |= 0x8000 >> places[i];
      }
    }
    if (this == COLOURS_256) {
      // Figure 11: the top bit of each colour fills the bits that were not sent.
      pixel |= (pixel >> 15 & 1) * 0x1800 | (pixel >> 10 & 1) * 0x00E0 | (pixel >> 4 & 1) * 0x0007;
    }
    return pixel;
  }

  int word(int pixel, int index) {
    int word = 0;
    for (int i = index * wordBits; i < (index + 1) * wordBits; i++) {
      word = word << 1 | (places[i] < 0 ? 0 : pixel >> (15 - places[i]) & 1);
    }
    return word;
  }
}
