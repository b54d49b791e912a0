package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Addressing;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** A whole picture or page starts where earlier data left the pointer, not where it belongs. */
public final class StalePointer extends Check implements Check.OnUpdate {
  /** A picture that lies wholly outside the glass, as a second buffer does too. */
  private static final int IN_HIDDEN_ROWS = 1;

  /** One axis is not set, which is how some drivers spare the bus, but not just once. */
  private static final int HALF_A_WINDOW = 2;

  private static final int HABIT = 32;

  public StalePointer(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    Addressing addressing = update.addressing();
    if (addressing.byWindow()
        && addressing.setsColumn() != addressing.setsPage()
        && bench.habits().oneAxisWindows() <= 2) {
      judgeHalfWindow(update, findings);
    }
    if ((addressing.setsColumn() && addressing.setsPage()) || update.isFill()) {
      return;
    }
    if (update.mode() != AddressMode.PAGE && update.isWhole() && !update.startsAtCorner()) {
      judgePicture(update, findings);
    } else if (update.cells() == bench.glassWidth()
        && !addressing.setsColumn()
        && addressing.byCursor()) {
      int left = bench.glass().left();
      if (update.column() != left) {
        report(
            update,
            findings,
            0,
            "A whole page starts at column "
                + update.column()
                + ", where earlier data left the pointer, because its column is not set.",
            "The picture is shifted by "
                + Text.count(Math.abs(update.column() - left), "column")
                + ", and wraps round.",
            bench.remedies.aim(update, left, update.page()));
      }
    }
  }

  private void judgeHalfWindow(Update update, Findings findings) {
    String unset = update.addressing().setsColumn() ? bench.geometry().pageNoun() + "s" : "columns";
    findings.add(
        new Suspicion(
                Rule.STALE_POINTER,
                Severity.WARNING,
                bench.remedies.addressingSite(update),
                "Every other update sets its whole window, but this one leaves the "
                    + unset
                    + " as they were.",
                "It is drawn at "
                    + bench.position(update.column(), update.page())
                    + ", which is probably the wrong place.")
            .about(HALF_A_WINDOW)
            .advice("Set the " + unset + " too."));
  }

  private void judgePicture(Update update, Findings findings) {
    Addressing addressing = update.addressing();
    Area window = update.window();
    boolean glassSized = update.pictureWords() / update.cellWords() < update.windowCells();
    int top = glassSized ? bench.glass().top() : window.top();
    boolean staleColumn = update.column() != window.left() && !addressing.setsColumn();
    boolean stalePage = update.page() != top && !addressing.setsPage();
    if (!staleColumn && !stalePage) {
      return;
    }
    boolean hidden =
        glassSized && !staleColumn && Math.abs(update.page() - top) >= bench.glassPages();
    List<Change> changes =
        glassSized && !addressing.byCursor()
            ? bench.remedies.window(update, bench.glass())
            : bench.remedies.aim(update, window.left(), top);
    report(
        update,
        findings,
        hidden ? IN_HIDDEN_ROWS : 0,
        "A whole picture of "
            + Text.count(update.pictureWords(), "byte")
            + " starts at "
            + bench.position(update.column(), update.page())
            + ", where earlier data left the pointer. "
            + unset(staleColumn, stalePage)
            + (glassSized ? ", and the window is taller than the picture." : "."),
        hidden
            ? "It lands in RAM that the glass does not show."
            : "The picture is shifted, and wraps round.",
        changes);
  }

  private String unset(boolean column, boolean page) {
    return column && page
        ? "Nothing sets it back"
        : "Its " + (column ? "column" : bench.geometry().pageNoun()) + " is not set back";
  }

  private static void report(
      Update update,
      Findings findings,
      int subject,
      String cause,
      String symptom,
      List<Change> changes) {
    findings.add(
        new Suspicion(Rule.STALE_POINTER, Severity.WARNING, update.site(), cause, symptom)
            .about(subject)
            .advice("Address each update before its data.")
            .fix("Address each update before its data.", changes));
  }

  @Override
  public void conclude(Findings verdict) {
    if (bench.habits().oneAxisWindows() > 2 || bench.habits().wholeWindows() < HABIT) {
      verdict.withdraw(Rule.STALE_POINTER, HALF_A_WINDOW);
    }
    if (bench.settings.pansRows()) {
      verdict.withdraw(Rule.STALE_POINTER, IN_HIDDEN_ROWS);
    }
  }
}
