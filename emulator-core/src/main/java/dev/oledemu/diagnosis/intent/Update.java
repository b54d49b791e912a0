package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.hardware.chip.AddressPointer;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DataRun;
import dev.oledemu.hardware.chip.WordFormat;
import dev.oledemu.hardware.spec.AddressMode;

/** Some addressing, and the data that follows it. {@link Updates} fills and reuses these. */
public final class Update {
  /** Why an update ended. */
  public enum End {
    /** The driver went on to something else. */
    FINISHED,
    /** A read, a set-up or a reset cut in, as when the host restarts. */
    RESTARTED,
    /** More data follows after a pause, as from a terminal or a busy host. */
    PAUSED,
    /** The input stops while the data may have been going on. */
    CUT_OFF
  }

  Addressing addressing = new Addressing();
  long addressedFrom;
  long wordsBefore;
  long firstWord;
  long endWord;
  long firstTransfer;
  long lastTransfer;
  long startNs;
  long endNs;
  long place;
  AddressMode mode = AddressMode.PAGE;
  int left;
  int right;
  int top;
  int bottom;
  int width;
  int pages;
  int column;
  int aimedColumn;
  int page;
  int cellWords;
  long words;
  long cells;
  long tears;
  boolean changesRam;

  /** Whether no word is a part of two cells. */
  boolean hasWholeCells;

  /** Where the data went on after the last command in its midst. */
  long resumedAt;

  // What its classification adds.
  Shape shape = Shape.ANY_LENGTH;
  End end = End.FINISHED;
  long pictureCells;
  long spill;
  long addressedWords;
  boolean forWholeGlass;
  boolean aboutAPage;
  boolean fill;
  boolean blank;

  public Shape shape() {
    return shape;
  }

  public End end() {
    return end;
  }

  public Addressing addressing() {
    return addressing;
  }

  /** The number of the first word after the update before. */
  public long addressedFrom() {
    return addressedFrom;
  }

  /** The number of its first data word. */
  public long firstWord() {
    return firstWord;
  }

  /** The number of the word after its data. */
  public long endWord() {
    return endWord;
  }

  /** The number of the data word at an offset, or of the word after the data. */
  public long wordAt(long offset) {
    return offset < resumedAt ? firstWord + offset : endWord - (words - offset);
  }

  /** The number of the I2C transfer that it starts in. */
  public long firstTransfer() {
    return firstTransfer;
  }

  public long startNs() {
    return startNs;
  }

  public long startPlace() {
    return place;
  }

  public long endNs() {
    return endNs;
  }

  public AddressMode mode() {
    return mode;
  }

  /** The window. Its ends can be in the wrong order; {@link #width} allows for that. */
  public Area window() {
    return new Area(left, right, top, bottom);
  }

  /** The columns that the pointer passes before it wraps. */
  public int width() {
    return width;
  }

  public int pages() {
    return pages;
  }

  public int windowCells() {
    return width * pages;
  }

  /** The pointer's column at the first word. */
  public int column() {
    return column;
  }

  public int page() {
    return page;
  }

  /** The column that its commands name, which RAM may not have; or -1 if they name none. */
  public int aimedColumn() {
    return aimedColumn;
  }

  public boolean startsAtCorner() {
    return column == left && page == top;
  }

  /** How many words make a cell: one for eight monochrome pixels, or up to three for a colour. */
  public int cellWords() {
    return cellWords;
  }

  public long words() {
    return words;
  }

  public long cells() {
    return cells;
  }

  /** The words of a whole picture in its window. */
  public long pictureWords() {
    return pictureCells * cellWords;
  }

  /** Whether that picture is the size of the glass. */
  public boolean isForWholeGlass() {
    return forWholeGlass;
  }

  /** Whether it is aimed at a page, by page and column commands or by the addressing mode. */
  public boolean isByPage() {
    return addressing.byCursor() || mode == AddressMode.PAGE || mode == AddressMode.COLUMN;
  }

  /** Whether it is a {@link Shape#PAGE}, or one with the margins of RAM beside the glass. */
  public boolean isAboutAPage() {
    return aboutAPage;
  }

  /**
   * The words that its addressing calls for: a page of the glass at a cursor, or else a picture.
   */
  public long addressedWords() {
    return addressedWords;
  }

  /** Whether it is one or more whole pictures. */
  public boolean isWhole() {
    return words % pictureWords() == 0;
  }

  /** How many more words would complete its last picture. */
  public long lacking() {
    return pictureWords() - words % pictureWords();
  }

  /** Whether a pause ended it just before its picture was complete. */
  public boolean pausedNearItsEnd() {
    return shape == Shape.UNFINISHED && end == End.PAUSED && Shapes.lacksLittle(this);
  }

  /** How many cells wrap from the last column to the first, where the data is for one page. */
  public long spill() {
    return spill;
  }

  /** Whether it is so much longer than its window is wide that it is meant for further pages. */
  public boolean isForSeveralPages() {
    return cells > width + Shapes.SMALL_SPILL;
  }

  /** How often the scan passed through it, and showed a part of it a frame early. */
  public long tears() {
    return tears;
  }

  public boolean changesRam() {
    return changesRam;
  }

  /** Whether all its cells are alike, so that their order does not matter. */
  public boolean isFill() {
    return fill;
  }

  public boolean isBlank() {
    return blank;
  }

  /** All its data. */
  public Site site() {
    return siteOf(0, words);
  }

  public Site siteOf(long offset, long count) {
    return new Site(startNs, place, Span.words(wordAt(offset), count));
  }

  void begin(Update before, DataRun run, long transfer, Controller chip) {
    addressedFrom = before.endWord;
    wordsBefore = before.words;
    firstWord = run.firstWord();
    firstTransfer = transfer;
    startNs = run.startNs();
    place = run.place();
    column = run.column();
    page = run.page();
    boolean aimed = addressing.byCursor() && addressing.setsColumn();
    aimedColumn = aimed ? chip.registers().cursorColumn() : -1;
    cellWords = chip.port().format().words();
    hasWholeCells = chip.port().format() != WordFormat.PAIRED_262K;
    words = 0;
    cells = 0;
    tears = 0;
    resumedAt = 0;
    changesRam = false;
    AddressPointer pointer = chip.pointer();
    mode = pointer.mode();
    left = pointer.columnStart();
    right = pointer.columnEnd();
    top = pointer.pageStart();
    bottom = pointer.pageEnd();
    width = pointer.windowColumns();
    pages = pointer.windowPages();
  }

  void add(DataRun run, boolean torn) {
    words += run.words();
    cells += run.cells();
    endWord = run.firstWord() + run.words();
    endNs = run.endNs();
    changesRam |= !run.changedRows().isEmpty();
    tears += torn ? 1 : 0;
  }
}
