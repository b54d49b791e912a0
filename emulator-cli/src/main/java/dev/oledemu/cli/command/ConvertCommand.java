package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.io.PendingOutput;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes any input as a log. */
@Command(
    name = "convert",
    header = "Writes any input as an .oledlog.",
    description =
        "The log keeps the timing and the options of the display, so it replays to the same frames.",
    footer = {
      "  oledemu convert boot.sr -o boot.oledlog",
      "  oledemu convert boot.csv --panel ssd1306-128x32 --at 2s"
    })
public final class ConvertCommand implements Callable<Integer> {
  private static final Pattern OTHER_FORMAT =
      Pattern.compile("(?i)\\.(sr|sal|dsl|vcd|csv|png|gif|html|gz|zip|hex|bin|panel)$");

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
      checkName(target);
    }
    options.mentionUnusedRotation(console);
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

  private static void checkName(Path target) throws IOException {
    if (OTHER_FORMAT.matcher(target.toString()).find()) {
      throw new BadInputException(
          target.toString(), "convert writes a log; give it a name that ends in .oledlog");
    }
    if (!OutputFile.isLog(target)) {
      OutputFile.checkReplaceable(target, "oledlog 1");
    }
  }
}
