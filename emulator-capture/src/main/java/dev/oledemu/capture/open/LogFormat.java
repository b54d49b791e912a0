package dev.oledemu.capture.open;

import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.log.Expectation;
import dev.oledemu.log.LogHeader;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.Traffic;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;

/** The project's own {@code .oledlog}. */
final class LogFormat implements Format {
  /** A file whose first so many lines are statements is a log. */
  private static final int LINES_TO_JUDGE = 20;

  @Override
  public String id() {
    return "oledlog";
  }

  /** Goes by the majority, since a log may have a typo. */
  @Override
  public boolean recognises(Source source) throws IOException {
    return shareOfStatements(source) > 0.5;
  }

  /** Whether no other format need be asked. Most rows of a table may start with "I2C" too. */
  static boolean isPlainlyLog(Source source) throws IOException {
    return shareOfStatements(source) == 1;
  }

  private static double shareOfStatements(Source source) throws IOException {
    int lines = 0;
    int statements = 0;
    for (String line : TextInput.head(source)) {
      String text = line.strip();
      if (!text.isEmpty() && !text.startsWith("#") && lines < LINES_TO_JUDGE) {
        lines++;
        statements += LogReader.startsStatement(text) ? 1 : 0;
      }
    }
    return (double) statements / Math.max(1, lines);
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    try (Reader text = TextInput.reader(source, options.progress())) {
      return new LogFile(
          source, options, new LogReader(source.name(), text, options.bus()).header());
    }
  }

  /** A log that is played once, as its lines arrive. */
  static Recording live(LogReader reader) {
    return new LiveLog(reader);
  }

  private interface Log extends Recording {
    @Override
    default boolean isLog() {
      return true;
    }

    @Override
    default String placeUnit() {
      return "line";
    }

    @Override
    default void play(Traffic traffic) throws IOException {
      play(traffic, expectation -> {});
    }
  }

  private record LogFile(Source source, InputOptions options, LogHeader header) implements Log {
    @Override
    public void play(Traffic traffic, Consumer<Expectation> expectations) throws IOException {
      try (Reader text = TextInput.reader(source, options.progress())) {
        new LogReader(source.name(), text, options.bus()).play(traffic, expectations);
      }
    }
  }

  private static final class LiveLog implements Log {
    private final LogReader reader;
    private boolean played;

    LiveLog(LogReader reader) {
      this.reader = reader;
    }

    @Override
    public LogHeader header() {
      return reader.header();
    }

    @Override
    public void play(Traffic traffic, Consumer<Expectation> expectations) throws IOException {
      if (played) {
        throw new IllegalStateException("a followed log can be played only once");
      }
      played = true;
      reader.play(traffic, expectations);
    }
  }
}
