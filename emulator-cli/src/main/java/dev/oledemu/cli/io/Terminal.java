package dev.oledemu.cli.io;

import java.util.Map;
import java.util.Optional;

/**
 * What the standard streams lead to.
 *
 * @param onOutput whether standard output is a terminal
 * @param onError whether standard error is a terminal
 * @param environment the variables that tell what the terminal can do
 * @param tty the way back from the terminal
 */
public record Terminal(
    boolean onOutput, boolean onError, Map<String, String> environment, Tty tty) {
  /** Streams that lead to files or pipes. */
  public static final Terminal NONE = new Terminal(false, false, Map.of());

  /** A terminal that is only written to. */
  public Terminal(boolean onOutput, boolean onError, Map<String, String> environment) {
    this(onOutput, onError, environment, Tty.NONE);
  }

  /** Whether results may be written in the eight basic colours. */
  public boolean takesColour() {
    String type =
        environment.getOrDefault("TERM", environment.containsKey("WT_SESSION") ? "direct" : "");
    return onOutput
        && !type.isEmpty()
        && !type.equals("dumb")
        && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Java 17 cannot ask about a single stream, so the launcher does, and passes on the answers. */
  static Terminal ofProcess() {
    String terminals = System.getProperty("oledemu.terminals");
    if (terminals != null) {
      return new Terminal(
          terminals.contains("out"),
          terminals.contains("err"),
          System.getenv(),
          new ControllingTty());
    }
    boolean interactive =
        Optional.ofNullable(System.console()).filter(Terminal::isTerminal).isPresent();
    return new Terminal(interactive, interactive, System.getenv(), new ControllingTty());
  }

  /** From Java 22 on there can be a console without a terminal, and a new method tells which. */
  private static boolean isTerminal(java.io.Console console) {
    try {
      return (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
