package dev.oledemu;

import dev.oledemu.PlainChip.Trait;
import java.util.ArrayList;
import java.util.List;

/**
 * Command lengths, the address pointer and RAM, one word at a time. It shares no code with the
 * product, so a slip in the product's decoder or write path cannot hide in both. It has no time,
 * and so no scan and no scrolling.
 */
final class PlainModel {
  /** A read whose value nothing defines. */
  static final int ANY = -1;

  private enum Mode {
    HORIZONTAL,
    VERTICAL,
    PAGE,
    SEG_PAGE
  }

  /** One half of the pointer, with its half of the window. */
  static final class Counter {
    int at;
    int start;
    int end;

    void window(int first, int last) {
      at = first;
      start = first;
      end = last;
    }

    /** Moves on, and tells whether that left the window's end. */
    boolean step(int size) {
      boolean carry = at == end;
      at = carry ? start : (at + 1) % size;
      return carry;
    }
  }

  /** By page and segment. */
  final int[][] ram;

  final Counter column = new Counter();
  final Counter page = new Counter();
  boolean locked;
  boolean modifying;

  private final PlainChip chip;
  private final int busBits;
  private final int[] parameterCounts;
  private final List<Integer> pending = new ArrayList<>();
  private final int[] pixelWords = new int[3];
  private Mode mode = Mode.PAGE;
  private PlainPixels format = PlainPixels.FORMAT_1;
  private boolean remap;
  private boolean swapColours;
  private boolean reading;
  private int wordsDone;
  private int savedColumn;
  private int savedPage;

  PlainModel(PlainChip chip, int busBits) {
    this.chip = chip;
    this.busBits = busBits;
    this.parameterCounts = chip.parameterCounts();
    this.ram = new int[chip.pages()][chip.columns()];
    reset();
  }

  void reset() {
    pending.clear();
    column.window(0, chip.columns() - 1);
    page.window(0, chip.pages() - 1);
    mode = Mode.PAGE;
    remap = false;
    locked = false;
    modifying = false;
    reading = false;
    wordsDone = 0;
    if (chip.has(Trait.COLOUR)) {
      remapAndDepth(0x40);
    }
  }

  void command(int value) {
    wordsDone = 0;
    pending.add(value);
    int opcode = pending.get(0);
    if (pending.size() <= parameterCounts[opcode]) {
      return;
    }
    int first = pending.size() > 1 ? pending.get(1) : 0;
    int second = pending.size() > 2 ? pending.get(2) : 0;
    pending.clear();
    if (opcode == 0xFD && chip.has(Trait.LOCK)) {
      locked = (first & 4) != 0;
    } else if (!locked && chip.has(Trait.COLOUR)) {
      colourCommand(opcode, first, second);
    } else if (!locked) {
      monochromeCommand(opcode, first, second);
    }
  }

  void write(int word) {
    if (locked) {
      return;
    }
    if (reading) {
      reading = false;
      wordsDone = 0;
    }
    if (!chip.has(Trait.COLOUR)) {
      store(word);
      advance();
      return;
    }
    pixelWords[wordsDone++] = word;
    if (wordsDone == format.words) {
      wordsDone = 0;
      store(ordered(format.pixel(pixelWords)));
      advance();
    }
  }

  int read() {
    if (locked) {
      return ANY;
    }
    if (!reading) {
      reading = true;
      wordsDone = 0;
      return ANY;
    }
    int value = load();
    if (chip.has(Trait.COLOUR)) {
      value = format.word(ordered(value), wordsDone);
      wordsDone = (wordsDone + 1) % format.words;
    }
    if (wordsDone == 0 && !modifying) {
      advance();
    }
    return value;
  }

  boolean inSegPages() {
    return mode == Mode.SEG_PAGE;
  }

  private void monochromeCommand(int opcode, int first, int second) {
    if (opcode < 0x10) {
      point(column.at & 0xF0 | opcode, page.at);
    } else if (opcode < (chip.has(Trait.SHORT_HIGH_NIBBLE) ? 0x18 : 0x20)) {
      point(((opcode & 0x0F) << 4 | column.at & 0x0F) % columnCount(), page.at);
    } else if (opcode >= 0x20 && opcode <= 0x22 && chip.has(Trait.WINDOW)) {
      windowCommand(opcode, first, second);
    } else if (opcode == 0xA0 || opcode == 0xA1) {
      remap = opcode == 0xA1;
    } else if (opcode >= 0xB0 && opcode <= 0xB7) {
      point(column.at, opcode - 0xB0);
    } else if (chip.has(Trait.READ_MODIFY_WRITE)) {
      readModifyWrite(opcode);
    }
  }

