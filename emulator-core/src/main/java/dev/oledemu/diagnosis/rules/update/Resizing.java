package dev.oledemu.diagnosis.rules.update;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.model.Change;
import java.util.ArrayList;
import java.util.List;

/** Finds a window that an update's data fills exactly, by moving one edge of its own. */
final class Resizing {
  private Resizing() {}

  static List<Change> toFit(Bench bench, Update update) {
    if (update.words() % update.cellWords() != 0
        || !update.addressing().byWindow()
        || update.cells() == 0) {
      return List.of();
    }
    Area now = update.window();
    List<Area> areas = new ArrayList<>();
    if (update.cells() % update.pages() == 0) {
      int width = (int) (update.cells() / update.pages());
      areas.add(Area.at(now.left(), now.top(), width, update.pages()));
      areas.add(Area.at(now.right() - width + 1, now.top(), width, update.pages()));
    }
    if (update.cells() % update.width() == 0) {
      int pages = (int) (update.cells() / update.width());
      int first = update.width() == bench.glassWidth() ? 0 : areas.size();
      areas.add(first, Area.at(now.left(), now.top(), update.width(), pages));
      areas.add(Area.at(now.left(), now.bottom() - pages + 1, update.width(), pages));
    }
    return areas.stream()
        .filter(area -> area.fits(bench.geometry()))
        .findFirst()
        .map(area -> bench.remedies.window(update, area))
        .orElse(List.of());
  }
}
