package dev.oledemu;

import dev.oledemu.PlainChip.Trait;
import dev.oledemu.PlainMemory.Mode;
import dev.oledemu.model.Bus;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Command lengths, locks, the address pointer and RAM, one word at a time. It shares no code with
 * the product, so a slip in the product's decoder or write path cannot hide in both. It has no
 * time, and so no scan and no scrolling.
 */
final class PlainModel {
  /** A read whose value nothing defines. */
  static final int ANY = -1;

  /** The commands that wait for FD B1. */
  private static final Set<Integer> SET_UP = Set.of(0xA2, 0xB1, 0xB3, 0xBB, 0xBE, 0xC1);

  private enum Gate {
    SHUT,
    WRITE,
    READ
  }

  final PlainMemory memory;

  /** The bytes of a command that is not complete. */
  final List<Integer> pending = new ArrayList<>();

  /** The first parameter of each command that has been obeyed since the reset, by opcode. */
  final Map<Integer, Integer> obeyed = new HashMap<>();

  boolean locked;
  boolean setUpLocked;
  boolean regulatorOff;

  private final PlainChip chip;
  private final Bus bus;
  private final int[] parameterCounts;
  private Gate gate = Gate.SHUT;
  private int lastRead;
  private int savedColumn;
  private int savedPage;

  PlainModel(PlainChip chip, Bus bus) {
    this.chip = chip;
    this.bus = bus;
    this.parameterCounts = chip.parameterCounts();
    this.memory = new PlainMemory(chip);
    reset();
    lastRead = 0;
  }

  void reset() {
    pending.clear();
    obeyed.clear();
    memory.reset(chip.has(Trait.FUNCTION_SELECTION) ? 8 : bus.wordBits());
    locked = false;
    setUpLocked = chip.has(Trait.SET_UP_LOCK);
    regulatorOff = false;
    gate = Gate.SHUT;
    lastRead = ANY;
  }

  /** Takes a byte with D/C# low. */
  void command(int value) {
    memory.dropPartOfCell();
    if (chip.has(Trait.GATED)) {
      pending.clear();
      gate = Gate.SHUT;
      memory.endReading();
    }
    decode(value);
  }

  /** Takes a word with D/C# high. */
  void write(int word) {
    if (chip.has(Trait.GATED) && !pending.isEmpty()) {
      decode(word & 0xFF);
    } else if (isOpen(Gate.WRITE)) {
      memory.write(word);
    }
  }

  int read() {
    if (isOpen(Gate.READ)) {
      int word = memory.read();
      lastRead = word == ANY ? ANY : word & (1 << bus.wordBits()) - 1;
    } else if (!chip.has(Trait.GATED)) {
      return ANY;
    }
    return lastRead;
  }

  private boolean isOpen(Gate way) {
    return chip.has(Trait.GATED) ? gate == way : !locked;
  }

  private void decode(int value) {
    pending.add(value);
    int opcode = pending.get(0);
    if (pending.size() <= parameterCounts[opcode]) {
      return;
    }
    int first = pending.size() > 1 ? pending.get(1) : 0;
    int second = pending.size() > 2 ? pending.get(2) : 0;
    pending.clear();
    if (opcode == 0xFD && chip.has(Trait.LOCK)) {
      lock(first);
    } else if (!locked && !(setUpLocked && SET_UP.contains(opcode))) {
      obeyed.put(opcode, first);
      if (chip.addressesRows()) {
        rowCommand(opcode, first, second);
      } else {
        pageCommand(opcode, first, second);
      }
    }
  }

  private void lock(int value) {
    if (chip.has(Trait.SET_UP_LOCK) && (value == 0xB0 || value == 0xB1)) {
      setUpLocked = value == 0xB0;
    } else {
      locked = (value & 4) != 0;
    }
  }

  private void pageCommand(int opcode, int first, int second) {
    int column = memory.column.at;
    if (opcode < 0x10) {
      memory.point(column & 0xF0 | opcode, memory.page.at);
    } else if (opcode < (chip.has(Trait.SHORT_HIGH_NIBBLE) ? 0x18 : 0x20)) {
      memory.point(((opcode & 0x0F) << 4 | column & 0x0F) % memory.columnCount(), memory.page.at);
    } else if (opcode >= 0x20 && opcode <= 0x22) {
      addressingCommand(opcode, first, second);
    } else if (opcode == 0xA0 || opcode == 0xA1) {
      memory.remap = opcode == 0xA1;
    } else if (opcode >= 0xB0 && opcode < 0xB0 + chip.pages()) {
      memory.point(column, opcode - 0xB0);
    } else if (chip.has(Trait.READ_MODIFY_WRITE)) {
      readModifyWrite(opcode);
    }
  }

  private void addressingCommand(int opcode, int first, int second) {
    if (chip.has(Trait.TRANSPOSED) && opcode != 0x22) {
      memory.mode = opcode == 0x20 ? Mode.PAGE : Mode.COLUMN;
    } else if (chip.has(Trait.WINDOW)) {
      windowCommand(opcode, first, second);
    }
  }

  private void windowCommand(int opcode, int first, int second) {
    if (opcode == 0x21) {
      memory.columnWindow(first, second);
    } else if (opcode == 0x22) {
      memory.pageWindow(first, second);
    } else if (chip.has(Trait.SEG_PAGES) && (first & 0x0B) == 0x09) {
      memory.mode = Mode.SEG_PAGE;
    } else {
      memory.mode = List.of(Mode.HORIZONTAL, Mode.VERTICAL, Mode.PAGE).get(first & 3);
    }
  }

  private void readModifyWrite(int opcode) {
    if (opcode == 0xE0) {
      memory.modifying = true;
      savedColumn = memory.column.at;
      savedPage = memory.page.at;
    } else if (opcode == 0xEE) {
      memory.modifying = false;
      boolean pageSteps = memory.mode == Mode.COLUMN;
      memory.point(
          pageSteps ? memory.column.at : savedColumn,
          pageSteps || chip.has(Trait.RESTORES_PAGE) ? savedPage : memory.page.at);
    }
  }

  private void rowCommand(int opcode, int first, int second) {
    if (opcode == 0x15) {
      memory.columnWindow(first, second);
    } else if (opcode == 0x75) {
      memory.pageWindow(first, second);
    } else if (opcode == 0xA0) {
      memory.mode = chip.remapBits('V', first) == 0 ? Mode.HORIZONTAL : Mode.VERTICAL;
      memory.remap = chip.remapBits('S', first) == 1;
      memory.reverse = chip.remapBits('R', first) == 1;
      memory.depth = chip.remapBits('D', first);
    } else if (opcode == 0x5C || opcode == 0x5D) {
      gate = regulatorOff ? Gate.SHUT : opcode == 0x5C ? Gate.WRITE : Gate.READ;
    } else if (opcode == 0xAB && chip.has(Trait.FUNCTION_SELECTION)) {
      regulatorOff = (first & 1) == 0;
      memory.lines = bus.isParallel() ? List.of(8, 16, 8, 18).get(first >> 6) : 8;
    } else if (opcode == 0x25 && chip.has(Trait.DRAWS)) {
      // The traffic draws on the first pixel only, and then clears it.
      memory.ram[0][memory.place(0)] = 0;
    }
  }
}
