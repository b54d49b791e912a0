package dev.oledemu.cli.io;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** Asks and sets the terminal's modes, which Java cannot. */
public final class Stty {
  /** Ctrl-C also reaches stty, and may end it before it has done its work. */
  private static final int ATTEMPTS = 3;

  private Stty() {}

  /** What stty prints, or nothing where there is none. */
  public static String run(String... arguments) {
    return outputOf(
        Stream.concat(Stream.of("stty"), Arrays.stream(arguments)).toArray(String[]::new));
  }

  /** Puts the modes back as they are now, if they have changed by the end of the scope. */
  public static Interrupt.Scope preserved(Console console) {
    return restoring(console, console.terminal().onOutput() ? run("-g") : "");
  }

  /** Sets modes until the end of the scope, unless they could not be put back. */
  static synchronized Optional<Interrupt.Scope> changed(Console console, String... settings) {
    String modes = run("-g");
    if (modes.isEmpty()) {
      return Optional.empty();
    }
    Interrupt.Scope scope = restoring(console, modes);
    if (!console.interrupt().isRequested()) {
      run(settings);
    }
    return Optional.of(scope);
  }

  /** What a command prints that has the terminal as its input. */
  static String outputOf(String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(new File("/dev/tty"))
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
    } catch (IOException noCommandOrTerminal) {
      return "";
    }
  }

  private static Interrupt.Scope restoring(Console console, String modes) {
    return console.interrupt().finallyRun(() -> restore(modes));
  }

  /** Synchronized, so that Ctrl-C cannot restore the modes just before they are changed. */
  private static synchronized void restore(String modes) {
    for (int i = 0; i < ATTEMPTS && !modes.isEmpty() && !modes.equals(run("-g")); i++) {
      run(modes);
    }
  }
}
