package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Sent;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** A picture or a page of the glass's size goes into a window, or a mode, that is not for it. */
public final class WrongWindow extends Check implements Check.OnUpdate {
  private static final int WRONG_MODE = 1;

  public WrongWindow(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    if (update.mode() == AddressMode.SEG_PAGE || !bench.panel.isGlass()) {
      return;
    }
    if (update.cells() == bench.glassCells() && update.mode() != AddressMode.PAGE) {
      judgePicture(update, findings);
    } else if (update.cells() == bench.glassWidth() && update.addressing().byCursor()) {
      judgePage(update, findings);
    }
  }

  private void judgePicture(Update update, Findings findings) {
    boolean rightHeight =
        update.mode() == AddressMode.VERTICAL
            ? update.pages() == bench.glassPages()
            : update.pages() >= bench.glassPages();
    boolean rightWidth =
        update.mode() == AddressMode.VERTICAL
            ? update.width() >= bench.glassWidth()
            : update.width() == bench.glassWidth();
    boolean fillsOwnWindow =
        update.cells() == update.windowCells()
            && (update.isFill() || update.width() == bench.geometry().columns());
    if ((rightHeight && rightWidth) || fillsOwnWindow) {
      return;
    }
    boolean unset =
        !update.addressing().byWindow()
            && update.windowCells() == bench.geometry().columns() * bench.geometry().pages();
    findings.add(
        new Suspicion(
                Rule.WRONG_WINDOW,
                Severity.WARNING,
                update.addressing().byWindow()
                    ? bench.remedies.addressingSite(update)
                    : update.site(),
                Text.count(update.words(), "byte")
                    + " are a whole picture for this glass, but "
                    + (unset
                        ? "no window is set for them, so it is still "
                        : update.addressing().byWindow()
                            ? "the window is "
                            : "the window is left at ")
                    + update.window().describe(bench.geometry())
                    + ".",
                rightWidth
                    ? "The picture wraps round, and is drawn over itself."
                    : "The rows wrap at the wrong width, so the picture is sheared.")
            .advice("Set the window to " + bench.glass().describe(bench.geometry()) + ".")
            .fix(
                "The glass shows " + bench.glass().describe(bench.geometry()) + ".",
                bench.remedies.window(update, bench.glass())));
  }

  private void judgePage(Update update, Findings findings) {
    Update before = bench.updates.back(1);
    if (before == null
        || before.cells() != update.cells()
        || before.column() != update.column()
        || before.page() + 1 != update.page()) {
      return;
    }
    if (update.mode() == AddressMode.VERTICAL && update.pages() > 1) {
      boolean first = findings.count(Rule.WRONG_WINDOW, WRONG_MODE) == 0;
      findings.add(
          new Suspicion(
                  Rule.WRONG_WINDOW,
                  Severity.WARNING,
                  first ? bench.whereSet(ADDRESS_MODE) : update.site(),
                  "The picture is sent page by page, but the addressing mode is vertical.",
                  "Each page runs down a few columns, so the picture is scrambled.")
              .about(WRONG_MODE)
              .fix("", first ? bench.remedies.makeUsual(ADDRESS_MODE) : List.of()));
    } else if (update.width() < update.cells() && update.mode() != AddressMode.VERTICAL) {
      boolean first = findings.count(Rule.WRONG_WINDOW, 2) == 0;
      List<Integer> whole =
          bench.usual.encode(bench.glass().asWindowIn(bench.registers()), List.of(COLUMN_START));
      List<Sent> addressing = bench.history.between(before.addressedFrom(), before.firstWord());
      long at =
          addressing.stream()
              .filter(sent -> sent.sets(COLUMN_START))
              .mapToLong(Sent::endWord)
              .max()
              .orElse(before.addressedFrom());
      findings.add(
          new Suspicion(
                  Rule.WRONG_WINDOW,
                  Severity.WARNING,
                  update.site(),
                  "Whole pages are sent while the window is left at "
                      + Text.range("column", update.window().left(), update.window().right())
                      + ".",
                  "Each page wraps at the window's edge, and is drawn over itself.")
              .about(2)
              .fix(
                  "Page and column commands do not reset the window.",
                  first ? List.of(Remedies.insert(at, whole)) : List.of()));
    }
  }
}
