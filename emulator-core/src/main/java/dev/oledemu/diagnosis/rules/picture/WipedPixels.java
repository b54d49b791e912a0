package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.observe.PanelState;

/**
 * Pixels are sent one a byte, so each wipes out the one before it in the same byte. A dot that
 * moves does that too, but is also erased.
 */
public final class WipedPixels implements Check.OnUpdate, Check.AfterUpdate {
  /** Fewer may be a marker that moves. */
  private static final int FEWEST_WIPED = 16;

  private final PanelState panel;
  private final Updates updates;

  /** What the last update of one byte left in each cell. */
  private final byte[] cells;

  private boolean hasOtherBytes;

  public WipedPixels(PanelState panel, Updates updates) {
    this.panel = panel;
    this.updates = updates;
    cells = new byte[panel.geometry().columns() * panel.geometry().pages()];
  }

  @Override
  public void judge(Update update, Mistakes found) {
    if (isOneByte(update)
        && (cells[cell(update)] & ~value()) != 0
        && !found.countAgain(Mistake.PLAIN)) {
      String cause =
          "Pixels are sent one at a time, each as a byte with one bit set. A byte is 8 pixels of a column, so it wipes the 7 others.";
      String advice =
          "Keep the picture in a buffer: set the pixel's bit there, and send the whole byte.";
      found.add(
          Mistake.warning(update.site(), cause, "Lines are broken, with gaps above or below.")
              .atLeast(FEWEST_WIPED)
              .onlyIf(() -> !hasOtherBytes)
              .advice(advice));
    }
  }

  @Override
  public void remember(Update update) {
    if (isOneByte(update)) {
      hasOtherBytes |= Integer.bitCount(value() & 0xFF) != 1;
      cells[cell(update)] = value();
    }
  }

  private boolean isOneByte(Update update) {
    return update.words() == 1 && panel.geometry().monochrome();
  }

  private byte value() {
    return updates.payload().bytes()[0];
  }

  private int cell(Update update) {
    return (update.page() * panel.geometry().columns() + update.column()) % cells.length;
  }
}
