package dev.oledemu.diagnosis.mend;

import static dev.oledemu.hardware.spec.Register.COLUMN_END;
import static dev.oledemu.hardware.spec.Register.COLUMN_HIGH;
import static dev.oledemu.hardware.spec.Register.COLUMN_LOW;
import static dev.oledemu.hardware.spec.Register.COLUMN_START;
import static dev.oledemu.hardware.spec.Register.PAGE;
import static dev.oledemu.hardware.spec.Register.PAGE_END;
import static dev.oledemu.hardware.spec.Register.PAGE_START;

import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Works out the changes that move everything that a driver draws by some columns and pages. */
public final class Shift {
  private final SetUpChanges setUp;
  private final PanelState panel;
  private final TrafficSoFar traffic;
  private final int columns;
  private final int pages;
  private final List<Change> changes = new ArrayList<>();
  private boolean hasColumns;
  private boolean hasPages;

  private Shift(SetUpChanges setUp, int columns, int pages) {
    this.setUp = setUp;
    this.panel = setUp.panel();
    this.traffic = setUp.traffic();
    this.columns = columns;
    this.pages = pages;
  }

  /** Moves all the addressing since the reset, apart from that for more than the glass holds. */
  public static List<Change> by(SetUpChanges setUp, int columns, int pages) {
    return new Shift(setUp, columns, pages).changes();
  }

  private List<Change> changes() {
    List<Sent> all = traffic.history().between(traffic.resetWord(), traffic.words());
    int from = 0;
    for (int i = 0; i < all.size(); i++) {
      long data =
          (i + 1 < all.size() ? all.get(i + 1).word() : traffic.words()) - all.get(i).endWord();
      if (data > 0) {
        moveAddressing(all.subList(from, i + 1), data);
        from = i + 1;
      }
    }
    List<Register> unset = new ArrayList<>();
    unset.addAll(columns != 0 && !hasColumns ? List.of(COLUMN_START) : List.of());
    unset.addAll(pages != 0 && !hasPages ? List.of(PAGE_START) : List.of());
    if (!unset.isEmpty()) {
      changes.add(
          Changes.insert(
              setUp.end(), panel.spec().encode(panel.area().asWindowIn(panel.registers()), unset)));
    }
    return changes;
  }

  private void moveAddressing(List<Sent> commands, long dataWords) {
    Sent low = null;
    Sent high = null;
    for (Sent sent : commands) {
      low = sent.sets(COLUMN_LOW) ? sent : low;
      high = sent.sets(COLUMN_HIGH) ? sent : high;
      if (sent.sets(COLUMN_START)) {
        hasColumns = true;
        moveWindow(sent, COLUMN_START, COLUMN_END, columns, panel.geometry().columns());
      } else if (sent.sets(PAGE_START)) {
        hasPages = true;
        moveWindow(sent, PAGE_START, PAGE_END, pages, panel.geometry().pages());
      } else if (sent.sets(PAGE) && pages != 0) {
        changes.add(
            sent.with(PAGE, Math.floorMod(sent.valueOf(PAGE) + pages, panel.geometry().pages())));
        hasPages = true;
      }
    }
    if (low != null && high != null && columns != 0) {
      int column = (high.valueOf(COLUMN_HIGH) << 4 | low.valueOf(COLUMN_LOW)) + columns;
      if (column >= 0 && column + dataWords <= panel.geometry().columns()) {
        changes.addAll(AddressChanges.toColumn(low, high, column));
        hasColumns = true;
      }
    }
  }

  /** A window of all RAM is for clearing it, and stays. An open end stays open. */
  private void moveWindow(Sent sent, Register start, Register end, int distance, int size) {
    int first = sent.valueOf(start) + distance;
    int last = sent.valueOf(end);
    boolean whole = start == COLUMN_START && last - sent.valueOf(start) + 1 >= size;
    if (distance == 0 || whole || first < 0 || first >= size) {
      return;
    }
    changes.add(
        sent.replacedBy(
            sent.bytesWith(
                Map.of(start, first, end, Math.max(first, Math.min(size - 1, last + distance))))));
  }
}
