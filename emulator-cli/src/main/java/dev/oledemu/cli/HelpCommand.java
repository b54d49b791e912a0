package dev.oledemu.cli;

import dev.oledemu.cli.command.ExitStatus;
import dev.oledemu.cli.io.Console;
import dev.oledemu.text.Text;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The same as {@code --help}. */
@Command(
    name = "help",
    header = "Shows a command's options and examples.",
    description = "For a rule, use 'oledemu check --explain RULE'.",
    footer = {"  oledemu help", "  oledemu help replay"})
final class HelpCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "COMMAND", arity = "0..1", description = "Default: lists them all.")
  private @Nullable String name;

  HelpCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    CommandLine root = Main.commandLine(console);
    CommandLine wanted = name == null ? root : root.getSubcommands().get(name);
    if (wanted == null) {
      throw new IllegalArgumentException(
          Text.unknown("command", String.valueOf(name), Help.commandNames()));
    }
    wanted.usage(console.out());
    return ExitStatus.FINE;
  }
}
