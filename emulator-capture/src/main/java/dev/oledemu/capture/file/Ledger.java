package dev.oledemu.capture.file;

import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * Counts what one pass over an input could not use. Every line and every clock is either played or
 * entered here. It is cleared before each pass that plays, so a reader enters on every pass.
 */
public final class Ledger {
  /** What went unused. */
  public enum Entry {
    /** A line that is not traffic: a title, a message, another device's. */
    OTHER_LINE("line", "of other text"),
    /** A line that may hold bytes for the display, and could not be read. */
    LOST_LINE("line", "that could not be read"),
    /** A line of source code that may send bytes to the display, and could not be followed. */
    LOST_CODE("line", "that could not be followed"),
    STRAY_CLOCK("clock", "outside any transfer"),
    CUT_TRANSFER("transfer", "ending in mid-byte");

    private final String noun;
    private final String kind;

    Entry(String noun, String kind) {
      this.noun = noun;
      this.kind = kind;
    }
  }

  private record Tally(long count, long firstPlace) {}

  private static final Tally NONE = new Tally(0, 0);

  private final Map<Entry, Tally> tallies = new EnumMap<>(Entry.class);
  private @Nullable Traffic listener;

  /** Starts a pass, whose traffic is to hear of each line that is lost. */
  public void open(Traffic traffic) {
    clear();
    listener = traffic;
  }

  public void clear() {
    tallies.clear();
    listener = null;
  }

  /** Enters one of a kind, at a line or a sample. */
  public void enter(Entry entry, long place) {
    enter(entry, place, 1);
  }

  public void enter(Entry entry, long place, long count) {
    tallies.merge(
        entry,
        new Tally(count, place),
        (old, more) ->
            new Tally(old.count + more.count, Math.min(old.firstPlace, more.firstPlace)));
    if ((entry == Entry.LOST_LINE || entry == Entry.LOST_CODE) && listener != null) {
      listener.place(place);
      listener.lost(entry == Entry.LOST_LINE ? Loss.LINE : Loss.CODE, 0);
    }
  }

  public long count(Entry entry) {
    return tallies.getOrDefault(entry, NONE).count;
  }

  public long firstPlace(Entry entry) {
    return tallies.getOrDefault(entry, NONE).firstPlace;
  }

  /** One line on all that was not used, if anything. */
  public Optional<String> summary(String placeUnit) {
    StringJoiner parts = new StringJoiner(", ", "not used: ", "").setEmptyValue("");
    for (Entry entry : Entry.values()) {
      if (count(entry) > 0) {
        parts.add(
            "%s %s (%s%s %s)"
                .formatted(
                    Text.count(count(entry), entry.noun),
                    entry.kind,
                    count(entry) > 1 ? "first at " : "",
                    placeUnit,
                    firstPlace(entry)));
      }
    }
    return Optional.of(parts.toString()).filter(text -> !text.isEmpty());
  }
}
