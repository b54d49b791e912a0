package dev.oledemu.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Asks and sets the terminal's modes, which Java cannot. */
public final class Stty {
  private Stty() {}

  /** What stty prints, or nothing where there is none. */
  public static String run(String... arguments) {
    List<String> command = new ArrayList<>(List.of("stty"));
    command.addAll(List.of(arguments));
    try {
      Process stty =
          new ProcessBuilder(command)
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(stty.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
    } catch (IOException noStty) {
      return "";
    }
  }

  /** Puts the modes back as they are now, if they have changed by the end of the scope. */
  public static Interrupt.Scope preserved(Console console) {
    String modes = console.terminal().onOutput() ? run("-g") : "";
    return console
        .interrupt()
        .finallyRun(
            () -> {
              if (!modes.isEmpty() && !modes.equals(run("-g"))) {
                run(modes);
              }
            });
  }
}
