package dev.oledemu.cli.run;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.session.Session;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.model.ListingEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;

/**
 * Finds when a program last had a picture on the panel, before it blanked it to exit. That picture
 * is whole at the first break after the last thing that is drawn: a pause, a command that darkens,
 * or the start of whole screenfuls of blanks.
 */
public final class LastLit {

  /** Longer than a driver takes to work out a page. */
  private static final long PAUSE_NS = 50_000_000;

  private static final int MOST_BREAKS = 4;

  private final ChipSpec chip;
  private final NavigableSet<Long> breaks = new TreeSet<>();

  /** When each of the first blank words since the last drawing came, up to a screenful. */
  private final long[] blankNs;

  private long blankWords;
  private long drawnNs;
  private long lastWordNs;

  /** The break that ended the picture before, for one that was never shown. */
  private long earlierNs;

  private LastLit(Panel panel) {
    chip = ChipSpec.of(panel.chip());
    int pages = chip.geometry().pageOf(panel.height() - 1) + 1;
    blankNs = new long[panel.width() * pages * chip.geometry().cellBytes()];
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
    for (long timeNs : search.moments()) {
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

  /** The likeliest first. */
  private List<Long> moments() {
    List<Long> moments = new ArrayList<>(breaks);
    if (blankWords >= blankNs.length) {
      moments.add(blankNs[(int) (blankWords % blankNs.length)] - 1);
    }
    moments.addAll(List.of(drawnNs, earlierNs));
    return moments;
  }

  private void listed(ListingEntry entry) {
    Command command =
        entry.kind() == ListingEntry.Kind.COMMAND ? chip.command(entry.words().get(0)) : null;
    if (entry.kind() == ListingEntry.Kind.RESET || (command != null && mayDarken(command))) {
      breakAt(Math.max(0, entry.timeNs() - 1));
    } else if (command != null && Purpose.of(command) == Purpose.DRAWING) {
      drawn(entry.endNs());
    }
  }

  private boolean mayDarken(Command command) {
    return chip.encode(DISPLAY_ON, 0).contains(command.opcode())
        || command.sets(CHARGE_PUMP)
        || command.action() == Action.CLEAR_WINDOW;
  }

  private void word(long timeNs, boolean data, int word) {
    if (timeNs - lastWordNs >= PAUSE_NS) {
      breakAt(lastWordNs);
    }
    lastWordNs = timeNs;
    if (data && word != 0) {
      drawn(timeNs);
    } else if (data && blankWords++ < blankNs.length) {
      blankNs[(int) blankWords - 1] = timeNs;
    }
  }

  /** After a screenful of blanks, the picture is gone. */
  private void breakAt(long timeNs) {
    if (breaks.size() < MOST_BREAKS && blankWords < blankNs.length) {
      breaks.add(timeNs);
    }
  }

  private void drawn(long timeNs) {
    earlierNs = breaks.isEmpty() ? earlierNs : breaks.first();
    breaks.clear();
    blankWords = 0;
    drawnNs = timeNs;
  }
}
