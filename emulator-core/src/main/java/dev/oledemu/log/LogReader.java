package dev.oledemu.log;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Units;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Reads an {@code .oledlog} once, from start to end. Each line is played before the next is asked
 * for, so it can follow a pipe that is still being written.
 */
public final class LogReader {
  /** Events that wait for the header to end are held in memory, so their text is limited. */
  private static final int MAX_EARLY_TEXT = 1 << 18;

  private final String name;
  private final LogScanner scanner;
  private final HeaderParser headerParser;
  private final List<HeldStatement> earlyEvents = new ArrayList<>();
  private final @Nullable Keyword firstTraffic;
  private final LogHeader header;
  private final LogClock clock;

  private record HeldStatement(long line, Keyword keyword, String argument) {}

  /**
   * Reads the header, up to the first traffic.
   *
   * @param name what to call the log in messages
   * @param busOverride the bus to use whatever the log says
   */
  public LogReader(String name, Reader text, @Nullable Bus busOverride) throws IOException {
    this.name = name;
    scanner = new LogScanner(name, text);
    headerParser = new HeaderParser(scanner);
    int earlyText = 0;
    Keyword keyword = nextKeyword();
    while (keyword != null && keyword.kind() == Keyword.Kind.EVENT) {
      HeldStatement event = readEvent(keyword);
      earlyEvents.add(event);
      earlyText += event.argument().length() + 1;
      if (earlyText > MAX_EARLY_TEXT) {
        throw scanner.error("over 256 KB of statements come before any traffic; join the waits");
      }
      keyword = nextKeyword();
    }
    firstTraffic = keyword;
    header = headerParser.finish(keyword, busOverride);
    clock = new LogClock(header.bus());
  }

  /** Whether a line starts as a statement does. This tells a log from other text. */
  public static boolean startsStatement(String line) {
    int end = 0;
    while (end < line.length() && !LogScanner.isBlank(line.charAt(end))) {
      end++;
    }
    return Keyword.named(line.substring(0, end)) != null;
  }

  public LogHeader header() {
    return header;
  }

  /** Plays the rest of the log, and reports each {@code expect} at the point where it stands. */
  public void play(Traffic traffic, Consumer<Expectation> expectations) throws IOException {
    WordParser words = new WordParser(scanner, header, clock, traffic);
    for (HeldStatement event : earlyEvents) {
      playEvent(event, words, traffic, expectations);
    }
    for (Keyword keyword = firstTraffic; keyword != null; keyword = nextKeyword()) {
      if (keyword.kind() == Keyword.Kind.EVENT) {
        playEvent(readEvent(keyword), words, traffic, expectations);
        continue;
      }
      traffic.place(scanner.line());
      try {
        words.play(keyword);
      } catch (LogClock.PastLimitException e) {
        throw refusal(scanner.line(), e);
      }
    }
  }

  /** Moves to the next statement that is not part of the header. */
  private @Nullable Keyword nextKeyword() throws IOException {
    while (scanner.nextStatement()) {
      Keyword keyword = Keyword.named(scanner.token());
      if (keyword == null) {
        throw scanner.error(
            Excerpt.quoted(scanner.token())
                + " is not a statement; traffic starts with cmd, data, i2c, spi3, read, reset or"
                + " wait, and a comment with #");
      }
      if (keyword.kind() != Keyword.Kind.HEADER) {
        return keyword;
      }
      headerParser.read(keyword);
    }
    return null;
  }

  private HeldStatement readEvent(Keyword keyword) throws IOException {
    return new HeldStatement(scanner.line(), keyword, scanner.rest());
  }

  private void playEvent(
      HeldStatement event, WordParser words, Traffic traffic, Consumer<Expectation> expectations)
      throws BadInputException {
    traffic.place(event.line());
    if (event.keyword() == Keyword.EXPECT) {
      expectations.accept(expectation(event));
      return;
    }
    long startNs = clock.nowNs();
    try {
      switch (event.keyword()) {
        case CLOCK -> words.setClock(Units.parseHz(event.argument()));
        case MEASURED -> RemarkParser.measured(event.argument(), traffic);
        case LOST -> RemarkParser.lost(event.argument(), traffic);
        case AT -> jumpTo(Units.parseTimeNs(event.argument()));
        case RESET ->
            clock.pause(event.argument().isEmpty() ? 0 : Units.parseTimeNs(event.argument()));
        default -> clock.pause(Units.parseTimeNs(event.argument()));
      }
    } catch (IllegalArgumentException e) {
      throw refusal(event.line(), e);
    }
    if (event.keyword() == Keyword.RESET) {
      boolean measured = !event.argument().isEmpty();
      traffic.reset(startNs, measured ? clock.nowNs() - startNs : Traffic.UNKNOWN_WIDTH);
    } else if (event.keyword() == Keyword.WAIT || event.keyword() == Keyword.AT) {
      traffic.idle(clock.nowNs());
    }
  }

  private void jumpTo(long timeNs) {
    if (timeNs < clock.nowNs()) {
      throw new IllegalArgumentException(
          "time cannot go back: it is already "
              + Units.exactTime(clock.nowNs())
              + "; use a later time, a faster 'clock', or 'wait'");
    }
    clock.jumpTo(timeNs);
  }

  private Expectation expectation(HeldStatement event) throws BadInputException {
    try {
      return ExpectationParser.parse(event.line(), event.argument());
    } catch (IllegalArgumentException e) {
      throw refusal(event.line(), e);
    }
  }

  private BadInputException refusal(long line, IllegalArgumentException cause) {
    return new BadInputException(name, line, Excerpt.printable(String.valueOf(cause.getMessage())));
  }
}
