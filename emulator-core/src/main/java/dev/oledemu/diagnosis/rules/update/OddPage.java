package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Objects;

/** A frame is sent page by page, and all its pages but one are alike and in order. */
public final class OddPage extends Check implements Check.OnUpdate {
  /** With fewer pages than this, a frame with one out of order is just two other updates. */
  private static final int FEWEST_FOR_ORDER = 4;

  public OddPage(Bench bench) {
    super(bench);
  }

  /** The frame that is judged ends one update back, so that what follows it is known. */
  @Override
  public void judge(Update update, Findings findings) {
    judgeFrame(1, findings);
  }

  @Override
  public void conclude(Findings verdict) {
    judgeFrame(0, verdict);
  }

  private void judgeFrame(int last, Findings findings) {
    int pages = bench.glassPages();
    Update first =
        pages < 2 || bench.geometry().colour() ? null : bench.updates.back(last + pages - 1);
    if (first == null
        || first.mode() == AddressMode.VERTICAL
        || first.mode() == AddressMode.SEG_PAGE) {
      return;
    }
    for (int model = 0; model < 2; model++) {
      Update like = page(last, model);
      int odd =
          like.addressing().byCursor()
                  && like.cells() >= bench.glassWidth()
                  && like.cells() <= bench.geometry().columns() + 4
              ? onlyOddOne(last, like, like.page() - model)
              : -1;
      if (odd >= 0 && (like.page() == model || like.page() - model == bench.glass().top())) {
        judgeOdd(last, odd, like, like.page() - model + odd, findings);
        return;
      }
    }
  }

  private Update page(int last, int index) {
    return Objects.requireNonNull(bench.updates.back(last + bench.glassPages() - 1 - index));
  }

  private int onlyOddOne(int last, Update like, int top) {
    int odd = -1;
    for (int index = 0; index < bench.glassPages(); index++) {
      Update each = page(last, index);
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

  private void judgeOdd(int last, int index, Update like, int page, Findings findings) {
    Update odd = page(last, index);
    boolean inPlace = odd.page() == page && odd.column() == like.column();
    if (odd.cells() == like.cells()
        && (odd.page() == page
            || (like.addressing().setsPage() && !odd.addressing().setsPage())
            || isOutOfOrder(last, index))) {
      report(
          findings,
          odd,
          bench.remedies.addressingSite(odd),
          page,
          "starts at "
              + bench.position(odd.column(), odd.page())
              + ", while the others follow each other from column "
              + like.column(),
          "That page is drawn in the wrong place.",
          "",
          bench.remedies.aim(odd, like.column(), page));
    } else if (inPlace
        && odd.end() == Update.End.FINISHED
        && odd.cells() < 2 * like.cells()
        && isAmidFrame(last, index)) {
      long surplus = odd.words() - like.words();
      Change change =
          surplus > 0
              ? new Change(odd.wordAt(like.words()), new Operation.Drop(surplus))
              : new Change(odd.endWord(), new Operation.Blanks(-surplus));
      report(
          findings,
          odd,
          odd.site(),
          page,
          "has " + Text.count(odd.words(), "byte") + ", while the others have " + like.words(),
          surplus > 0
              ? "Whatever follows the extra bytes is shifted, and the last ones wrap."
              : "Part of that page is not drawn, and whatever follows the gap is shifted.",
          surplus > 0 ? "Which bytes are the extra ones is a guess." : ShortUpdate.SEND_ALL,
          List.of(change));
    }
  }

  /** A page that carries on from the one before, or is carried on from, is of another frame. */
  private boolean isOutOfOrder(int last, int index) {
    int steps = last + bench.glassPages() - 1 - index;
    Update odd = page(last, index);
    Update before = index == 0 ? bench.updates.back(steps + 1) : null;
    Update after =
        index == bench.glassPages() - 1 && steps > 0 ? bench.updates.back(steps - 1) : null;
    return bench.glassPages() >= FEWEST_FOR_ORDER
        && (before == null || before.page() + 1 != odd.page())
        && (after == null || after.page() != odd.page() + 1);
  }

  /** On two pages, a full one and a short one are a clear and a line of text as often as not. */
  private boolean isAmidFrame(int last, int index) {
    Update other = page(last, index == 0 ? 1 : 0);
    Update odd = page(last, index);
    return bench.glassPages() >= FEWEST_FOR_ORDER
        ? !other.isFill() || odd.isFill() || index > 0
        : odd.cells() > other.cells() || (!other.isFill() && 4 * odd.cells() > 3 * other.cells());
  }

  private static void report(
      Findings findings,
      Update odd,
      Site site,
      int page,
      String difference,
      String symptom,
      String advice,
      List<Change> changes) {
    findings.add(
        new Suspicion(
                Rule.ODD_PAGE,
                Severity.WARNING,
                site,
                "In a frame that is sent page by page, page " + page + " " + difference + ".",
                symptom)
            .size(odd.firstWord())
            .advice("Send that page like the others.")
            .fix(advice, changes));
  }
}
