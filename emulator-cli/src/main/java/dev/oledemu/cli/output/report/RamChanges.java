package dev.oledemu.cli.output.report;

import dev.oledemu.Ram;
import java.util.Arrays;

/** Finds what has changed in RAM since it last looked, and which words did it. */
final class RamChanges {
  private final Ram ram;
  private final int rowsPerPage;
  private final int[] cells;
  private final long[] origins;
  private final Numbers changes = new Numbers();
  private int lastCell;
  private long lastOrigin;

  RamChanges(Ram ram) {
    this.ram = ram;
    rowsPerPage = ram.rows() / ram.pages();
    cells = new int[ram.pages() * ram.segments()];
    origins = new long[cells.length * rowsPerPage];
    Arrays.fill(origins, Long.MIN_VALUE);
  }

  /**
   * Four numbers for each change: the cell, the mask of its rows that one word wrote, the cell's
   * value, and that word. Cell and word are steps from the change before, which deflate well.
   */
  long[] next(int firstPage, int lastPage) {
    for (int page = firstPage; page <= lastPage; page++) {
      for (int segment = 0; segment < ram.segments(); segment++) {
        compare(page, segment);
      }
    }
    return changes.drain();
  }

  private void compare(int page, int segment) {
    int cell = page * ram.segments() + segment;
    int value = ram.cell(page, segment);
    int first = cell * rowsPerPage;
    int changed = value == cells[cell] ? 0 : (1 << rowsPerPage) - 1;
    cells[cell] = value;
    for (int row = 0; row < rowsPerPage; row++) {
      long origin = ram.origin(page * rowsPerPage + row, segment);
      changed |= origin == origins[first + row] ? 0 : 1 << row;
      origins[first + row] = origin;
    }
    while (changed != 0) {
      long origin = origins[first + Integer.numberOfTrailingZeros(changed)];
      int mask = 0;
      for (int row = 0; row < rowsPerPage; row++) {
        mask |= origins[first + row] == origin ? 1 << row : 0;
      }
      changes.add(cell - lastCell, mask, value, origin - lastOrigin);
      lastCell = cell;
      lastOrigin = origin;
      changed &= ~mask;
    }
  }
}
