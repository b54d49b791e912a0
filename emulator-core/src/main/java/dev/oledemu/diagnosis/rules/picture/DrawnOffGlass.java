package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Check;
import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.check.Mistakes;
import dev.oledemu.diagnosis.check.Move;
import dev.oledemu.diagnosis.intent.Pictures;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.intent.Updates;
import dev.oledemu.diagnosis.mend.AddressChanges;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.DriverSettings;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.text.Text;
import java.util.List;

/** Part of the picture is in RAM that the glass does not show. Plain fills are excused. */
public record DrawnOffGlass(PanelState panel, Updates updates, AddressChanges changes)
    implements Check.OnPicture {

  @Override
  public void judge(VisibleRam ram, Mistakes found) {
    DriverSettings settings = changes.traffic().settings();
    boolean rowsMatter =
        !ram.isScrambled()
            && !settings.parksScan()
            && !settings.pansRows()
            && ram.rows().undriven() == 0;
    int inColumns = settings.scrolled() ? 0 : ram.litInHiddenColumns();
    int inRows = rowsMatter ? ram.litInHiddenRows() : 0;
    if (panel.isGlass() && inColumns + inRows > 0 && (ram.hiddenHasDetail() || ram.lit() == 0)) {
      boolean blank = ram.lit() == 0;
      found.add(
          panel.geometry().transposed()
              ? mistake(blank, inRows, inColumns)
              : mistake(blank, inColumns, inRows));
    }
  }

  private Mistake mistake(boolean blank, int inColumns, int inRows) {
    Area glass = panel.area();
    Pictures pictures = updates.pictures();
    // With no frame to show it, the driver starts at column 0 only if it draws left of the glass.
    int left =
        pictures.frameLeft() >= 0
            ? pictures.frameLeft()
            : pictures.leftmostColumn() < glass.left() ? 0 : glass.left();
    int top =
        pictures.frameTop() >= 0
            ? pictures.frameTop()
            : blank && glass.top() == 0 ? glass.pages() : 0;
    int columns = inColumns == 0 && !blank ? 0 : glass.left() - left;
    int pages = inRows == 0 ? 0 : glass.top() - top;
    String cause =
        "RAM that the glass does not show holds "
            + Text.count(inColumns + inRows, "lit pixel")
            + ".";
    if (pictures.frameLeft() >= 0 && (columns != 0 || pages != 0)) {
      cause =
          "The picture starts at %s, but this glass starts at %s. %s"
              .formatted(
                  panel.position(left, top), panel.position(glass.left(), glass.top()), cause);
    }
    Update latest = updates.back(0);
    Site site = latest == null ? changes.traffic().lastWord() : changes.siteOf(latest);
    String advice = "Draw in " + panel.describe(glass) + ", which the glass shows.";
    Mistake mistake =
        blank
            ? Mistake.error(site, cause, "The panel stays blank.")
            : Mistake.warning(site, cause, "The picture is shifted or cut off.");
    List<Integer> window = panel.windowBytes(glass);
    return mistake
        .advice(advice + (window.isEmpty() ? "" : " That is the window " + Text.hex(window) + "."))
        .move(new Move(null, false, columns, pages, advice));
  }
}
