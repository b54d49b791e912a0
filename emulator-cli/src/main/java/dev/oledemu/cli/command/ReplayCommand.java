package dev.oledemu.cli.command;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.Style;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows the panel. */
@Command(
    name = "replay",
    description = "Shows the panel.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class ReplayCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "A .png file. Default: the terminal.")
  private @Nullable Path output;

  @Option(names = "--style", paramLabel = "pixels|light", description = "Default: light.")
  private Style style = Style.LIGHT;

  @Mixin private SharedOptions options = new SharedOptions();

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    try (Session session = Session.open(file, options, console)) {
      Display display = session.newDisplay(false);
      session.playToPicture(display);
      Frame frame = display.glass().frame(style).rotated(options.rotation());
      if (output == null) {
        console.out().print(frame);
      } else {
        OutputFile.checkTarget(output, file);
        OutputFile.write(output, out -> out.write(frame.toPng()));
      }
    }
    return ExitStatus.FINE;
  }
}
