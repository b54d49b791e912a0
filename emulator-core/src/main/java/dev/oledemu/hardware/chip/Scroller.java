package dev.oledemu.hardware.chip;

import static dev.oledemu.hardware.spec.Register.CONTENT_BLANK;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.CONTENT_LEFT;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_START;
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
import static dev.oledemu.hardware.spec.Register.SCROLL_ROW_COUNT;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;

import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;

/**
 * Continuous and content scrolling. Sideways motion rotates RAM itself, with "right" towards higher
 * column addresses (drivers); vertical motion only offsets the scan (assumed).
 */
public final class Scroller {
  private final ChipSpec spec;
  private final Registers registers;
  private final Gddram ram;
  private final DataPort port;

  private long framesSinceStep;
  private int rowOffset;
  private boolean contentStepPending;

  Scroller(ChipSpec spec, Registers registers, Gddram ram, DataPort port) {
    this.spec = spec;
    this.registers = registers;
    this.ram = ram;
    this.port = port;
  }

  /** How far the scroll area has moved up. */
  public int rowOffset() {
    return rowOffset;
  }

  public boolean contentStepPending() {
    return contentStepPending;
  }

  public int framesPerStep() {
    return spec.scrollIntervals().get(registers.get(SCROLL_INTERVAL));
  }

  void countRowsAsPages() {
    int end = registers.get(SCROLL_PAGE_START) + registers.get(SCROLL_ROW_COUNT);
    registers.set(SCROLL_PAGE_END, Math.min(end, spec.geometry().rows()) - 1);
  }

  void stepByOneColumn() {
    countRowsAsPages();
    registers.set(
        SCROLL_COLUMNS, registers.isSet(SCROLL_LEFT) || registers.isSet(SCROLL_COLUMNS) ? 1 : 0);
  }

  void stop() {
    framesSinceStep = 0;
    rowOffset = 0;
  }

  void reset() {
    stop();
    contentStepPending = false;
  }

  /** A second request before the frame ends replaces the first (assumed). */
  void requestContentStep() {
    contentStepPending = true;
  }

  void makePendingContentStep() {
    if (!contentStepPending) {
      return;
    }
    contentStepPending = false;
    boolean left = registers.isSet(CONTENT_LEFT);
    int first = registers.get(CONTENT_COLUMN_START);
    int last = Math.min(registers.get(CONTENT_COLUMN_END), lastColumn());
    if (first > last) {
      return;
    }
    int lastPage = registers.get(CONTENT_PAGE_END);
    for (int page = registers.get(CONTENT_PAGE_START); page <= lastPage; page++) {
      rotate(page, first, last, left ? -1 : 1);
      if (registers.isSet(CONTENT_BLANK)) {
        ram.setCell(page, port.placeOf(left ? last : first), 0);
      }
    }
  }

  void framesEnded(long count) {
    makePendingContentStep();
    if (registers.isSet(SCROLL_ACTIVE)) {
      // A shorter interval that is set in mid-scroll makes the next step due, and no more.
      long frames = Math.min(framesSinceStep, framesPerStep() - 1) + count;
      framesSinceStep = frames % framesPerStep();
      if (frames >= framesPerStep()) {
        step(frames / framesPerStep());
      }
    }
  }

  private void step(long steps) {
    int first = registers.get(SCROLL_COLUMN_START);
    int last = Math.min(registers.get(SCROLL_COLUMN_END), lastColumn());
    long columns = steps * registers.get(SCROLL_COLUMNS);
    int lastPage = first <= last ? registers.get(SCROLL_PAGE_END) : -1;
    for (int page = registers.get(SCROLL_PAGE_START); page <= lastPage; page++) {
      rotate(page, first, last, registers.isSet(SCROLL_LEFT) ? -columns : columns);
    }
    int areaRows = registers.get(SCROLL_AREA_ROWS);
    if (areaRows > 0) {
      rowOffset = (int) ((rowOffset + steps * registers.get(SCROLL_ROWS)) % areaRows);
    }
  }

  /** A window that ends past RAM ends there (assumed). */
  private int lastColumn() {
    return spec.geometry().columns() - 1;
  }

  private void rotate(int page, int firstColumn, int lastColumn, long segmentsRight) {
    int count = (lastColumn - firstColumn + 1) * spec.geometry().segmentsPerColumn();
    int firstSegment = Math.min(port.segmentOf(firstColumn), port.segmentOf(lastColumn));
    boolean turned = registers.isSet(SEGMENT_REMAP) && !spec.has(Quirk.SCROLLS_ALONG_PINS);
    long segmentsUp = turned ? -segmentsRight : segmentsRight;
    ram.rotate(page, firstSegment, count, Math.floorMod(segmentsUp, count));
  }

  void persist(State state) {
    framesSinceStep = state.of(framesSinceStep);
    rowOffset = state.of(rowOffset);
    contentStepPending = state.of(contentStepPending);
  }
}
