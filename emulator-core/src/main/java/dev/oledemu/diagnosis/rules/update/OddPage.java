package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Ending;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.text.Text;
import java.util.Objects;

/** A frame is sent page by page, and all its pages but one are alike and in order. */
public record OddPage(PanelState panel, Updates updates, AddressChanges changes)
    implements Check.OnUpdate {
  /** With fewer pages than this, a frame with one odd page may just be two other updates. */
  private static final int FEWEST_FOR_A_PATTERN = 4;

  /** The frame that is judged ends one update back, so that what follows it is known. */
  @Override
  public void judge(Update update, Mistakes found) {
    judgeFrame(panel.pages(), found);
  }

  @Override
  public void conclude(Ending ending, Mistakes found) {
    judgeFrame(panel.pages() - 1, found);
  }

  /**
   * Judges the frame whose first page is so many updates back. Its first or second page is taken as
   * the model.
   */
  private void judgeFrame(int first, Mistakes found) {
    for (int model = 0; model < 2 && panel.pages() > 1 && updates.back(first) != null; model++) {
      Update like = back(first - model);
      int top = like.page() - model;
      int odd = like.isAboutAPage() ? onlyOddOne(first, like, top) : -1;
      if (odd >= 0 && (top == 0 || top == panel.area().top())) {
        judgeOdd(first, odd, like, top + odd, found);
        return;
      }
    }
  }

  private Update back(int steps) {
    return Objects.requireNonNull(updates.back(steps));
  }

  /** The index of the only page that is unlike the model or out of order, or -1. */
  private int onlyOddOne(int first, Update like, int top) {
    int odd = -1;
    for (int index = 0; index < panel.pages(); index++) {
      Update each = back(first - index);
      if (each.page() != top + index
          || each.column() != like.column()
          || each.cells() != like.cells()) {
        if (odd >= 0) {
          return -1;
        }
        odd = index;
      }
    }
    return odd;
  }

  private void judgeOdd(int first, int index, Update like, int page, Mistakes found) {
    Update odd = back(first - index);
    String which = "In a frame that is sent page by page, page " + page;
    if (odd.cells() == like.cells()) {
      boolean lostItsPage = like.addressing().setsPage() && !odd.addressing().setsPage();
      if (odd.page() == page || lostItsPage || isOutOfOrder(first, index)) {
        String cause =
            "%s starts at %s, while the others follow each other from column %s."
                .formatted(which, panel.position(odd.column(), odd.page()), like.column());
        found.add(
            Mistake.warning(changes.siteOf(odd), cause, "That page is drawn in the wrong place.")
                .size(odd.firstWord())
                .fix("", changes.aim(odd, like.column(), page)));
      }
    } else if (odd.page() == page
        && odd.column() == like.column()
        && odd.end() == Update.End.FINISHED
        && odd.cells() < 2 * like.cells()
        && isAmidFrame(odd, like, index)) {
      long surplus = odd.words() - like.words();
      String cause =
          "%s has %s, while the others have %s."
              .formatted(which, Text.count(odd.words(), "byte"), like.words());
      String symptom =
          surplus > 0
              ? "Whatever follows the extra bytes is shifted, and the last ones wrap."
              : "Part of that page is not drawn, and whatever follows the gap is shifted.";
      Mistake mistake = Mistake.warning(odd.site(), cause, symptom).size(odd.firstWord());
      found.add(
          surplus > 0
              ? mistake.fix(
                  "Which bytes are the extra ones is a guess.",
                  Changes.drop(odd.wordAt(like.words()), surplus))
              : mistake.fix(ShortUpdate.SEND_ALL, Changes.blanks(odd.endWord(), -surplus)));
    }
  }

  /**
   * Whether a page at the wrong place belongs to this frame. A first or last one may belong to the
   * updates beside it.
   */
  private boolean isOutOfOrder(int first, int index) {
    Update odd = back(first - index);
    Update before = index == 0 ? updates.back(first + 1) : null;
    Update after =
        index == panel.pages() - 1 && first > index ? updates.back(first - index - 1) : null;
    return panel.pages() >= FEWEST_FOR_A_PATTERN
        && (before == null || before.page() + 1 != odd.page())
        && (after == null || after.page() != odd.page() + 1);
  }

  /**
   * Whether an update of the wrong length is a page of this frame, and not a line of text beside
   * pages that are cleared.
   */
  private boolean isAmidFrame(Update odd, Update like, int index) {
    if (panel.pages() >= FEWEST_FOR_A_PATTERN) {
      return !like.isFill() || odd.isFill() || index > 0;
    }
    // On two pages only a near miss shows it: one that is over, or lacks under a quarter.
    return odd.cells() > like.cells() || (!like.isFill() && 4 * odd.cells() > 3 * like.cells());
  }
}
