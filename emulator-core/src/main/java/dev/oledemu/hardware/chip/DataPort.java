package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;
import dev.oledemu.model.Bus;

/**
 * The path between the bus and RAM. It gathers words into cells, and applies the segment and colour
 * remaps, which is why those change only data that is written afterwards.
 */
public final class DataPort {
  private final Geometry geometry;
  private final Bus bus;
  private final Gddram ram;
  private final AddressPointer pointer;
  private final int lastColumn;

  private WordFormat format = WordFormat.MONOCHROME;
  private boolean segmentRemap;
  private boolean colourRemap;
  private boolean locked;

  /** Whether bus bytes are RAM's own bytes, so that they can be stored without conversion. */
  private boolean plain;

  private int gathered;
  private int wordsDone;
  private boolean primed;
  private int lastRead;

  DataPort(Geometry geometry, Bus bus, Gddram ram, AddressPointer pointer) {
    this.geometry = geometry;
    this.bus = bus;
    this.ram = ram;
    this.pointer = pointer;
    this.lastColumn = geometry.columns() - 1;
  }

  void configure(Registers registers) {
    format = WordFormat.select(geometry, bus, registers.get(Register.COLOUR_FORMAT));
    segmentRemap = registers.isSet(Register.SEGMENT_REMAP);
    colourRemap = registers.isSet(Register.COLOUR_REMAP);
    locked = registers.isSet(Register.COMMAND_LOCK);
    plain =
        (format == WordFormat.MONOCHROME || format == WordFormat.COLOUR_65K)
            && !colourRemap
            && !locked
            && pointer.mode() != AddressMode.SEG_PAGE;
  }

  public WordFormat format() {
    return format;
  }

  public boolean locked() {
    return locked;
  }

  /** The position in RAM of a column address. The mapping is its own inverse. */
  public int segmentOf(int column) {
    return segmentRemap ? lastColumn - column : column;
  }

  /** A colour as RAM holds it, or the reverse. */
  public int remapColour(int pixel) {
    return colourRemap ? Rgb565.swapped(pixel) : pixel;
  }

  /** Takes a word, and returns whether it completed a cell. */
  boolean write(int word) {
    if (locked) {
      return false;
    }
    if (primed) {
      restart();
    }
    if (pointer.isOffRam()) {
      pointer.advance();
      return false;
    }
    if (plain && format == WordFormat.MONOCHROME) {
      ram.setCell(pointer.page(), segmentOf(pointer.column()), word);
    } else if (!gather(word)) {
      return false;
    }
    pointer.advance();
    return true;
  }

  private boolean gather(int word) {
    gathered = wordsDone == 0 ? word : gathered << format.wordBits() | word;
    if (++wordsDone < format.words()) {
      return false;
    }
    wordsDone = 0;
    if (pointer.mode() == AddressMode.SEG_PAGE) {
      for (int bit = 0; bit < 8; bit++) {
        ram.setPixel(pointer.column(), segmentOf(pointer.page() * 8 + bit), word >> bit & 1);
      }
    } else {
      int cell = remapColour(format.toCell(gathered));
      ram.setCell(pointer.page(), segmentOf(pointer.column()), cell);
    }
    return true;
  }

  /** How many bytes {@link #writeRun} can take now. */
  int runLength() {
    return plain && wordsDone == 0 && !primed ? pointer.straightRun() * geometry.cellBytes() : 0;
  }

  /** Stores whole cells into adjacent columns. */
  void writeRun(byte[] source, int from, int length) {
    ram.store(pointer.page(), segmentOf(pointer.column()), segmentRemap, source, from, length);
    pointer.advance(geometry.colour() ? length / 2 : length);
  }

  /**
   * The first read after a move of the pointer is a dummy (datasheet), and so is the first after a
   * write (assumed). It returns the word last read, and does not move the pointer (assumed).
   */
  public int read() {
    if (locked) {
      return lastRead;
    }
    if (!primed) {
      primed = true;
      wordsDone = 0;
      return lastRead;
    }
    lastRead = peek();
    if (++wordsDone == format.words()) {
      wordsDone = 0;
      if (!pointer.inReadModifyWrite()) {
        pointer.advance();
      }
    }
    return lastRead;
  }

  /** The word that the next read will give. */
  public int peek() {
    if (locked || !primed) {
      return lastRead;
    }
    int wordsLeft = format.words() - wordsDone - 1;
    int bits = format.fromCell(remapColour(cellAtPointer()));
    return bits >> (wordsLeft * format.wordBits()) & ((1 << format.wordBits()) - 1);
  }

  /** Whether the next read gives RAM, as opposed to being the dummy read. */
  public boolean primed() {
    return primed;
  }

  private int cellAtPointer() {
    if (pointer.isOffRam()) {
      return 0;
    }
    if (pointer.mode() != AddressMode.SEG_PAGE) {
      return ram.cell(pointer.page(), segmentOf(pointer.column()));
    }
    int cell = 0;
    for (int bit = 0; bit < 8; bit++) {
      cell |= ram.pixel(pointer.column(), segmentOf(pointer.page() * 8 + bit)) << bit;
    }
    return cell;
  }

  /** A command drops the words of a pixel that is not complete (assumed). */
  void dropPartialCell() {
    wordsDone = 0;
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
  }
}
