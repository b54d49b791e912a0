package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.CONTENT_BLANK;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.CONTENT_LEFT;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_START;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMNS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Chip;
import java.util.List;

/** The {@link ClockedModel}'s scrolling: one frame at a time, and one segment at a time. */
final class ClockedScroll {
  /** What a step moves sideways: some pages, within some columns, by so many segments. */
  private record Move(
      int firstPage, int lastPage, int firstColumn, int lastColumn, boolean left, int distance) {}

  private final Controller still;
  private final Chip chip;
  private final Geometry geometry;
  private final Registers registers;

  /** The SSD1351's last 96h. */
  private List<Integer> setUp = List.of();

  private int framesSinceStep;
  private int scrolledRows;
  private boolean contentPending;

  ClockedScroll(Controller still) {
    this.still = still;
    this.chip = still.spec().chip();
    this.geometry = still.spec().geometry();
    this.registers = still.registers();
    reset();
  }

  void reset() {
    setUp = List.of(0x96, 0, 0, 0, 0, 0);
    framesSinceStep = 0;
    scrolledRows = 0;
    contentPending = false;
  }

  /** Hears a command that the chip has obeyed. */
  void obey(List<Integer> bytes) {
    if (bytes.get(0) == 0x96) {
      setUp = bytes;
    }
    contentPending |= still.scroller().contentStepPending();
    still.scroller().reset();
    if (!registers.isSet(SCROLL_ACTIVE)) {
      framesSinceStep = 0;
      scrolledRows = 0;
    }
  }

  /** The RAM row that vertical scrolling puts in a row's place. */
  int scrolled(int row) {
    int top = registers.get(FIXED_ROWS);
    int rows = registers.get(SCROLL_AREA_ROWS);
    return row >= top && row < top + rows ? top + (row - top + scrolledRows) % rows : row;
  }

  void endFrame() {
    contentStep();
    if (!registers.isSet(SCROLL_ACTIVE) || ++framesSinceStep < interval()) {
      return;
    }
    framesSinceStep = 0;
    shift(move(), false);
    if (registers.isSet(SCROLL_AREA_ROWS)) {
      scrolledRows = (scrolledRows + registers.get(SCROLL_ROWS)) % registers.get(SCROLL_AREA_ROWS);
    }
  }

  void contentStep() {
    shift(
        new Move(
            registers.get(CONTENT_PAGE_START),
            registers.get(CONTENT_PAGE_END),
            registers.get(CONTENT_COLUMN_START),
            registers.get(CONTENT_COLUMN_END),
            registers.isSet(CONTENT_LEFT),
            contentPending ? 1 : 0),
        registers.isSet(CONTENT_BLANK));
    contentPending = false;
  }

  private int interval() {
    List<Integer> intervals =
        switch (chip) {
          case SSD1327 -> List.of(6, 32, 64, 256, 3, 4, 5, 2);
          case SSD1351 -> List.of(1, 6, 32, 64);
          default -> still.spec().scrollIntervals();
        };
    return intervals.get(registers.get(SCROLL_INTERVAL));
  }

  private Move move() {
    if (chip == Chip.SSD1351) {
      int direction = setUp.get(1);
      int first = setUp.get(2) & 0x7F;
      int last = Math.min(first + setUp.get(3), 128) - 1;
      return new Move(first, last, 0, 127, direction >= 0x40, direction == 0 ? 0 : 1);
    }
    return new Move(
        registers.get(SCROLL_PAGE_START),
        registers.get(SCROLL_PAGE_END),
        registers.get(SCROLL_COLUMN_START),
        registers.get(SCROLL_COLUMN_END),
        registers.isSet(SCROLL_LEFT),
        registers.get(SCROLL_COLUMNS));
  }

  private void shift(Move move, boolean blank) {
    int width = geometry.segments() / geometry.columns();
    int first = move.firstColumn() * width;
    int last = Math.min((move.lastColumn() + 1) * width, geometry.segments()) - 1;
    for (int step = 0; step < move.distance() && first <= last; step++) {
      for (int page = move.firstPage(); page <= move.lastPage(); page++) {
        for (int part = 0; part < geometry.segmentBytes(); part++) {
          shiftOnce(page * geometry.pageBytes() + part, first, last, move.left(), blank);
        }
      }
    }
  }

  /** Moves one of the bytes of each segment, in the page that starts at an offset. */
  private void shiftOnce(int offset, int first, int last, boolean left, boolean blank) {
    byte[] ram = still.ram().bytes();
    byte carried = blank ? 0 : ram[offset + place(left ? first : last)];
    for (int i = 0; i <= last - first; i++) {
      int at = offset + place(left ? last - i : first + i);
      byte displaced = ram[at];
      ram[at] = carried;
      carried = displaced;
    }
  }

  /** The SSD1351 scrolls along its pins, and the others along their addresses. */
  private int place(int address) {
    boolean turned = registers.isSet(SEGMENT_REMAP) && chip != Chip.SSD1351;
    return (turned ? geometry.segments() - 1 - address : address) * geometry.segmentBytes();
  }
}
