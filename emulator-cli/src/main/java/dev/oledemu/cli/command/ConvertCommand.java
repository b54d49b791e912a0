package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.io.PendingOutput;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes any input as a log. */
@Command(
    name = "convert",
    description = "Writes any capture as an .oledlog that replays to the same frames.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ConvertCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "X.oledlog",
      description = "The log to write. Default: standard output.")
  private @Nullable Path output;

  @Mixin private SharedOptions options = new SharedOptions();

  public ConvertCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    Path target = output == null || output.toString().equals("-") ? null : output;
    if (target != null) {
      OutputFile.checkTarget(target, file);
    }
    try (Session session = Session.open(file, options, console)) {
      if (target != null) {
        session.saveLog(session::play, List.of(), target);
      } else {
        try (PendingOutput pending = new PendingOutput()) {
          session.writeLog(session::play, List.of(), Path.of("").toAbsolutePath(), pending);
          pending.sendTo(console);
        }
      }
    }
    return ExitStatus.FINE;
  }
}
