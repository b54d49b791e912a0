package dev.oledemu.diagnosis.mend;

import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.diagnosis.observe.Area;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.hardware.spec.Registers;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Changes to where one update goes. They alter the driver's own commands where it has them. */
public record AddressChanges(PanelState panel, TrafficSoFar traffic) {
  /** The commands between an update and the data before it. */
  public List<Sent> commandsBefore(Update update) {
    return traffic
        .history()
        .between(Math.max(update.addressedFrom(), traffic.resetWord()), update.firstWord());
  }

  /** An update's own addressing, or its data if it has none. */
  public Site siteOf(Update update) {
    long from = traffic.history().startOfAddressing(update.firstWord());
    return from == update.firstWord()
        ? update.site()
        : traffic.history().siteOf(from, update.firstWord() - from);
  }

  /** Gives an update another window. */
  public List<Change> window(Update update, Area area) {
    Area now = update.window();
    List<Change> changes = new ArrayList<>();
    if (area.fits(panel.geometry())) {
      if (area.left() != now.left()
          || area.right() != now.right()
          || update.column() != area.left()) {
        changes.add(
            axis(update, Register.COLUMN_START, area.left(), Register.COLUMN_END, area.right()));
      }
      if (area.top() != now.top() || area.bottom() != now.bottom() || update.page() != area.top()) {
        changes.add(
            axis(update, Register.PAGE_START, area.top(), Register.PAGE_END, area.bottom()));
      }
    }
    return changes;
  }

  /**
   * Moves one edge of an update's own window so that its data fills it exactly, if that can be
   * done.
   */
  public Fix fitWindow(Update update) {
    Area now = update.window();
    List<Area> areas = new ArrayList<>();
    if (update.cells() % update.pages() == 0) {
      int width = (int) (update.cells() / update.pages());
      areas.add(Area.at(now.left(), now.top(), width, update.pages()));
      areas.add(Area.at(now.right() - width + 1, now.top(), width, update.pages()));
    }
    if (update.cells() % update.width() == 0) {
      int pages = (int) (update.cells() / update.width());
      // A window as wide as the glass is right in its width.
      int rank = update.width() == panel.width() ? 0 : areas.size();
      areas.add(rank, Area.at(now.left(), now.top(), update.width(), pages));
      areas.add(Area.at(now.left(), now.bottom() - pages + 1, update.width(), pages));
    }
    areas.removeIf(area -> !area.fits(panel.geometry()));
    boolean possible =
        !areas.isEmpty()
            && update.words() % update.cellWords() == 0
            && update.addressing().byWindow();
    return new Fix(
        "fit the window",
        "That is the size of the data.",
        possible ? window(update, areas.get(0)) : List.of());
  }

  /** Starts an update somewhere else, with page and column commands if the driver uses those. */
  public List<Change> aim(Update update, int column, int page) {
    if (!update.isByPage()) {
      Area now = update.window();
      return window(
          update,
          new Area(column, Math.max(column, now.right()), page, Math.max(page, now.bottom())));
    }
    List<Change> changes = new ArrayList<>();
    List<Integer> added = new ArrayList<>();
    Optional<Sent> pageCommand = lastBefore(update, Register.PAGE);
    Optional<Sent> low = lastBefore(update, Register.COLUMN_LOW);
    Optional<Sent> high = lastBefore(update, Register.COLUMN_HIGH);
    if (page != update.page() && pageCommand.isPresent()) {
      changes.add(pageCommand.get().with(Register.PAGE, page));
    } else if (page != update.page()) {
      added.addAll(panel.spec().encode(Register.PAGE, page));
    }
    if (column != update.column() && low.isPresent() && high.isPresent()) {
      changes.add(low.get().with(Register.COLUMN_LOW, column & 0x0F));
      changes.add(high.get().with(Register.COLUMN_HIGH, column >> 4));
    } else if (column != update.column()) {
      added.addAll(panel.spec().encodeColumn(column));
    }
    if (!added.isEmpty()) {
      changes.add(Changes.insert(update.firstWord(), added));
    }
    return changes;
  }

  private Change axis(Update update, Register start, int first, Register end, int last) {
    Sent own = update.addressing().byWindow() ? lastBefore(update, start).orElse(null) : null;
    Registers window = panel.registers().with(start, first).with(end, last);
    return own != null
        ? own.replacedBy(own.bytesWith(Map.of(start, first, end, last)))
        : Changes.insert(
            traffic.history().beforeWriteRam(update.firstWord()),
            panel.spec().encode(window, List.of(start)));
  }

  private Optional<Sent> lastBefore(Update update, Register register) {
    return commandsBefore(update).stream()
        .filter(sent -> sent.sets(register))
        .reduce((earlier, later) -> later);
  }
}
