package dev.oledemu.cli.run;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;

import dev.oledemu.Display;
import dev.oledemu.Panel;
import dev.oledemu.Ram;
import dev.oledemu.capture.Capture;
import dev.oledemu.cli.session.Session;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.spec.Action;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Command;
import dev.oledemu.hardware.spec.Purpose;
import dev.oledemu.hardware.spec.Quirk;
import dev.oledemu.model.ListingEntry;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.OptionalLong;
import java.util.TreeSet;
import java.util.stream.LongStream;

/**
 * Finds when a program last had a picture on the panel, before it blanked it to exit. That picture
 * is whole at the first break after the last thing that is drawn: a pause, a command that darkens,
 * or the start of whole screenfuls of blanks.
 */
public final class LastLit {

  /** Longer than a driver takes to work out a page. */
  private static final long PAUSE_NS = 50_000_000;

  private static final int MOST_BREAKS = 4;
  private static final int MOST_WORDS_PER_CELL = 3;

  private final ChipSpec chip;
  private final NavigableSet<Long> breaks = new TreeSet<>();

  /** When each of the first blank words since the last drawing came, up to a screenful. */
  private final long[] blankNs;

  private long blankWords;

  /** The data words that the last command still takes, which are no pixels. */
  private int parametersDue;

  private long drawnNs;
  private long lastWordNs;

  /** The break that ended the picture before, for one that was never shown. */
  private long earlierNs;

  private LastLit(Display atEnd) {
    chip = ChipSpec.of(atEnd.panel().chip());
    blankNs = new long[cellsOn(atEnd.panel(), chip.geometry()) * wordsPerCell(atEnd.ram())];
  }

  /** Some grey glass has two segments to a pixel, so the usual window tells its columns. */
  private static int cellsOn(Panel panel, Geometry geometry) {
    int pages = geometry.pageOf(panel.height() - 1) + 1;
    if (geometry.segmentsPerColumn() == 1) {
      return panel.width() * pages;
    }
    Map<String, Object> usual = Display.builder(panel).checks(false).running(true).build().info();
    return (number(usual, "columnEnd") - number(usual, "columnStart") + 1) * pages;
  }

  private static int number(Map<String, Object> info, String key) {
    return ((Number) info.getOrDefault(key, 0)).intValue();
  }

  /**
   * It depends on the colour depth and the bus, and shows in the words that wrote two neighbours.
   */
  private int wordsPerCell(Ram ram) {
    int row = ram.rows() / 2;
    int segment = ram.segments() / 2;
    long origin = ram.origin(row, segment);
    return LongStream.of(ram.origin(row, segment + 1), ram.origin(row + 1, segment))
        .map(other -> Math.abs(other - origin))
        .filter(words -> origin >= 0 && words > 0 && words <= MOST_WORDS_PER_CELL)
        .mapToInt(Math::toIntExact)
        .findFirst()
        .orElse(chip.geometry().cellBytes());
  }

  /** The time to stop the traffic at; or nothing if the panel is lit at the end, or never was. */
  public static OptionalLong in(Session session) throws IOException {
    // Only a display with checks knows which words wrote its RAM, and only colours vary in size.
    Display display = session.newDisplay(false);
    Display atEnd = session.newDisplay(ChipSpec.of(display.panel().chip()).geometry().colour());
    if (isLitAfter(session, atEnd, Capture.END)) {
      return OptionalLong.empty();
    }
    LastLit search = new LastLit(atEnd);
    display.monitor().onListing(search::listed);
    display.monitor().onWord(search::word);
    session.play(display.traffic(), Capture.END);
    for (long timeNs : search.moments()) {
      if (isLitAfter(session, session.newDisplay(false), timeNs)) {
        return OptionalLong.of(timeNs);
      }
    }
    return OptionalLong.empty();
  }

  private static boolean isLitAfter(Session session, Display display, long untilNs)
      throws IOException {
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
    if (!data) {
      Command command = chip.has(Quirk.PARAMETERS_AS_DATA) ? chip.command(word & 0xFF) : null;
      parametersDue = command == null ? 0 : command.length() - 1;
    } else if (parametersDue > 0) {
      parametersDue--;
    } else if (word != 0) {
      drawn(timeNs);
    } else if (blankWords++ < blankNs.length) {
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
