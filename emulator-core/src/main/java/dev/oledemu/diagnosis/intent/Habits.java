package dev.oledemu.diagnosis.intent;

import dev.oledemu.hardware.spec.AddressMode;

/** What a driver's updates have been like so far, against which an odd one stands out. */
public final class Habits {
  private final int glassWidth;
  private final int glassPages;
  private long wholeWindows;
  private long partWindows;
  private long oneAxisWindows;
  private boolean drewSomething;
  private boolean transposes;
  private int pagesInARow;
  private int nextPage;
  private boolean sweepIsLit;
  private int frameLeft = -1;
  private int frameTop = -1;
  private long frameEndWord;

  public Habits(int glassWidth, int glassPages) {
    this.glassWidth = glassWidth;
    this.glassPages = glassPages;
  }

  /** A copy, to which the update that is still open can be added. */
  public Habits copy() {
    Habits copy = new Habits(glassWidth, glassPages);
    copy.wholeWindows = wholeWindows;
    copy.partWindows = partWindows;
    copy.oneAxisWindows = oneAxisWindows;
    copy.drewSomething = drewSomething;
    copy.transposes = transposes;
    copy.pagesInARow = pagesInARow;
    copy.nextPage = nextPage;
    copy.sweepIsLit = sweepIsLit;
    copy.frameLeft = frameLeft;
    copy.frameTop = frameTop;
    copy.frameEndWord = frameEndWord;
    return copy;
  }

  public void add(Update update, boolean colour) {
    Addressing addressing = update.addressing;
    if (addressing.byWindow() && update.end != Update.End.PAUSED) {
      boolean whole = update.words == update.pictureWords();
      wholeWindows += whole ? 1 : 0;
      partWindows += whole ? 0 : 1;
      oneAxisWindows += addressing.setsColumnWindow() == addressing.setsPageWindow() ? 0 : 1;
    }
    drewSomething |= !update.blank;
    transposes =
        update.mode == AddressMode.SEG_PAGE || (update.mode == AddressMode.VERTICAL && colour);
    if (update.cells == glassWidth) {
      addPage(update);
    } else {
      pagesInARow = 0;
      if (update.width == glassWidth
          && update.cells >= (long) glassWidth * glassPages
          && !update.blank) {
        frameEnded(update, update.page);
      }
    }
  }

  private void addPage(Update update) {
    boolean continues = pagesInARow > 0 && update.page == nextPage;
    pagesInARow = continues ? pagesInARow + 1 : 1;
    sweepIsLit = (continues && sweepIsLit) || !update.blank;
    nextPage = update.page + 1;
    if (pagesInARow == glassPages && sweepIsLit) {
      frameEnded(update, nextPage - glassPages);
    }
  }

  private void frameEnded(Update update, int top) {
    frameLeft = update.column;
    frameTop = top;
    frameEndWord = update.endWord;
  }

  /** The updates that set a window and filled it exactly. */
  public long wholeWindows() {
    return wholeWindows;
  }

  /** Those that set a window and did not. */
  public long partWindows() {
    return partWindows;
  }

  /** Those that set only its columns, or only its pages. */
  public long oneAxisWindows() {
    return oneAxisWindows;
  }

  /** Whether any data was not blank. */
  public boolean drewSomething() {
    return drewSomething;
  }

  /** Whether the latest data went down the glass pixel by pixel, rather than across. */
  public boolean transposes() {
    return transposes;
  }

  /** The column at which the last picture of the glass's size began, or -1 if there was none. */
  public int frameLeft() {
    return frameLeft;
  }

  public int frameTop() {
    return frameTop;
  }

  /** The number of the word after that picture, or 0. */
  public long frameEndWord() {
    return frameEndWord;
  }
}
