package dev.oledemu.diagnosis.intent;

import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.AddressMode;

/** The pages, tiles or columns that have come in order, and may add up to a frame. */
final class Pieces implements Cloneable {
  // The size of each piece, and the place of the first.
  int width;
  int pages;
  int left;
  int top;

  private final PanelState panel;
  private int count;
  private boolean anyIsLit;

  /** Whether they carry on to the right of a frame, as the rest of a picture for wider glass. */
  private boolean areSurplus;

  Pieces(PanelState panel) {
    this.panel = panel;
  }

  Pieces copy() throws CloneNotSupportedException {
    return (Pieces) super.clone();
  }

  /** Returns whether the update is the last piece of a frame that is not blank. */
  boolean add(Update update) {
    boolean isPage = update.cells == panel.width();
    int across = isPage ? panel.width() : update.mode == AddressMode.COLUMN ? 1 : update.width;
    int down = isPage ? 1 : update.pages;
    if (update.cells != (long) across * down
        || panel.width() % across != 0
        || (!isPage && update.cells == panel.cells())) {
      count = 0;
      return false;
    }
    if (count == 0 || across != width || down != pages || !isNext(update, isPage)) {
      startWith(update, isPage, across, down);
    }
    anyIsLit |= !update.blank;
    return ++count * update.cells == panel.cells() && anyIsLit && !areSurplus;
  }

  private void startWith(Update update, boolean isPage, int across, int down) {
    areSurplus = count > 0 && !isPage && across == width && update.column == left + panel.width();
    count = 0;
    width = across;
    pages = down;
    left = update.column;
    top = update.page;
    anyIsLit = false;
  }

  private boolean isNext(Update update, boolean isPage) {
    int inARow = panel.width() / width;
    return update.page == top + count / inARow * pages
        && (isPage || update.column == left + count % inARow * width);
  }
}
