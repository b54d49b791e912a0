package dev.oledemu.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/**
 * The file in which a bridge finds the presses of buttons. {@code bridges/README.md} defines it.
 */
public final class Buttons {
  private static final long PRESS_NS = 100_000_000;

  private final Path file;

  /** Starts an empty list in the folder of a run. */
  public Buttons(Path workspace) throws IOException {
    file = Files.createFile(fileIn(workspace));
  }

  static Path fileIn(Path workspace) {
    return workspace.resolve("buttons");
  }

  /** Presses the button on a line, as the bridge names it, for 100 ms. */
  public void press(String line, long fromNs) throws IOException {
    Files.writeString(
        file, line + " " + fromNs + " " + (fromNs + PRESS_NS) + "\n", StandardOpenOption.APPEND);
  }
}
