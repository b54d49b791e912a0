package dev.oledemu.vectors;

import static org.assertj.core.api.Assertions.assertThat;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds and plays the logs of a folder. */
final class Logs {
  static final Path VECTORS =
      Path.of(System.getProperty("oledemu.root"), "test-vectors", "vectors");

  private Logs() {}

  static List<Path> in(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      List<Path> logs =
          files.filter(file -> file.toString().endsWith(".oledlog")).sorted().toList();
      assertThat(logs).as("logs in " + folder).isNotEmpty();
      return logs;
    }
  }

  static Path pictureOf(Path log) {
    return log.resolveSibling(log.getFileName().toString().replace(".oledlog", ".png"));
  }

  /** Plays a log, asserting what it expects, and compares the settled frame with its picture. */
  static Display verify(Path log) throws IOException {
    Display display = Golden.replay(log);
    display.settle();
    // Not by its path, or a property could replace an expected picture with our own output.
    Golden.assertMatches(display.frame(), Frame.readPng(pictureOf(log)));
    return display;
  }

  /** The value of a comment such as "# Claim: ...", or an empty string. */
  static String comment(Path log, String label) throws IOException {
    String prefix = "# " + label + ":";
    return Files.readAllLines(log).stream()
        .filter(line -> line.startsWith(prefix))
        .map(line -> line.substring(prefix.length()).strip())
        .findFirst()
        .orElse("");
  }
}
