package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.PAGE;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.hardware.catalog.Panels;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.model.Change;
import dev.oledemu.model.Chip;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Data for one page runs past the last column, and wraps to the first. */
public record ColumnOverrun(
    PanelState panel, Updates updates, SetUpChanges setUp, AddressChanges changes)
    implements Check.OnUpdate {

  @Override
  public void judge(Update update, Mistakes found) {
    if (update.spill() == 0) {
      return;
    }
    boolean harmful =
        update.column() != update.window().left()
            ? !update.isBlank()
            : update.mode() == AddressMode.PAGE && !updates.payload().repeats(update.width());

    if (harmful || !found.countAgain(Mistake.PLAIN)) {
      Severity severity = harmful ? Severity.WARNING : Severity.NOTE;
      String cause =
          "%s sent from column %s run %s past column %s, and wrap to column %s."
              .formatted(
                  Text.count(update.cells(), "byte"),
                  update.column(),
                  update.spill(),
                  update.column() + update.cells() - update.spill() - 1,
                  update.window().left());
      Mistake mistake =
          update.isForSeveralPages()
              ? severalPages(update, severity, cause)
              : onePage(update, severity, cause);
      found.add(mistake.size(update.spill()).harmlessAsNote());
    }
  }

  private Mistake severalPages(Update update, Severity severity, String cause) {
    boolean hasHorizontal = panel.spec().addressModes().contains(AddressMode.HORIZONTAL);
    String advice =
        hasHorizontal
            ? "Use horizontal mode, or address each page before its data."
            : "The "
                + panel.spec().chip()
                + " has page mode only, so address each page before its data.";
    List<Change> addressed = new ArrayList<>();
    long pages =
        Math.min(
            (update.cells() - 1) / update.width() + 1, panel.geometry().pages() - update.page());
    for (int page = 1; page < pages; page++) {
      addressed.add(
          Changes.insert(
              update.wordAt((long) page * update.width()),
              panel.spec().encode(PAGE, update.page() + page)));
    }
    String symptom = "One page is overwritten again and again, and the others are not drawn.";
    return new Mistake(
            severity,
            update.site(),
            cause + " In page mode the pointer stays in its page.",
            symptom)
        .advice(advice)
        .orFix(
            "horizontal mode",
            advice,
            update.cells() >= panel.cells() ? setUp.makeUsual(ADDRESS_MODE) : List.of())
        .orFix("address each page", advice, addressed);
  }

  private Mistake onePage(Update update, Severity severity, String cause) {
    int left = panel.area().left();
    String advice = "A page starts at column %s, and has %s bytes.".formatted(left, panel.width());
    String explained = cause + widerChipThatSuits(update, left);
    Site spilled = update.siteOf(update.words() - update.spill(), update.spill());
    if (severity == Severity.NOTE) {
      return Mistake.note(spilled, explained, "The extra bytes do no visible harm here.")
          .advice(advice);
    } else if (update.cells() == panel.width()) {
      String symptom = "The picture is shifted, with its last columns at the other edge.";
      return Mistake.warning(changes.siteOf(update), explained, symptom)
          .advice(advice)
          .fix(advice, changes.aim(update, left, update.page()));
    }
    return Mistake.warning(spilled, explained, "The last bytes are drawn at the left edge.")
        .fix(advice, Changes.drop(spilled.span().first(), update.spill()));
  }

  /**
   * A sentence on the chip whose panels start where the update does, or whose margins it fills; or
   * nothing.
   */
  private String widerChipThatSuits(Update update, int left) {
    long margins = update.cells() - update.width();
    for (Chip chip : Panels.chips()) {
      int columns = ChipSpec.of(chip).geometry().columns();
      boolean suits =
          columns > panel.geometry().columns()
              && (margins > 0
                  ? margins % 2 == 0 && update.cells() <= columns
                  : update.column() != left
                      && Panels.firstColumns(chip, panel.width()).contains(update.column()));
      if (suits) {
        return " Drivers for the %s-column %s do this.".formatted(columns, chip);
      }
    }
    return "";
  }
}