  private void windowCommand(int opcode, int first, int second) {
    if (opcode == 0x21) {
      columnWindow(first, second);
    } else if (opcode == 0x22) {
      pageWindow(first, second);
    } else if (chip.has(Trait.SEG_PAGES) && (first & 0x0B) == 0x09) {
      mode = Mode.SEG_PAGE;
    } else {
      mode = List.of(Mode.HORIZONTAL, Mode.VERTICAL, Mode.PAGE).get(first & 3);
    }
  }

  private void columnWindow(int first, int last) {
    int mask = inSegPages() ? 0x3F : chip.columnMask();
    column.window(first & mask, Math.min(last & mask, chip.columns() - 1));
    reading = false;
  }

  private void pageWindow(int first, int last) {
    page.window(first % pageCount(), last % pageCount());
    reading = false;
  }

  /** Setting the pointer calls for a new dummy read, as writing data does. */
  private void point(int newColumn, int newPage) {
    column.at = newColumn;
    page.at = newPage;
    reading = false;
  }

  private void readModifyWrite(int opcode) {
    if (opcode == 0xE0) {
      modifying = true;
      savedColumn = column.at;
      savedPage = page.at;
    } else if (opcode == 0xEE) {
      modifying = false;
      point(savedColumn, chip.has(Trait.RESTORES_PAGE) ? savedPage : page.at);
    }
  }

  private void colourCommand(int opcode, int first, int second) {
    switch (opcode) {
      case 0x15 -> columnWindow(first, second);
      case 0x75 -> pageWindow(first, second);
      case 0xA0 -> remapAndDepth(first);
      // The traffic draws on the first pixel only, and then clears it.
      case 0x25 -> ram[0][segment(0)] = 0;
      default -> {}
    }
  }

  private void remapAndDepth(int value) {
    mode = (value & 1) == 0 ? Mode.HORIZONTAL : Mode.VERTICAL;
    remap = (value & 2) != 0;
    swapColours = (value & 4) != 0;
    format =
        switch (busBits) {
          case 9 -> PlainPixels.NINE_BITS;
          case 16 -> PlainPixels.SIXTEEN_BITS;
          default ->
              List.of(PlainPixels.COLOURS_256, PlainPixels.FORMAT_1, PlainPixels.FORMAT_2)
                  .get(value >> 6);
        };
  }

  private int ordered(int pixel) {
    return swapColours ? (pixel & 0x1F) << 11 | pixel & 0x07E0 | pixel >> 11 : pixel;
  }

  private void advance() {
    Counter fast = mode == Mode.VERTICAL ? page : column;
    Counter slow = mode == Mode.VERTICAL ? column : page;
    if (step(fast) && mode != Mode.PAGE) {
      step(slow);
    }
  }

  private boolean step(Counter counter) {
    return counter.step(counter == column ? columnCount() : pageCount());
  }

  private int columnCount() {
    if (chip.has(Trait.DROPS_PAST_END)) {
      return 256;
    }
    return inSegPages() ? 64 : chip.columns();
  }

  private int pageCount() {
    return inSegPages() ? 16 : chip.pages();
  }

  private int segment(int address) {
    return remap ? chip.columns() - 1 - address : address;
  }

  private void store(int value) {
    if (inSegPages()) {
      int[] cells = ram[column.at / 8];
      int row = column.at % 8;
      for (int bit = 0; bit < 8; bit++) {
        int segment = segment(page.at * 8 + bit);
        cells[segment] = cells[segment] & ~(1 << row) | (value >> bit & 1) << row;
      }
    } else if (column.at < chip.columns()) {
      ram[page.at][segment(column.at)] = value;
    }
  }

  private int load() {
    if (!inSegPages()) {
      return column.at < chip.columns() ? ram[page.at][segment(column.at)] : ANY;
    }
    int value = 0;
    for (int bit = 0; bit < 8; bit++) {
      value |= (ram[column.at / 8][segment(page.at * 8 + bit)] >> column.at % 8 & 1) << bit;
    }
    return value;
  }
}
