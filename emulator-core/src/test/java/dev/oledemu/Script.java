package dev.oledemu;

import dev.oledemu.log.LogReader;
import dev.oledemu.log.LogWriter;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Traffic;
import dev.oledemu.replay.Choices;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** A log that is written on one line, with semicolons between its statements. */
public final class Script implements Replayable {
  private final String text;

  public Script(String statements) {
    text = statements.replace(';', '\n');
  }

  public DisplayBuilder hardware() throws IOException {
    return Choices.NONE.display(reader().header(), "script", Path.of(""));
  }

  @Override
  public void play(Traffic traffic) throws IOException {
    reader().play(traffic, expectation -> {});
  }

  public Display play() throws IOException {
    Display display = hardware().build();
    play(display.traffic());
    return display;
  }

  public Frame picture() throws IOException {
    Display display = play();
    display.settle();
    return display.frame();
  }

  public Diagnosis diagnose() throws IOException {
    return Diagnosis.on(hardware()).of(this);
  }

  /** Traffic for the same hardware as a log, without its header and times. */
  public String write(Replayable traffic) throws IOException {
    StringBuilder log = new StringBuilder();
    try (LogWriter writer = new LogWriter(log, reader().header())) {
      traffic.play(writer);
    }
    return log.toString()
        .lines()
        .filter(line -> line.matches("(i2c|cmd|data|reset)\\b.*"))
        .map(line -> line.replaceAll(" \\+\\S+", ""))
        .collect(Collectors.joining(";"));
  }

  private LogReader reader() throws IOException {
    return new LogReader("script", new StringReader(text), null);
  }
}
