package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.hardware.state.State;

/**
 * The column and page counters, and the window that they move in.
 *
 * <p>In SEG-page mode the "column" counts RAM rows and the "page" counts groups of eight columns.
 */
public final class AddressPointer {
  private final Geometry geometry;
  private final boolean hasDeadColumns;

  private AddressMode mode = AddressMode.PAGE;
  private int columns;
  private int pageMask;
  private int columnStart;
  private int columnEnd;
  private int pageStart;
  private int pageEnd;

  private int column;
  private int page;
  private boolean readModifyWrite;
  private int returnColumn;
  private int returnPage;

  AddressPointer(ChipSpec spec) {
    geometry = spec.geometry();
    hasDeadColumns = spec.has(Quirk.DEAD_COLUMNS);
  }

  /** A window that ends past the last column ends there (assumed). */
  void configure(AddressMode mode, Registers registers) {
    this.mode = mode;
    boolean transposed = mode == AddressMode.SEG_PAGE;
    columns = transposed ? geometry.rows() : geometry.columns();
    pageMask = (transposed ? geometry.columns() / 8 : geometry.pages()) - 1;
    columnStart = registers.get(Register.COLUMN_START) & counterMask(columns);
    int end = registers.get(Register.COLUMN_END);
    columnEnd = Math.min(transposed ? end & counterMask(columns) : end, columns - 1);
    pageStart = registers.get(Register.PAGE_START) & pageMask;
    pageEnd = registers.get(Register.PAGE_END) & pageMask;
  }

  public AddressMode mode() {
    return mode;
  }

  /** A pointer past the last column wraps to 0 (reported). */
  public int column() {
    return column < columns ? column : 0;
  }

  /** Whether the counter is past the last column, on a chip where it does not wrap at once. */
  boolean isOffRam() {
    return column >= columns && hasDeadColumns;
  }

  /** The column as a user should hear of it, even if RAM has none of that number. */
  public int columnCounter() {
    return isOffRam() ? column : column();
  }

  public int page() {
    return page & pageMask;
  }

  public int columnStart() {
    return columnStart;
  }

  public int columnEnd() {
    return columnEnd;
  }

  public int pageStart() {
    return pageStart;
  }

  public int pageEnd() {
    return pageEnd;
  }

  /** The columns that the pointer passes, which wrap round RAM if the end is below the start. */
  public int windowColumns() {
    return Math.floorMod(columnEnd - columnStart, columns) + 1;
  }

  public int windowPages() {
    return ((pageEnd - pageStart) & pageMask) + 1;
  }

  public boolean inReadModifyWrite() {
    return readModifyWrite;
  }

  void moveToColumnLow(int nibble) {
    column = (column & 0xF0) | nibble;
  }

  void moveToColumnHigh(int nibble) {
    column = (nibble << 4 | (column & 0x0F)) & counterMask(geometry.columns());
  }

  void moveToColumnStart() {
    column = columnStart;
  }

  void moveToPage(int page) {
    this.page = page;
  }

  void moveTo(int column, int page) {
    this.column = column;
    this.page = page;
  }

  void enterReadModifyWrite() {
    readModifyWrite = true;
    returnColumn = column;
    returnPage = page;
  }

  void exitReadModifyWrite(boolean withPage) {
    if (readModifyWrite) {
      readModifyWrite = false;
      column = withPage || mode != AddressMode.COLUMN ? returnColumn : column;
      page = withPage || mode == AddressMode.COLUMN ? returnPage : page;
    }
  }

  void advance() {
    if (isOffRam()) {
      column = (column + 1) & counterMask(columns);
    } else if (stepsDown()) {
      if (nextPage() && mode == AddressMode.VERTICAL) {
        nextColumn();
      }
    } else if (nextColumn() && mode != AddressMode.PAGE) {
      nextPage();
    }
  }

  private boolean stepsDown() {
    return mode == AddressMode.VERTICAL || mode == AddressMode.COLUMN;
  }

  /** How many accesses from here go to adjacent columns of one page. */
  int straightRun() {
    if (stepsDown() || isOffRam()) {
      return 1;
    }
    return (column() <= columnEnd ? columnEnd + 1 : columns) - column();
  }

  /** Advances by at least 1 and at most {@link #straightRun}. */
  void advance(int cells) {
    column = column() + cells - 1;
    advance();
  }

  void reset() {
    column = 0;
    page = 0;
    readModifyWrite = false;
  }

  /** Returns whether the counter went round from the window's end to its start. */
  private boolean nextColumn() {
    int from = column();
    if (from == columnEnd) {
      column = columnStart;
      return true;
    }
    column = from + 1 == columns ? 0 : from + 1;
    return false;
  }

  private boolean nextPage() {
    boolean atEnd = page() == pageEnd;
    page = atEnd ? pageStart : (page + 1) & pageMask;
    return atEnd;
  }

  /** The bits of the narrowest counter that reaches every one of {@code count} positions. */
  private static int counterMask(int count) {
    return -1 >>> Integer.numberOfLeadingZeros(count - 1);
  }

  void persist(State state) {
    column = state.of(column);
    page = state.of(page);
    readModifyWrite = state.of(readModifyWrite);
    returnColumn = state.of(returnColumn);
    returnPage = state.of(returnPage);
  }
}
