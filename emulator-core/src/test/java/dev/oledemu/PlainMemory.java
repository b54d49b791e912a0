package dev.oledemu;

import dev.oledemu.PlainChip.Trait;

/** The RAM of a {@link PlainModel}, with its pointer and remaps. Words cross it bit by bit. */
final class PlainMemory {
  enum Mode {
    HORIZONTAL,
    VERTICAL,
    PAGE,
    /** The page steps and wraps, and the column stays. */
    COLUMN,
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
  Mode mode = Mode.PAGE;
  boolean remap;
  boolean reverse;
  boolean modifying;
  int depth;
  int lines;

  private final PlainChip chip;
  private boolean reading;
  private long gathered;
  private int bitsDone;

  PlainMemory(PlainChip chip) {
    this.chip = chip;
    this.ram = new int[chip.pages()][chip.columns() * chip.cellWidth()];
  }

  void reset(int dataLines) {
    column.window(0, chip.columns() - 1);
    page.window(0, chip.pages() - 1);
    mode = chip.addressesRows() ? Mode.HORIZONTAL : Mode.PAGE;
    remap = false;
    reverse = false;
    modifying = false;
    depth = 1;
    lines = dataLines;
    reading = false;
    bitsDone = 0;
  }

  void dropPartOfCell() {
    bitsDone = 0;
  }

  /** Makes the next read a dummy. */
  void endReading() {
    reading = false;
  }

  /** Setting the pointer calls for a new dummy read, as writing data does. */
  void point(int newColumn, int newPage) {
    column.at = newColumn;
    page.at = newPage;
    reading = false;
  }

  void columnWindow(int first, int last) {
    int mask = inSegPages() ? 0x3F : chip.columnMask();
    column.window(first & mask, Math.min(last & mask, chip.columns() - 1));
    reading = false;
  }

  void pageWindow(int first, int last) {
    page.window(first % pageCount(), last % pageCount());
    reading = false;
  }

  void write(int word) {
    if (reading) {
      reading = false;
      bitsDone = 0;
    }
    PlainPixels format = chip.pixels(lines, depth);
    for (int bit = lines - 1; bit >= 0; bit--) {
      gathered = gathered << 1 | word >> bit & 1;
      if (++bitsDone == format.bits) {
        bitsDone = 0;
        store(ordered(format.cell(gathered)));
        advance();
      }
    }
  }

  int read() {
    if (!reading) {
      reading = true;
      bitsDone = 0;
      return PlainModel.ANY;
    }
    PlainPixels format = chip.pixels(lines, depth);
    boolean defined = column.at < chip.columns();
    int word = 0;
    for (int bit = 0; bit < lines; bit++) {
      if (bitsDone == 0) {
        gathered = defined ? format.sent(ordered(load())) : 0;
      }
      word = word << 1 | (int) (gathered >> (format.bits - ++bitsDone) & 1);
      bitsDone %= format.bits;
      if (bitsDone == 0 && !modifying) {
        advance();
      }
    }
    return defined ? word : PlainModel.ANY;
  }

  boolean inSegPages() {
    return mode == Mode.SEG_PAGE;
  }

  int columnCount() {
    if (chip.has(Trait.DROPS_PAST_END)) {
      return 256;
    }
    return inSegPages() ? 64 : chip.columns();
  }

  /** Where a column address is among the cells of a page. */
  int place(int address) {
    return remap && !chip.has(Trait.TRANSPOSED) ? chip.columns() - 1 - address : address;
  }

  private int pageCount() {
    return inSegPages() ? 16 : chip.pages();
  }

  private void advance() {
    boolean down = mode == Mode.VERTICAL || mode == Mode.COLUMN;
    if (step(down ? page : column) && mode != Mode.PAGE && mode != Mode.COLUMN) {
      step(down ? column : page);
    }
  }

  private boolean step(Counter counter) {
    return counter.step(counter == column ? columnCount() : pageCount());
  }

  private int ordered(int cell) {
    boolean mirrored = remap && chip.has(Trait.MIRRORS_CELLS);
    return reverse != mirrored ? chip.pixels().reversed(cell) : cell;
  }

  private int[] pointedPage() {
    return ram[remap && chip.has(Trait.TRANSPOSED) ? chip.pages() - 1 - page.at : page.at];
  }

  private void store(int cell) {
    int width = chip.cellWidth();
    if (inSegPages()) {
      int[] cells = ram[column.at / 8];
      int row = column.at % 8;
      for (int bit = 0; bit < 8; bit++) {
        int segment = place(page.at * 8 + bit);
        cells[segment] = cells[segment] & ~(1 << row) | (cell >> bit & 1) << row;
      }
    } else if (column.at < chip.columns()) {
      for (int i = 0; i < width; i++) {
        pointedPage()[place(column.at) * width + i] = width == 1 ? cell : cell >> 4 * i & 0xF;
      }
    }
  }

  private int load() {
    int cell = 0;
    if (inSegPages()) {
      for (int bit = 0; bit < 8; bit++) {
        cell |= (ram[column.at / 8][place(page.at * 8 + bit)] >> column.at % 8 & 1) << bit;
      }
    } else {
      for (int i = 0; i < chip.cellWidth(); i++) {
        cell |= pointedPage()[place(column.at) * chip.cellWidth() + i] << 4 * i;
      }
    }
    return cell;
  }
}
