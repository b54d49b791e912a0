package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * Somebody else's bridge, which speaks the protocol on its standard streams.
 *
 * @param command the program and its arguments
 */
public record Simulator(List<String> command) implements Program {
  @Override
  public String name() {
    return command.get(0);
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    Executable.find(name());
    return Child.onPipes(new ProcessBuilder(command), workspace, inbox);
  }
}
