package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.Replay;
import dev.oledemu.cli.output.ReplayOptions;
import dev.oledemu.cli.session.SharedOptions;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Shows the panel. */
@Command(
    name = "replay",
    header = "Shows the panel: a picture, an animation, a report or a waveform.",
    description = "Without -o it draws in the terminal.",
    footer = {
      "  oledemu replay boot.sr -o panel.png --style glass",
      "  oledemu replay boot.sr -o report.html"
    })
public final class ReplayCommand implements Callable<Integer> {
  private final Console console;

  @Parameters(paramLabel = "FILE", description = "A log or a capture, or - for standard input.")
  private String file = "-";

  @Mixin private ReplayOptions outputs = new ReplayOptions();

  @Mixin private SharedOptions options = new SharedOptions();

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    new Replay(outputs, options, console).run(file);
    return ExitStatus.FINE;
  }
}
