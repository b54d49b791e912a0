package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.AddressMode;
import java.util.Arrays;

/** Gives each update its {@link Shape}. No rule decides for itself whether an update is whole. */
record Shapes(PanelState panel) {
  /** Related chips differ by up to this many columns. */
  private static final int WIDEST_MARGINS = 4;

  /** A spill of twice that is still no second page. */
  static final int SMALL_SPILL = 2 * WIDEST_MARGINS;

  /**
   * A length that is within this part of a picture's is a slip, even with no window to state it.
   */
  private static final int SLIP_DIVISOR = 16;

  /** Where the driver has just set the window, so is a length within this part. */
  private static final int SLIP_DIVISOR_IN_OWN_WINDOW = 4;

  /** A window of fewer words holds a glyph, and those are often narrower than their box. */
  private static final int SMALLEST_PICTURE = 32;

  /** The widths of small fonts, the gap between glyphs included. */
  private static final int[] GLYPH_WIDTHS = {6, 7, 8};

  /**
   * Few glyphs reach into the gap, so it is lit at most this part as often as the other columns.
   */
  private static final int GAP_DIVISOR = 8;

  /** Whether an update lacks so little that it was meant to be whole, whatever its addressing. */
  static boolean lacksLittle(Update update) {
    return update.lacking() <= update.pictureWords() / SLIP_DIVISOR;
  }

  /** Fills in all that an update's length says about it. */
  void classify(Update update, Update.End end, Payload payload) {
    update.end = end;
    update.fill = payload.repeats(update.cellWords);
    update.blank = update.fill && payload.bytes()[0] == 0 && payload.repeats(1);
    update.pictureCells = pictureCells(update);
    update.forWholeGlass = update.pictureCells == panel.cells();
    update.addressedWords = update.isByPage() ? panel.width() : update.pictureWords();
    boolean alongPage = update.mode == AddressMode.PAGE || update.mode == AddressMode.HORIZONTAL;
    update.aboutAPage =
        alongPage
            && update.addressing.byCursor()
            && update.cells >= panel.width()
            && update.cells <= panel.geometry().columns() + WIDEST_MARGINS;
    update.spill = spill(update);
    update.shape = shapeOf(update, payload);
  }

  private Shape shapeOf(Update update, Payload payload) {
    if (update.cells() == panel.width()
        && update.addressing().byCursor()
        && update.mode() != AddressMode.COLUMN) {
      return Shape.PAGE;
    } else if (update.spill() > 0) {
      return Shape.PAST_LAST_COLUMN;
    } else if (update.mode() == AddressMode.PAGE
        || update.mode() == AddressMode.COLUMN
        || !update.hasWholeCells
        || wasLockedOut(update)) {
      return Shape.ANY_LENGTH;
    } else if (update.cells() == panel.cells() && !suitsAFrame(update)) {
      return Shape.FRAME_IN_OTHER_WINDOW;
    } else if (update.words() == update.pictureWords()) {
      return Shape.WHOLE;
    }
    return update.words() > update.pictureWords()
        ? ofLonger(update, payload)
        : ofShorter(update, payload);
  }

  /**
   * How many cells run past the last column. Wrapping is the very purpose of horizontal mode, so
   * there it counts only if the update was aimed at one page and spills over by a few bytes.
   */
  private long spill(Update update) {
    int last = update.column() <= update.right ? update.right : panel.geometry().columns() - 1;
    long spill = update.cells() - (last - update.column() + 1);
    boolean counts =
        update.mode() == AddressMode.PAGE
            || (update.mode() == AddressMode.HORIZONTAL
                && update.addressing().byCursor()
                && spill <= SMALL_SPILL);
    // A page of the right length whose column was never set has another fault: a stale pointer.
    boolean stale = update.cells() == panel.width() && !update.addressing().setsColumn();
    return counts && !stale ? Math.max(0, spill) : 0;
  }

  /**
   * The cells of a whole picture: the window's, or the glass's if the window goes on below the
   * glass and the data does not.
   */
  private long pictureCells(Update update) {
    boolean coversGlass =
        update.width() == panel.width()
            && update.pages() > panel.pages()
            && update.mode() != AddressMode.VERTICAL;
    boolean nearerToGlass = 2 * update.cells() < panel.cells() + update.windowCells();
    return coversGlass && nearerToGlass ? panel.cells() : update.windowCells();
  }

  private static boolean wasLockedOut(Update update) {
    return update.cells() == 0 && update.words() >= update.cellWords();
  }

