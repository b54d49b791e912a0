package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.nio.file.Path;

/** What is to be run, with the bridge that suits it. */
public interface Program {
  /** What to call it in messages. It is the user's text. */
  String name();

  /** The bridge's name for the line that the user calls this. */
  default String line(String pin) {
    return pin;
  }

  /** Whether it has a clock of its own, which can run faster than real time. */
  default boolean isSimulated() {
    return true;
  }

  /** Whether it is expected to go on for ever. */
  default boolean isEndless() {
    return false;
  }

  /** Whether its bridge says nothing while it is in a loop that lets no time pass. */
  default boolean mayFallSilent() {
    return false;
  }

  /**
   * Makes the bridge ready, and starts.
   *
   * @param workspace a folder for the run, which only the user can open
   */
  Child start(Path workspace, Inbox inbox, Console console) throws IOException;
}
