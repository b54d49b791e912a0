package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.edit.Span;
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
  long firstWord;
  long endWord;
  long firstTransfer;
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
  int page;
  int cellWords;
  long words;
  long cells;
  long meantCells;
  boolean changesRam;
  boolean fill;
  boolean blank;
  End end = End.FINISHED;

  /** Where the data went on after the last command in its midst. */
  long resumedAt;

  public Addressing addressing() {
    return addressing;
  }

  /** The number of the first word after the data before. */
  public long addressedFrom() {
    return addressedFrom;
  }

  /** The number of its first data word. */
  public long firstWord() {
    return firstWord;
  }

  public long endWord() {
    return endWord;
  }

  /** The number of the data word at an offset. */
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

  /** Where the pointer was at the first word. */
  public int column() {
    return column;
  }

  public int page() {
    return page;
  }

  public boolean startsAtCorner() {
    return column == left && page == top;
  }

  public int cellWords() {
    return cellWords;
  }

  public long words() {
    return words;
  }

  public long cells() {
    return cells;
  }

  /**
   * The words of a whole picture in its window. That is the window's size, or the glass's if the
   * window goes on below the glass and the data does not.
   */
  public long pictureWords() {
    return meantCells * cellWords;
  }

  /** Whether it is one or more whole pictures. */
  public boolean isWhole() {
    return words % pictureWords() == 0;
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

  public End end() {
    return end;
  }

  /** Its first words. */
  public Site site() {
    return siteOf(0, words);
  }

  public Site siteOf(long offset, long count) {
    return new Site(startNs, place, Span.words(wordAt(offset), count));
  }
}
