package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;
import dev.oledemu.model.Bus;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The path between the bus and RAM. It gathers words into cells, and applies the segment, nibble
 * and colour remaps, which is why those change only data that is written afterwards.
 */
public final class DataPort {
  /** The data lines that each value of {@link Register#BUS_WIDTH} selects. */
  private static final List<Integer> BUS_WIDTHS = List.of(8, 16, 8, 18);

  private final Geometry geometry;
  private final Bus bus;
  private final Gddram ram;
  private final AddressPointer pointer;
  private final boolean remapReversesCell;
  private final boolean choosesWidth;

  /** Whether RAM is reached only after a command for that. */
  private final boolean isGated;

  private WordFormat format = WordFormat.MONOCHROME;
  private int lines;
  private boolean reversesColumns;
  private boolean reversesPages;
  private boolean reversesCell;
  private boolean locked;

  /** Whether bytes can be stored in runs, and whether they are then RAM's own bytes. */
  private boolean takesRuns;

  private boolean plain;

  /** What other bytes become. It is made when a run needs it. */
  private @Nullable CellTable table;

  private boolean writable;
  private boolean readable;
  private int gathered;
  private int wordsDone;
  private boolean primed;
  private int lastRead;

  DataPort(ChipSpec spec, Bus bus, Gddram ram, AddressPointer pointer) {
    this.geometry = spec.geometry();
    this.bus = bus;
    this.ram = ram;
    this.pointer = pointer;
    remapReversesCell = spec.has(Quirk.REMAP_REVERSES_CELL);
    choosesWidth = bus.isParallel() && spec.has(Register.BUS_WIDTH);
    isGated = spec.has(Quirk.PARAMETERS_AS_DATA);
    endAccess();
  }

  void configure(Registers registers) {
    boolean remap = registers.isSet(Register.SEGMENT_REMAP);
    boolean reversed =
        (registers.isSet(Register.COLOUR_REMAP) || registers.isSet(Register.NIBBLE_REMAP))
            != (remap && remapReversesCell);
    lines = choosesWidth ? BUS_WIDTHS.get(registers.get(Register.BUS_WIDTH)) : bus.wordBits();
    WordFormat selected = formatAt(registers.get(Register.COLOUR_FORMAT));
    boolean falling = remap && !geometry.transposed();
    table =
        selected == format && reversed == reversesCell && falling == reversesColumns ? table : null;
    format = selected;
    reversesCell = reversed;
    reversesColumns = falling;
    reversesPages = remap && geometry.transposed();
    locked = registers.isSet(Register.COMMAND_LOCK);
    takesRuns = format.isBytes() && !locked && pointer.mode() != AddressMode.SEG_PAGE;
    plain = (format == WordFormat.MONOCHROME || format == WordFormat.COLOUR_65K) && !reversesCell;
  }

  public WordFormat format() {
    return format;
  }

  /** The value of the colour format register at which a cell has so many words, or -1. */
  public int depthWith(long words) {
    return IntStream.of(1, 0, 2)
        .filter(depth -> formatAt(depth).words() == words)
        .findFirst()
        .orElse(-1);
  }

  private WordFormat formatAt(int depth) {
    return WordFormat.select(geometry.format(), lines, depth);
  }

  /** How many data lines the chip looks at. */
  public int lines() {
    return lines;
  }

  public boolean locked() {
    return locked;
  }

  /** Whether data would now go to RAM, as far as no lock bars it. */
  public boolean isWritable() {
    return writable;
  }

  /** The position in its page of a column address's cell. The mapping is its own inverse. */
  public int placeOf(int column) {
    return reversesColumns ? geometry.columns() - 1 - column : column;
  }

  /** The lowest segment of a column address. */
  public int segmentOf(int column) {
    return placeOf(column) * geometry.segmentsPerColumn();
  }

  /** The page of RAM that a page address stands for. The mapping is its own inverse. */
  public int pageOf(int page) {
    return reversesPages ? geometry.pages() - 1 - page : page;
  }

  /**
   * Which pixel of its cell one of RAM is, counted from the low bits of the words that write it.
   */
  public int placeInCell(int row, int segment) {
    int last = geometry.rowsPerPage() * geometry.segmentsPerColumn() - 1;
    int place = (geometry.monochrome() ? row : segment) & last;
    return reversesCell ? last - place : place;
  }

  /** A cell as RAM holds it, or the reverse. */
  int remapped(int cell) {
    return reversesCell ? geometry.format().reversed(cell) : cell;
  }

  /** The bytes of the usual format that would write what an address holds now, as one number. */
  public int usualWordsAt(int page, int column) {
    return WordFormat.select(geometry.format(), Byte.SIZE, 1).fromCell(cellAt(page, column));
  }

  private int cellAt(int page, int column) {
    return remapped(ram.cell(pageOf(page), placeOf(column)));
  }

