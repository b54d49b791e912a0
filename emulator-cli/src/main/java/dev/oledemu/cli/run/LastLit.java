package dev.oledemu.cli.run;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Chip;
import dev.oledemu.model.ListingEntry;
import java.io.IOException;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;

/** Finds when a program last had a picture on the panel, before it blanked it to exit. */
public final class LastLit {
  /** Display off, the charge pump, and the SSD1331's clear. */
  private static final Set<Integer> DARKENING = Set.of(0xAE, 0x8D, 0x25);

  private static final int MOST_TRIED = 4;

  /** The moments just before the latest things that can darken the panel. */
  private final NavigableSet<Long> moments = new TreeSet<>();

  /** When the last data with a lit pixel came, and then each blank word, up to a screenful. */
  private final long[] blankNs;

  private long blankWords;

  private LastLit(Panel panel) {
    int pixels = panel.width() * panel.height();
    blankNs = new long[panel.chip() == Chip.SSD1331 ? 2 * pixels : (pixels + 7) / 8];
  }

  /** The time to stop the traffic at; or nothing if the panel is lit at the end, or never was. */
  public static OptionalLong in(Session session) throws IOException {
    if (isLitAfter(session, Capture.END)) {
      return OptionalLong.empty();
    }
    Display display = session.newDisplay(false);
    LastLit search = new LastLit(display.panel());
    display.monitor().onListing(search::listed);
    display.monitor().onWord(search::word);
    session.play(display.traffic(), Capture.END);
    // Whole screenfuls are the clearing, and the rest is the end of the last picture.
    if (search.blankWords >= search.blankNs.length) {
      search.moments.add(search.blankNs[(int) (search.blankWords % search.blankNs.length)]);
    }
    for (long timeNs : search.moments.descendingSet()) {
      if (isLitAfter(session, timeNs)) {
        return OptionalLong.of(timeNs);
      }
    }
    return OptionalLong.empty();
  }

  private static boolean isLitAfter(Session session, long untilNs) throws IOException {
    Display display = session.newDisplay(false);
    session.play(display.traffic(), untilNs);
    display.settle();
    return display.frame().litCount() > 0;
  }

  private void listed(ListingEntry entry) {
    if (entry.kind() == ListingEntry.Kind.RESET
        || (entry.kind() == ListingEntry.Kind.COMMAND
            && DARKENING.contains(entry.words().get(0)))) {
      moments.add(entry.timeNs() - 1);
      if (moments.size() > MOST_TRIED) {
        moments.pollFirst();
      }
    }
  }

  private void word(long timeNs, boolean data, int word) {
    if (data) {
      blankWords = word == 0 ? blankWords + 1 : 0;
      if (blankWords < blankNs.length) {
        blankNs[(int) blankWords] = timeNs;
      }
    }
  }
}
