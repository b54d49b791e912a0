package dev.oledemu.cli.output.report;

import dev.oledemu.Display;
import dev.oledemu.cli.output.time.Relay;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.cli.session.Session;
import dev.oledemu.hardware.spec.ChipSpec;
import dev.oledemu.hardware.spec.Register;
import dev.oledemu.model.ListingEntry;
import dev.oledemu.model.Style;
import java.io.Flushable;
import java.io.IOException;
import java.util.Map;

/**
 * Plays an input and records what changes within a span.
 *
 * <p>RAM and the registers are looked at after each frame and each line of the listing. The page
 * dates a change of RAM by the word that made it, so it is exact between those moments too.
 */
final class ReportRecorder {
  private static final int DATA_FLAG = 1 << 20;
  private static final int NUMBERS_PER_RECORD = 3 * 4096;

  private final Display display;
  private final TimeSpan span;
  private final Records records;
  private final RamChanges ram;
  private final GlassChanges glass;
  private final RegisterChanges registers;
  private final Numbers words = new Numbers();
  private final boolean changesOnlyInWindow;

  private boolean started;
  private boolean hasLooked;
  private long place;
  private long wordCount;
  private long lastWordNs;
  private long lastWordPlace;
  private long lookedAtWords;
  private long frameEndNs;
  private boolean frameHasEnded;

  ReportRecorder(Display display, TimeSpan span, Style style, Records records) {
    this.display = display;
    this.span = span;
    this.records = records;
    ChipSpec chip = ChipSpec.of(display.panel().chip());
    changesOnlyInWindow = !chip.geometry().monochrome() && !chip.has(Register.SCROLL_INTERVAL);
    ram = new RamChanges(display.ram());
    glass = new GlassChanges(display.glass(), style, records);
    registers = new RegisterChanges(display, records);
  }

  void record(Session session) throws IOException {
    Flushable listing = display.monitor().onListing(this::entry);
    display.monitor().onWord(this::word);
    display.monitor().onFrame(span.fromNs(), span.toNs(), ended -> frame());
    session.play(new Relay(display.traffic(), this::carry), span.toNs());
    advanceTo(span.toNs());
    listing.flush();
    look(span.toNs());
    records.add("words", words.drain());
  }

  private void carry(Relay.Parcel event) {
    advanceTo(event.timeNs());
    place = event.place();
    event.deliver();
  }

  /** Ends the frames that are over before a word lands, which the lazy scan might put off. */
  private void advanceTo(long timeNs) {
    if (!started && timeNs >= span.fromNs()) {
      display.advanceTo(span.fromNs());
      started = true;
      lookedAtWords = wordCount;
      frameEndNs = span.fromNs();
      records.add("start", wordCount);
      look(span.fromNs());
      glass.record();
    }
    display.advanceTo(timeNs);
    if (frameHasEnded) {
      frameHasEnded = false;
      look(frameEndNs + 1);
    }
  }

  /** A scroll step comes just after the end of a frame, so it is seen at the next look. */
  private void frame() {
    if (started) {
      look(frameEndNs + 1);
      glass.record();
      frameEndNs = display.glass().endNs();
      frameHasEnded = true;
    }
  }

  private void word(long timeNs, boolean data, int word) {
    wordCount++;
    if (started) {
      words.add(timeNs - lastWordNs, place - lastWordPlace, word | (data ? DATA_FLAG : 0));
      lastWordNs = timeNs;
      lastWordPlace = place;
      if (words.size() >= NUMBERS_PER_RECORD) {
        records.add("words", words.drain());
      }
    }
  }

  private void entry(ListingEntry entry) {
    if (started && entry.endNs() >= span.fromNs()) {
      records.add(
          "entry",
          entry.kind(),
          entry.timeNs(),
          entry.endNs(),
          entry.place(),
          entry.firstWord(),
          entry.wordCount(),
          entry.words(),
          entry.name(),
          entry.meaning());
      look(entry.endNs());
    }
  }

  /** Changes that no new word explains are dated {@code timeNs}. */
  private void look(long timeNs) {
    long[] changes = ramChanges();
    if (changes.length > 0) {
      records.add("ram", timeNs, lookedAtWords, changes);
    }
    registers.record(Math.max(timeNs, lastWordNs));
    lookedAtWords = wordCount;
  }

  /**
   * A look at all of a large RAM takes milliseconds, and some drivers send a frame in hundreds of
   * updates. So where nothing but data changes it, only the window's rows are looked at.
   */
  private long[] ramChanges() {
    int lastPage = display.ram().pages() - 1;
    if (!changesOnlyInWindow || !hasLooked) {
      hasLooked = true;
      return ram.next(0, lastPage);
    }
    if (wordCount == lookedAtWords) {
      return new long[0];
    }
    Map<String, Object> info = display.info();
    int first = ((Number) info.getOrDefault("pageStart", 0)).intValue();
    int last = ((Number) info.getOrDefault("pageEnd", lastPage)).intValue();
    return first <= last ? ram.next(first, last) : ram.next(0, lastPage);
  }
}
