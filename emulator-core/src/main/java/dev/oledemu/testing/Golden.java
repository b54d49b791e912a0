package dev.oledemu.testing;

import dev.oledemu.Difference;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.replay.Choices;
import dev.oledemu.replay.Expectations;
import dev.oledemu.text.TextDecoding;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Compares a display with a picture or a vector that is kept with the tests.
 *
 * <pre>{@code
 * display.settle();
 * Golden.assertMatches(display.frame(), Path.of("src/test/resources/menu.png"));
 * }</pre>
 */
public final class Golden {
  private Golden() {}

  /**
   * Asserts that a frame equals a PNG file. The failure's message draws the difference as text. To
   * make the file, write {@link Frame#toPng} to it, and look at it.
   */
  public static void assertMatches(Frame actual, Path png) throws IOException {
    if (!Files.isRegularFile(png)) {
      throw new AssertionError("there is no picture " + png + "; the frame is\n" + actual);
    }
    Difference difference = Difference.between(Frame.readPng(png), actual);
    if (!difference.isEmpty()) {
      throw new AssertionError(png + ": " + difference);
    }
  }

  /** Asserts that a frame equals another, such as the image that the driver was given. */
  public static void assertMatches(Frame actual, Frame expected) {
    Difference difference = Difference.between(expected, actual);
    if (!difference.isEmpty()) {
      throw new AssertionError(difference.toString());
    }
  }

  /**
   * Plays an {@code .oledlog} on the display that its header describes, and asserts that its reads
   * and {@code expect} statements hold.
   *
   * @return the display at the end of the log, not yet settled
   * @throws BadInputException if the log is malformed
   */
  public static Display replay(Path log) throws IOException {
    Path folder = log.resolveSibling("");
    try (Reader text = TextDecoding.open(Files.newInputStream(log))) {
      LogReader reader = new LogReader(log.toString(), text, null);
      Display display = Choices.NONE.display(reader.header(), log.toString(), folder).build();
      Expectations expectations = new Expectations(display, folder);
      reader.play(display.traffic(), expectations);
      if (!expectations.failures().isEmpty()) {
        throw new AssertionError(log + ": " + String.join("\n", expectations.failures()));
      }
      return display;
    }
  }
}