  /** Takes a word, and returns whether it completed a cell. */
  boolean write(int word) {
    if (locked) {
      return false;
    }
    if (primed) {
      restart();
    }
    boolean completed = format == WordFormat.PAIRED_262K && take(word >> Byte.SIZE);
    return take(word) || completed;
  }

  private boolean take(int word) {
    if (pointer.isOffRam()) {
      pointer.advance();
      return false;
    }
    int bits = word & ((1 << format.wordBits()) - 1);
    gathered = wordsDone == 0 ? bits : gathered << format.wordBits() | bits;
    if (++wordsDone < format.words()) {
      return false;
    }
    wordsDone = 0;
    if (pointer.mode() == AddressMode.SEG_PAGE) {
      for (int bit = 0; bit < 8; bit++) {
        ram.setPixel(pointer.column(), placeOf(pointer.page() * 8 + bit), word >> bit & 1);
      }
    } else {
      int cell = remapped(format.toCell(gathered));
      ram.setCell(pageOf(pointer.page()), placeOf(pointer.column()), cell);
    }
    pointer.advance();
    return true;
  }

  /** How many bytes {@link #writeRun} can take now. */
  int runLength() {
    return takesRuns && writable && wordsDone == 0 && !primed
        ? pointer.straightRun() * format.words()
        : 0;
  }

  /** How many whole cells so many bytes are. Most formats spare the division. */
  int cellsIn(int bytes) {
    return format.words() == 3 ? bytes / 3 : bytes >> (format.words() - 1);
  }

  /** Stores whole cells into adjacent columns. */
  void writeRun(byte[] source, int from, int length) {
    int cells = cellsIn(length);
    int page = pageOf(pointer.page());
    int place = placeOf(pointer.column());
    ram.store(page, place, reversesColumns, cells, source, from, plain ? null : table());
    pointer.advance(cells);
  }

  private CellTable table() {
    if (table == null) {
      table =
          new CellTable(
              format.words(),
              ram.cellSize(),
              reversesColumns,
              bits -> remapped(format.toCell(bits)));
    }
    return table;
  }

  /**
   * The first read after a move of the pointer is a dummy (datasheet), and so is the first after a
   * write (assumed). It returns the word last read, and does not move the pointer (assumed).
   */
  public int read() {
    if (locked || !readable) {
      return lastRead;
    }
    if (!primed) {
      primed = true;
      wordsDone = 0;
      return lastRead;
    }
    lastRead = wired(format == WordFormat.PAIRED_262K ? give() << Byte.SIZE | give() : give());
    return lastRead;
  }

  private int give() {
    int word = wordAtPointer();
    if (++wordsDone == format.words()) {
      wordsDone = 0;
      if (!pointer.inReadModifyWrite()) {
        pointer.advance();
      }
    }
    return word;
  }

  /** The word that the next read will give. */
  public int peek() {
    if (locked || !readable || !primed) {
      return lastRead;
    }
    if (format != WordFormat.PAIRED_262K) {
      return wired(wordAtPointer());
    }
    // The word can reach into the next cell.
    int done = wordsDone;
    int column = pointer.column();
    int page = pointer.page();
    int word = give() << Byte.SIZE | give();
    wordsDone = done;
    pointer.moveTo(column, page);
    return wired(word);
  }

  /** What the host gets of a word, when the chip is set to more lines than the bus has. */
  private int wired(int word) {
    return word & ((1 << bus.wordBits()) - 1);
  }

  /** Whether the next read gives RAM, as opposed to being the dummy read. */
  public boolean primed() {
    return primed;
  }

  private int wordAtPointer() {
    if (pointer.isOffRam()) {
      return 0;
    }
    if (pointer.mode() != AddressMode.SEG_PAGE) {
      int wordsLeft = format.words() - wordsDone - 1;
      int bits = format.fromCell(cellAt(pointer.page(), pointer.column()));
      return bits >> (wordsLeft * format.wordBits()) & ((1 << format.wordBits()) - 1);
    }
    int cell = 0;
    for (int bit = 0; bit < 8; bit++) {
      cell |= ram.pixel(pointer.column(), placeOf(pointer.page() * 8 + bit)) << bit;
    }
    return cell;
  }

  /** A command drops the words of a cell that is not complete (assumed), and shuts a gated RAM. */
  void endAccess() {
    wordsDone = 0;
    writable = !isGated;
    readable = !isGated;
    primed &= readable;
  }

  void beginAccess(boolean writes) {
    writable = writes;
    readable = !writes;
  }

  void restart() {
    wordsDone = 0;
    primed = false;
  }

  void persist(State state) {
    gathered = state.of(gathered);
    wordsDone = state.of(wordsDone);
    primed = state.of(primed);
    lastRead = state.of(lastRead);
    if (isGated) {
      writable = state.of(writable);
      readable = state.of(readable);
    }
  }
}
