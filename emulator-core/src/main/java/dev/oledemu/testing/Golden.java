package dev.oledemu.testing;

import dev.oledemu.Difference;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Severity;
import dev.oledemu.replay.Choices;
import dev.oledemu.replay.Expectations;
import dev.oledemu.text.TextDecoding;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Compares a display with a picture or a vector that is kept with the tests.
 *
 * <pre>{@code
 * display.settle();
 * Golden.assertNoErrors(display);
 * Golden.assertMatches(display.frame(), Path.of("src/test/resources/menu.png"));
 * }</pre>
 */
public final class Golden {
  private static final String ACCEPT = "oledemu.accept";

  private Golden() {}

  /**
   * Asserts that a frame equals NAME.png. A failure writes NAME.actual.png and NAME.diff.png beside
   * it, and says why when it can. With {@code -Doledemu.accept=true}, the frame becomes NAME.png.
   */
  public static void assertMatches(Frame actual, Path png) throws IOException {
    String name = String.valueOf(png.getFileName()).replaceFirst("(?i)\\.png$", "");
    Path actualFile = png.resolveSibling(name + ".actual.png");
    Path diffFile = png.resolveSibling(name + ".diff.png");
    Difference difference =
        Files.isRegularFile(png) ? Difference.between(Frame.readPng(png), actual) : null;
    boolean matches = difference != null && difference.isEmpty();
    if (!matches && !Boolean.getBoolean(ACCEPT)) {
      String files =
          save(actual, actualFile)
              + (difference == null ? "" : save(difference.picture(), diffFile));
      String advice =
          caveatOf(actual) + files + "To accept the frame, run with -D" + ACCEPT + "=true.\n";
      throw new AssertionError(
          difference == null
              ? "there is no picture " + png + "\n" + advice + actual
              : png + ": " + withAdvice(difference, advice));
    }
    if (!matches) {
      write(actual, png);
    }
    // Those of an earlier failure would mislead. A folder that cannot be written has none.
    Stream.of(actualFile, diffFile).filter(Files::exists).forEach(file -> file.toFile().delete());
  }

  /**
   * Asserts that a frame equals another, such as the image that the driver was given. A failure
   * writes the frame and the difference to a temporary folder.
   */
  public static void assertMatches(Frame actual, Frame expected) {
    Difference difference = Difference.between(expected, actual);
    if (!difference.isEmpty()) {
      Path folder =
          Path.of(System.getProperty("java.io.tmpdir", ""), "oledemu-golden-" + UUID.randomUUID());
      String files =
          save(actual, folder.resolve("actual.png"))
              + save(difference.picture(), folder.resolve("diff.png"));
      throw new AssertionError(withAdvice(difference, caveatOf(actual) + files));
    }
  }

  /**
   * Asserts that the checks have found no error in the traffic so far.
   *
   * @throws IllegalStateException if the display was built without checks
   */
  public static void assertNoErrors(Display display) {
    List<String> errors =
        display.findings().stream()
            .filter(finding -> finding.severity() == Severity.ERROR)
            .map(Finding::toString)
            .toList();
    if (!errors.isEmpty()) {
      throw new AssertionError(String.join("\n", errors));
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

  /** The advice stands above the drawing, where it is seen. */
  private static String withAdvice(Difference difference, String advice) {
    return difference.summary() + "\n" + advice + difference.toString().split("\n", 2)[1];
  }

  private static String caveatOf(Frame frame) {
    return frame.caveat().map(text -> text + "\n").orElse("");
  }

  /** A line for the message, which a failure to write must not replace. */
  private static String save(Frame picture, Path file) {
    try {
      write(picture, file);
      return "See " + file.toAbsolutePath() + "\n";
    } catch (IOException e) {
      return "Cannot write " + file + "\n";
    }
  }

  private static void write(Frame picture, Path file) throws IOException {
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Files.write(file, picture.toPng());
  }
}
