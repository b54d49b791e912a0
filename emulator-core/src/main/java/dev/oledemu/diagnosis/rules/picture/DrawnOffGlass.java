package dev.oledemu.diagnosis.rules.picture;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.intent.Pictures;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.mend.SetUpChanges;
import dev.oledemu.diagnosis.mend.Shift;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.text.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Part of the picture is in RAM that the glass does not show. Plain fills are excused. */
public record DrawnOffGlass(
    PanelState panel, Updates updates, SetUpChanges setUp, AddressChanges changes)
    implements Check.OnPicture {
  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    DriverSettings settings = setUp.traffic().settings();
    boolean rowsMatter =
        !ram.isScrambled()
            && !settings.parksScan()
            && !settings.pansRows()
            && ram.rows().undriven() == 0;
    int inColumns = settings.scrolled() ? 0 : ram.litInHiddenColumns();
    int inRows = rowsMatter ? ram.litInHiddenRows() : 0;
    if (panel.isGlass() && inColumns + inRows > 0 && (ram.hiddenHasDetail() || ram.lit() == 0)) {
      found.add(mistake(ram.lit() == 0, inColumns, inRows));
    }
  }

  private Mistake mistake(boolean blank, int inColumns, int inRows) {
    Area glass = panel.area();
    Pictures pictures = updates.pictures();
    int columns = inColumns == 0 && !blank ? 0 : glass.left() - driversFirstColumn(pictures, glass);
    int pages = inRows == 0 ? 0 : glass.top() - Math.max(0, pictures.frameTop());
    boolean misplacedFrame = pictures.frameLeft() >= 0 && (columns != 0 || pages != 0);
    String advice = "The glass shows " + panel.describe(glass) + ".";
    Mistake mistake =
        stated(blank, misplacedFrame, inColumns + inRows, advice)
            .fix(advice, Shift.by(setUp, columns, pages));
    if (inRows > 0 && misplacedFrame) {
      mistake.fixes(setUp.alignRows(pictures, advice));
    } else if (inRows > 0 && blank) {
      mistake.orFix("one glass up", advice, Shift.by(setUp, columns, -glass.pages()));
    } else if (columns == 0 && hasPagesThatRunOn()) {
      mistake.orFix(
          "window",
          advice,
          setUp.set(Map.of(COLUMN_START, glass.left(), COLUMN_END, glass.right())));
    }
    return mistake;
  }

  private Mistake stated(boolean blank, boolean misplacedFrame, int hidden, String advice) {
    Area glass = panel.area();
    String cause =
        "RAM that the glass does not show holds " + Text.count(hidden, "lit pixel") + ".";
    if (misplacedFrame) {
      String start = panel.position(updates.pictures().frameLeft(), updates.pictures().frameTop());
      cause =
          "The picture starts at %s, but this glass starts at %s. %s"
              .formatted(start, panel.position(glass.left(), glass.top()), cause);
    }
    Update latest = updates.back(0);
    Site site = latest == null ? setUp.traffic().lastWord() : changes.siteOf(latest);
    List<Integer> window = panel.windowBytes(glass);
    Mistake mistake =
        blank
            ? Mistake.error(site, cause, "The panel stays blank.")
            : Mistake.warning(site, cause, "The picture is shifted or cut off.");
    return mistake.advice(
        advice + (window.isEmpty() ? "" : " Draw into the window " + Text.hex(window) + "."));
  }

  /**
   * Whether the last frame has several whole pages in one update. They wrap at the window's edge,
   * which then has to be that of the glass.
   */
  private boolean hasPagesThatRunOn() {
    return IntStream.range(0, panel.pages())
        .mapToObj(updates::back)
        .anyMatch(
            each ->
                each != null && each.cells() > panel.width() && each.cells() % panel.width() == 0);
  }

  /**
   * The column that the driver takes for the glass's first. With no frame to show it, that is 0
   * only if it draws left of the glass.
   */
  private static int driversFirstColumn(Pictures pictures, Area glass) {
    if (pictures.frameLeft() >= 0) {
      return pictures.frameLeft();
    }
    return pictures.leftmostColumn() < glass.left() ? 0 : glass.left();
  }
}
