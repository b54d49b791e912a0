package dev.oledemu.cli.command;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.output.Diagnosis;
import dev.oledemu.cli.output.picture.Look;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.terminal.TextPicture;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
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

  @Option(names = "--style", paramLabel = "pixels|light|glass", description = "Default: light.")
  private Look look = Look.LIGHT;

  @Option(
      names = "--scale",
      paramLabel = "N",
      description = "Image pixels to a panel pixel, 1 to 32.")
  private @Nullable Integer scale;

  @Mixin private SharedOptions options = new SharedOptions();

  public ReplayCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    int size = scale != null ? scale : look == Look.GLASS && output != null ? 6 : 1;
    if (size < 1 || size > 32) {
      throw new IllegalArgumentException("--scale is from 1 to 32, not " + size);
    }
    try (Session session = Session.open(file, options, console)) {
      Display display = session.newDisplay(true);
      session.playToPicture(display);
      Frame frame = display.glass().frame(look.source());
      Frame picture = new Painter(display.panel(), look, size, options.rotation()).paint(frame);
      if (output == null) {
        TextPicture.lines(picture, console.terminal()).forEach(console.out()::println);
      } else {
        OutputFile.checkTarget(output, file);
        OutputFile.write(output, out -> out.write(picture.toPng()));
      }
      Diagnosis.of(display, display.findings(), frame.litCount() == 0)
          .ifPresent(line -> console.note(session.name() + ": " + line));
    }
    return ExitStatus.FINE;
  }
}
