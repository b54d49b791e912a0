package dev.oledemu.diagnosis.rules.update;

import static dev.oledemu.hardware.spec.Register.ADDRESS_MODE;
import static dev.oledemu.hardware.spec.Register.PAGE;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Remedies;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Payload;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Data for one page runs past its last column. Wrapping is the very purpose of horizontal mode, so
 * there it counts only if the update was addressed page by page and spills over by a few bytes.
 */
public final class ColumnOverrun extends Check implements Check.OnUpdate {
  /** An SH1106 has four columns more; twice that is still no second page. */
  private static final int SMALL_SPILL = 8;

  private static final int SH1106_FIRST_COLUMN = 2;

  public ColumnOverrun(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Update update, Findings findings) {
    boolean pageMode = update.mode() == AddressMode.PAGE;
    if (!pageMode && !(update.mode() == AddressMode.HORIZONTAL && update.addressing().byCursor())) {
      return;
    }
    Area window = update.window();
    int lastColumn =
        update.column() <= window.right() ? window.right() : bench.geometry().columns() - 1;
    long spilled = update.cells() - (lastColumn - update.column() + 1);
    boolean leftByOthers =
        update.cells() == bench.glassWidth() && !update.addressing().setsColumn();
    if (spilled <= 0 || (!pageMode && spilled > SMALL_SPILL) || leftByOthers) {
      return;
    }
    boolean shifted = update.column() != window.left();
    boolean harmful = shifted ? !update.isBlank() : pageMode && overwritesItself(update);
    if (harmful || !findings.countAgain(Rule.COLUMN_OVERRUN, 0)) {
      String cause =
          Text.count(update.cells(), "byte")
              + " sent from column "
              + update.column()
              + " run "
              + spilled
              + " past column "
              + lastColumn
              + ", and wrap to column "
              + window.left()
              + ".";
      findings.add(
          (update.cells() > update.width() + SMALL_SPILL
                  ? severalPages(update, harmful, cause, findings)
                  : onePage(update, harmful, cause, spilled))
              .size(spilled)
              .harmlessAsNote());
    }
  }

  private boolean overwritesItself(Update update) {
    Payload payload = bench.updates.payload();
    int width = update.width();
    return payload.length() <= width
        || !Arrays.equals(
            payload.bytes(), 0, payload.length() - width, payload.bytes(), width, payload.length());
  }

  private Suspicion severalPages(Update update, boolean harmful, String cause, Findings findings) {
    String advice = "Use horizontal mode, or address each page before its data.";
    Suspicion suspicion =
        new Suspicion(
                Rule.COLUMN_OVERRUN,
                harmful ? Severity.WARNING : Severity.NOTE,
                update.site(),
                cause + " In page mode the pointer stays in its page.",
                "One page is overwritten again and again, and the others are not drawn.")
            .advice(advice);
    List<Change> addressed = new ArrayList<>();
    for (int page = 1;
        (long) page * update.width() < update.cells()
            && update.page() + page < bench.geometry().pages();
        page++) {
      addressed.add(
          Remedies.insert(
              update.wordAt((long) page * update.width()),
              bench.usual.encode(
                  bench.registers().with(PAGE, update.page() + page), List.of(PAGE))));
    }
    boolean whole =
        update.cells() >= bench.glassCells() && findings.count(Rule.COLUMN_OVERRUN, 0) < 4;
    return suspicion
        .fix(advice, whole ? bench.remedies.makeUsual(ADDRESS_MODE) : List.of())
        .fix(advice, addressed);
  }

  private Suspicion onePage(Update update, boolean harmful, String cause, long spilled) {
    int left = bench.glass().left();
    boolean likeSh1106 =
        update.column() == left + SH1106_FIRST_COLUMN
            || (update.cells() > update.width() && spilled % 2 == 0 && spilled <= 4);
    boolean wholePage = update.cells() == bench.glassWidth();
    String advice =
        "A page starts at column " + left + ", and has " + bench.glassWidth() + " bytes.";
    Suspicion suspicion =
        new Suspicion(
                Rule.COLUMN_OVERRUN,
                harmful ? Severity.WARNING : Severity.NOTE,
                wholePage
                    ? bench.remedies.addressingSite(update)
                    : update.siteOf(update.words() - spilled, spilled),
                cause + (likeSh1106 ? " Drivers for the 132-column SH1106 do this." : ""),
                !harmful
                    ? "The extra bytes do no visible harm here."
                    : wholePage
                        ? "The picture is shifted, with its last columns at the other edge."
                        : "The last bytes are drawn at the left edge.")
            .advice(advice);
    return !harmful
        ? suspicion
        : suspicion.fix(
            advice,
            wholePage
                ? bench.remedies.aim(update, left, update.page())
                : List.of(
                    new Change(
                        update.wordAt(update.words() - spilled), new Operation.Drop(spilled))));
  }
}