  /**
   * Whether a frame's data wraps where it should, or fills a window whose shape does not matter.
   */
  private boolean suitsAFrame(Update update) {
    boolean wrapsRight =
        update.mode() == AddressMode.VERTICAL
            ? update.pages() == panel.pages() && update.width() >= panel.width()
            : update.width() == panel.width() && update.pages() >= panel.pages();
    boolean fillsOwnWindow =
        update.cells() == update.windowCells()
            && (update.isFill() || update.width() == panel.geometry().columns());
    return wrapsRight
        || fillsOwnWindow
        || update.mode() == AddressMode.SEG_PAGE
        || !panel.isGlass();
  }

  private Shape ofLonger(Update update, Payload payload) {
    if (update.isFill() || update.end() == Update.End.CUT_OFF) {
      // Drivers clear generously, and a capture can stop anywhere.
      return update.isWhole() ? Shape.WHOLE : Shape.ANY_LENGTH;
    }
    boolean byWindow = update.addressing().byWindow();
    boolean inSmallWindow = byWindow && update.pictureWords() < panel.cells();
    if (update.isWhole()) {
      return inSmallWindow
          ? Shape.OVER_AGAIN
          : byWindow && endsBlank(update, payload) ? Shape.LONG : Shape.WHOLE;
    }
    boolean isLong =
        inSmallWindow
            || update.words() % update.pictureWords() <= update.pictureWords() / SLIP_DIVISOR
            || (byWindow && update.words() < 2 * update.pictureWords());
    return ofPartPicture(update, isLong);
  }

  /**
   * The last of several pictures is not whole. It is short if it lacks little, or if nothing makes
   * it long.
   */
  private static Shape ofPartPicture(Update update, boolean isLong) {
    if (isNearlyWhole(update) && (!isLong || lacksLittle(update))) {
      return Shape.NEARLY_WHOLE;
    }
    return isLong ? Shape.LONG : Shape.ANY_LENGTH;
  }

  private Shape ofShorter(Update update, Payload payload) {
    if (update.end() != Update.End.FINISHED) {
      return Shape.UNFINISHED;
    } else if (update.isFill() && update.width() == 1 && hasOpenEnd(update)) {
      // A vertical line, in a window that stays open to the bottom.
      return Shape.ANY_LENGTH;
    } else if (isNearlyWhole(update)) {
      return Shape.NEARLY_WHOLE;
    } else if (!update.addressing().byWindow()) {
      return Shape.ANY_LENGTH;
    }

    return hasOpenEnd(update) || (update.isForWholeGlass() && isGlyphs(update, payload))
        ? Shape.TEXT_IN_WINDOW
        : Shape.SHORT;
  }

  /**
   * Data from elsewhere than the corner may just fill the rest of the window, unless a loop keeps
   * sending that much.
   */
  private static boolean isNearlyWhole(Update update) {
    boolean picture = update.pictureWords() >= SMALLEST_PICTURE && update.pages() > 1;
    boolean nearly =
        lacksLittle(update)
            || (update.addressing().byWindow()
                && update.lacking() <= update.pictureWords() / SLIP_DIVISOR_IN_OWN_WINDOW);
    return update.end() == Update.End.FINISHED
        && (update.words() % update.cellWords() != 0
            || (picture
                && nearly
                && (update.startsAtCorner() || update.words() == update.wordsBefore)));
  }

  /**
   * Whether it is two pictures, of which the second is blank: the buffer of a panel twice as tall.
   */
  private static boolean endsBlank(Update update, Payload payload) {
    return update.words() == 2 * update.pictureWords()
        && payload.values().stream().skip(update.pictureWords()).allMatch(value -> value == 0);
  }

  /**
   * Whether the window runs to the glass's edge, and the data stops before that edge in a whole
   * line.
   */
  private boolean hasOpenEnd(Update update) {
    Area window = update.window();
    Area glass = panel.area();
    boolean openRight = window.right() >= glass.right() && window.left() <= window.right();
    boolean openBottom = window.bottom() >= glass.bottom() && window.top() <= window.bottom();
    if (update.mode() == AddressMode.VERTICAL) {
      return (openRight && update.cells() % update.pages() == 0)
          || (openBottom && update.cells() < update.pages());
    }
    return (openBottom && update.cells() % update.width() == 0)
        || (openRight && update.cells() < update.width());
  }

  /** Whether the data is whole glyphs of one width, with a blank column between them. */
  private boolean isGlyphs(Update update, Payload payload) {
    for (int width : GLYPH_WIDTHS) {
      int[] lit = new int[width];
      for (int i = 0; i < payload.length(); i++) {
        lit[i % width] += payload.bytes()[i] == 0 ? 0 : 1;
      }
      Arrays.sort(lit);
      if (update.words() % width == 0
          && lit[0] * GAP_DIVISOR < lit[width / 2]
          && panel.geometry().monochrome()) {
        return true;
      }
    }
    return false;
  }
}
