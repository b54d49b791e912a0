package dev.oledemu.diagnosis.rules.picture;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.intent.Area;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.diagnosis.intent.Update;
import dev.oledemu.hardware.spec.AddressMode;
import dev.oledemu.model.Change;
import dev.oledemu.model.Layout;
import dev.oledemu.model.Operation;
import java.util.Optional;

/** The latest whole pictures of one size, as far back as no other data lies among them. */
final class Series {
  private static final int SMALLEST_PICTURE = 64;

  private final Bench bench;
  private long from;
  private long to;
  private long seenUntil;
  private int width;
  private int pages;
  private int left;
  private int top;
  private boolean vertical;
  private long timeNs;
  private long place;

  Series(Bench bench) {
    this.bench = bench;
  }

  /** A copy that includes an update which is still open. */
  Series soFar() {
    Series copy = new Series(bench);
    copy.from = from;
    copy.to = to;
    copy.width = width;
    copy.pages = pages;
    copy.left = left;
    copy.top = top;
    copy.vertical = vertical;
    copy.timeNs = timeNs;
    copy.place = place;
    Update open = bench.updates.back(0);
    if (open != null && open.endWord() > seenUntil) {
      copy.add(open);
    }
    return copy;
  }

  /** Takes the latest update. A picture is one in a window, or the last of a frame's pages. */
  void add(Update update) {
    seenUntil = update.endWord();
    if (update.cellWords() != bench.geometry().cellBytes()) {
      return;
    }
    Update firstPage = bench.updates.back(bench.glassPages() - 1);
    if (isPicture(update)) {
      add(
          update,
          update,
          update.width(),
          (int) (update.pictureWords() / update.cellWords() / update.width()));
    } else if (firstPage != null
        && update.endWord() == bench.habits().frameEndWord()
        && update.cells() == bench.glassWidth()) {
      add(firstPage, update, bench.glassWidth(), bench.glassPages());
    }
  }

  private static boolean isPicture(Update update) {
    boolean wraps =
        update.mode() == AddressMode.HORIZONTAL || update.mode() == AddressMode.VERTICAL;
    return wraps
        && update.isWhole()
        && !update.isFill()
        && update.startsAtCorner()
        && update.pages() > 1
        && update.pictureWords() >= SMALLEST_PICTURE;
  }

  private void add(Update first, Update last, int newWidth, int newPages) {
    boolean continues =
        to > 0 && first.addressedFrom() == to && newWidth == width && newPages == pages;
    from = continues ? from : first.firstWord();
    to = last.endWord();
    width = newWidth;
    pages = newPages;
    left = first.column();
    top = first.page();
    vertical = last.mode() == AddressMode.VERTICAL;
    timeNs = continues ? timeNs : first.startNs();
    place = continues ? place : first.startPlace();
  }

  /** Where the last is in RAM, if there is one. */
  Optional<Area> area() {
    return Optional.of(Area.at(left, top, width, pages))
        .filter(area -> to > 0 && area.fits(bench.geometry()));
  }

  boolean isVertical() {
    return vertical;
  }

  Site site() {
    return new Site(timeNs, place, Span.words(from, to - from));
  }

  Change reordered(Layout layout) {
    return new Change(from, new Operation.Reorder(to - from, layout, width, pages));
  }
}
