package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.hardware.spec.AddressMode;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a driver has drawn so far: anything at all, its last frame, and its last pictures. */
public final class Pictures implements Cloneable {
  /** Fewer bytes show too little of their layout. */
  private static final int SMALLEST_IN_A_SERIES = 64;

  /**
   * Whole pictures of one size, with no other data among them.
   *
   * @param site their words
   * @param area where the last one is in RAM
   * @param vertical whether it was sent column by column
   */
  public record Series(Site site, Area area, boolean vertical) {}

  private final PanelState panel;
  private Pieces pieces;
  private long firstDrawnWord = Long.MAX_VALUE;
  private long drawnUntilWord = -1;
  private int leftmostColumn = Integer.MAX_VALUE;
  private boolean transposes;

  /** The pages that were sent from the first lit data on, one bit each; all for other data. */
  private long pagesSinceDrawn;

  private int frameTileWidth;
  private int frameTilePages;
  private long frameEndTransfer;
  private int frameLeft = -1;
  private int frameTop = -1;
  private long frameEndWord;

  // The series is kept in numbers, so that an update allocates nothing.
  private long seriesFrom;
  private long seriesTo;
  private long seriesNs;
  private long seriesPlace;
  private int left;
  private int top;
  private int width;
  private int pages;
  private boolean vertical;

  Pictures(PanelState panel) {
    this.panel = panel;
    pieces = new Pieces(panel);
  }

  /** Whether there was a line, a rectangle, or data that was not blank. */
  public boolean drewSomething() {
    return drawnUntilWord >= 0;
  }

  public boolean sendsOnlyPage(int page) {
    return pagesSinceDrawn == 1L << page;
  }

  /** The number of the last word of the first thing that was drawn. */
  public long firstDrawnWord() {
    return firstDrawnWord;
  }

  /** The number of the word after the last thing that was drawn, or -1. */
  public long drawnUntilWord() {
    return drawnUntilWord;
  }

  /** The lowest column at which data that is not blank has started. */
  public int leftmostColumn() {
    return leftmostColumn;
  }

  /** Whether the latest data went down the glass pixel by pixel, rather than across. */
  public boolean transposes() {
    return transposes;
  }

  /** The column at which the last frame that was not blank began, or -1 if there was none. */
  public int frameLeft() {
    return frameLeft;
  }

  /** The page at which that frame began, or -1. */
  public int frameTop() {
    return frameTop;
  }

  /** The number of the word after that frame, or 0. */
  public long frameEndWord() {
    return frameEndWord;
  }

  /** The number of the I2C transfer in which that frame ends. */
  public long frameEndTransfer() {
    return frameEndTransfer;
  }

  /**
   * Which of that frame's cells, in the order in which they were sent, is at a place on the glass.
   */
  public int orderInFrame(int column, int page, boolean vertical) {
    int tile = page / frameTilePages * (panel.width() / frameTileWidth) + column / frameTileWidth;
    int x = column % frameTileWidth;
    int y = page % frameTilePages;
    return tile * frameTileWidth * frameTilePages
        + (vertical ? x * frameTilePages + y : y * frameTileWidth + x);
  }

  /** The last pictures that were sent whole, in a window or page by page. */
  public Optional<Series> series() {
    Site site = new Site(seriesNs, seriesPlace, Span.words(seriesFrom, seriesTo - seriesFrom));
    return Optional.of(new Series(site, Area.at(left, top, width, pages), vertical))
        .filter(series -> seriesTo > 0 && series.area().fits(panel.geometry()));
  }

  Pictures copy() {
    try {
      Pictures copy = (Pictures) super.clone();
      copy.pieces = pieces.copy();
      return copy;
    } catch (CloneNotSupportedException e) {
      throw new AssertionError(e);
    }
  }

  void drawnUntil(long endWord) {
    firstDrawnWord = Math.min(firstDrawnWord, endWord - 1);
    drawnUntilWord = endWord;
  }

  /** Takes the latest update, and the one that is the first page if this is the last of a frame. */
  void add(Update update, @Nullable Update firstPage) {
    noteDrawing(update);
    transposes =
        update.mode == AddressMode.SEG_PAGE
            || update.mode == AddressMode.COLUMN
            || (update.mode == AddressMode.VERTICAL && panel.geometry().colour());
    boolean lastPiece = pieces.add(update);
    boolean lastPage = lastPiece && update.cells == panel.width();
    if (lastPiece) {
      noteFrame(
          update, lastPage ? update.column : pieces.left, pieces.top, pieces.width, pieces.pages);
    } else if (update.width == panel.width() && update.cells >= panel.cells() && !update.blank) {
      noteFrame(update, update.column, update.page, panel.width(), panel.pages());
    }
    if (update.cellWords == panel.geometry().cellBytes() && isPicture(update)) {
      extendSeries(update, update, update.width, (int) (update.pictureCells / update.width));
    } else if (update.cellWords == panel.geometry().cellBytes() && lastPage && firstPage != null) {
      extendSeries(firstPage, update, panel.width(), panel.pages());
    }
  }

  private void noteFrame(Update last, int column, int page, int tileWidth, int tilePages) {
    frameLeft = column;
    frameTop = page;
    frameTileWidth = tileWidth;
    frameTilePages = tilePages;
    frameEndWord = last.endWord;
    frameEndTransfer = last.lastTransfer;
  }

  private void noteDrawing(Update update) {
    if (!update.blank) {
      drawnUntil(update.endWord);
      leftmostColumn = Math.min(leftmostColumn, update.column);
    }
    if (drewSomething()) {
      pagesSinceDrawn |= update.shape == Shape.PAGE ? 1L << update.page : -1;
    }
  }

  private static boolean isPicture(Update update) {
    boolean wraps = update.mode == AddressMode.HORIZONTAL || update.mode == AddressMode.VERTICAL;
    return wraps
        && update.isWhole()
        && !update.fill
        && update.startsAtCorner()
        && update.pages > 1
        && update.pictureWords() >= SMALLEST_IN_A_SERIES;
  }

  private void extendSeries(Update first, Update last, int newWidth, int newPages) {
    if (seriesTo == 0
        || first.addressedFrom != seriesTo
        || newWidth != width
        || newPages != pages) {
      seriesFrom = first.firstWord;
      seriesNs = first.startNs;
      seriesPlace = first.place;
    }
    seriesTo = last.endWord;
    width = newWidth;
    pages = newPages;
    left = first.column;
    top = first.page;
    vertical = last.mode == AddressMode.VERTICAL;
  }
}
