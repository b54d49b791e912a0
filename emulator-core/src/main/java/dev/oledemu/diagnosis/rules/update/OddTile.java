package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.text.Text;
import java.util.Objects;

/**
 * A picture is sent from left to right in equal tiles or columns, and one of them is out of step.
 */
public record OddTile(PanelState panel, Updates updates, AddressChanges changes)
    implements Check.OnUpdate {
  /** So many in step are no line of text with a space in it. */
  private static final int IN_STEP = 4;

  /** Smaller ones are the pixels and lines of a shape. */
  private static final int SMALLEST_TILE = 16;

  @Override
  public void judge(Update update, Mistakes found) {
    boolean isColumn =
        update.mode() == AddressMode.COLUMN && update.cells() == panel.geometry().pages();
    boolean isTile =
        update.addressing().byWindow()
            && update.shape() == Shape.WHOLE
            && update.cells() >= SMALLEST_TILE;
    int width = isColumn ? 1 : update.width();
    int odd = isColumn || isTile ? onlyOddOne(update, width) : -1;
    if (odd < 0) {
      return;
    }
    Update own = Objects.requireNonNull(updates.back(odd));
    Area place =
        Area.at(
            update.column() - odd * width,
            isColumn ? own.page() : update.page(),
            width,
            update.pages());
    String cause =
        "A picture is sent in equal pieces from left to right, but the one for %s has %s at %s."
            .formatted(
                panel.describe(place),
                Text.count(own.words(), "byte"),
                panel.position(own.column(), own.page()));
    Mistake mistake =
        Mistake.warning(
                changes.siteOf(own), cause, "That piece of the picture is wrong or missing.")
            .about("tile")
            .advice("Send each piece whole, after its own addressing.");
    long surplus = own.words() - update.words();
    if (surplus == 0) {
      mistake.fix(
          "", isColumn ? changes.aim(own, place.left(), place.top()) : changes.window(own, place));
    } else if (isColumn) {
      mistake.fix(
          "",
          surplus > 0
              ? Changes.drop(own.wordAt(update.words()), surplus)
              : Changes.blanks(own.endWord(), -surplus));
    }
    // A tile of another length does not fill its window, which other rules say.
    if (surplus == 0 || isColumn) {
      found.add(mistake);
    }
  }

  /**
   * How many updates back the only one is that is out of step with the latest, or -1. A column of
   * the wrong length leaves the pointer on another page for those after it.
   */
  private int onlyOddOne(Update like, int width) {
    int odd = -1;
    for (int back = 1; back <= IN_STEP; back++) {
      Update each = updates.back(back);
      boolean inStep =
          each != null
              && each.column() == like.column() - back * width
              && (each.page() == like.page() || like.mode() == AddressMode.COLUMN)
              && each.words() == like.words()
              && each.width() == like.width()
              && each.pages() == like.pages();
      if (each == null || (!inStep && odd >= 0)) {
        return -1;
      }
      odd = inStep ? odd : back;
    }
    // Before the first of a row comes the end of the row above, or something else altogether.
    int left = like.column() - odd * width;
    boolean belongs =
        odd > 0 && (odd < IN_STEP ? left > panel.area().left() : left == panel.area().left());
    return belongs ? odd : -1;
  }
}
