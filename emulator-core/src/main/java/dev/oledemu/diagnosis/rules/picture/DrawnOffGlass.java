package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.PAGE_START;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Findings;
import dev.oledemu.diagnosis.check.Settings;
import dev.oledemu.diagnosis.check.Sight;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Habits;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.text.Text;
import java.util.List;

/** Part of the picture is in RAM that the glass does not show. Plain fills are excused. */
public final class DrawnOffGlass extends Check implements Check.OnPicture {
  public DrawnOffGlass(Bench bench) {
    super(bench);
  }

  @Override
  public void judge(Sight sight, Findings verdict) {
    Settings settings = bench.settings;
    boolean rowsMatter =
        !sight.isScrambled()
            && !settings.parksScan()
            && !settings.pansRows()
            && sight.rows.undriven() == 0;
    int inColumns = settings.scrolled() ? 0 : sight.litInHiddenColumns();
    int inRows = rowsMatter ? sight.litInHiddenRows() : 0;
    if (bench.panel.isGlass()
        && inColumns + inRows > 0
        && (sight.hiddenHasDetail() || sight.lit() == 0)) {
      verdict.add(explain(sight.lit() == 0, inColumns, inRows));
    }
  }

  private Suspicion explain(boolean blank, int inColumns, int inRows) {
    Area glass = bench.glass();
    Habits habits = bench.habits();
    int columns = inColumns == 0 && !blank ? 0 : glass.left() - Math.max(0, habits.frameLeft());
    int pages = inRows == 0 ? 0 : glass.top() - Math.max(0, habits.frameTop());
    boolean misplacedFrame = habits.frameLeft() >= 0 && (columns != 0 || pages != 0);
    String start =
        misplacedFrame
            ? "The picture starts at "
                + bench.position(habits.frameLeft(), habits.frameTop())
                + ", but this glass starts at "
                + bench.position(glass.left(), glass.top())
                + ". "
            : "";
    Update latest = bench.updates.back(0);
    String advice = "The glass shows " + glass.describe(bench.geometry()) + ".";
    List<Integer> window =
        bench.usual.encode(glass.asWindowIn(bench.registers()), List.of(COLUMN_START, PAGE_START));
    Suspicion suspicion =
        new Suspicion(
                Rule.DRAWN_OFF_GLASS,
                blank ? Severity.ERROR : Severity.WARNING,
                latest == null ? bench.lastWord() : bench.remedies.addressingSite(latest),
                start
                    + "RAM that the glass does not show holds "
                    + Text.count((long) inColumns + inRows, "lit pixel")
                    + ".",
                blank ? "The panel stays blank." : "The picture is shifted or cut off.")
            .advice(
                advice
                    + (window.isEmpty() ? "" : " Draw into the window " + Text.hex(window) + "."))
            .fix(advice, bench.remedies.shift(columns, pages));
    if (inRows > 0 && misplacedFrame) {
      bench.remedies.alignRows().forEach(changes -> suspicion.fix(advice, changes));
    } else if (inRows > 0 && blank) {
      suspicion.fix(advice, bench.remedies.shift(columns, -glass.pages()));
    }
    return suspicion;
  }
}
