package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Shape;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.text.Text;
import java.util.List;

/** A frame or a page goes into a window, or an addressing mode, that is not for it. */
public record WrongWindow(
    PanelState panel, Updates updates, SetUpChanges setUp, AddressChanges changes)
    implements Check.OnUpdate {
  private static final String VERTICAL = "pages in vertical mode";
  private static final String NARROW = "pages in a narrow window";

  @Override
  public void judge(Update update, Mistakes found) {
    Update before = updates.back(1);
    if (update.shape() == Shape.FRAME_IN_OTHER_WINDOW) {
      found.add(frameInOtherWindow(update));
    } else if (update.shape() == Shape.PAGE && before != null && followsAsPage(update, before)) {
      if (update.mode() == AddressMode.VERTICAL) {
        judgeMode(update, found);
      } else if (update.width() < update.cells() && !found.countAgain(NARROW)) {
        found.add(pagesInNarrowWindow(update, before).about(NARROW));
      }
    }
  }

  private boolean followsAsPage(Update update, Update before) {
    return before.cells() == update.cells()
        && before.column() == update.column()
        && before.page() + 1 == update.page()
        && update.mode() != AddressMode.SEG_PAGE;
  }

  private Mistake frameInOtherWindow(Update update) {
    boolean byWindow = update.addressing().byWindow();
    boolean unset = update.windowCells() == panel.geometry().columns() * panel.geometry().pages();
    String how =
        byWindow
            ? "the window is"
            : unset ? "no window is set for them, so it is still" : "the window is left at";
    String cause =
        "%s are a whole picture for this glass, but %s %s."
            .formatted(Text.count(update.words(), "byte"), how, panel.describe(update.window()));
    String symptom =
        update.width() == panel.width()
            ? "The picture wraps round, and is drawn over itself."
            : "The rows wrap at the wrong width, so the picture is sheared.";
    String glass = panel.describe(panel.area());
    return Mistake.warning(byWindow ? changes.siteOf(update) : update.site(), cause, symptom)
        .advice("Set the window to " + glass + ".")
        .fix("The glass shows " + glass + ".", changes.window(update, panel.area()));
  }

  /** In a window of one page, vertical mode moves along the page like any other. */
  private void judgeMode(Update update, Mistakes found) {
    if (update.pages() > 1 && !found.countAgain(VERTICAL)) {
      String cause = "The picture is sent page by page, but the addressing mode is vertical.";
      String symptom = "Each page runs down a few columns, so the picture is scrambled.";
      found.add(
          Mistake.warning(setUp.traffic().settings().whereSet(ADDRESS_MODE), cause, symptom)
              .about(VERTICAL)
              .fix("", setUp.makeUsual(ADDRESS_MODE)));
    }
  }

  private Mistake pagesInNarrowWindow(Update update, Update firstPage) {
    List<Integer> wide =
        panel.spec().encode(panel.area().asWindowIn(panel.registers()), List.of(COLUMN_START));
    long at =
        changes.commandsBefore(firstPage).stream()
            .filter(sent -> sent.sets(COLUMN_START))
            .mapToLong(Sent::endWord)
            .max()
            .orElse(firstPage.addressedFrom());
    String cause =
        "Whole pages are sent while the window is left at %s."
            .formatted(Text.range("column", update.window().left(), update.window().right()));
    String symptom = "Each page wraps at the window's edge, and is drawn over itself.";
    return Mistake.warning(update.site(), cause, symptom)
        .fix("Page and column commands do not reset the window.", Changes.insert(at, wide));
  }
}
