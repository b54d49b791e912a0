package dev.oledemu.cli.command;

import dev.oledemu.Difference;
import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Verifies one input at a time: its picture, its reads and its {@code expect} statements. */
final class Verifier {
  private final SharedOptions options;
  private final Console console;
  private final @Nullable Path diffFolder;
  private final Set<Path> written = new HashSet<>();

  Verifier(SharedOptions options, Console console, @Nullable Path diffFolder) {
    this.options = options;
    this.console = console;
    this.diffFolder = diffFolder;
  }

  static Path pictureOf(String input) {
    String unpacked = input.toLowerCase(Locale.ROOT).endsWith(".gz") ? stem(input) : input;
    Path png = Path.of(stem(unpacked) + ".png");
    Path upperCase = Path.of(stem(unpacked) + ".PNG");
    return !Files.exists(png) && Files.exists(upperCase) ? upperCase : png;
  }

  Verdict verify(String input, Path png) {
    if (!Files.isRegularFile(png)) {
      return new Verdict(
          input, Verdict.Outcome.SKIP, "skipped, as there is no " + png.getFileName());
    }
    try (Session session = Session.open(input, options, console)) {
      Display display = session.newDisplay(true);
      List<String> failures = session.capture().verifyOn(display, session.untilNs());
      Difference difference =
          Difference.between(Frame.readPng(png), display.frame().rotated(options.rotation()));
      if (!difference.isEmpty()) {
        failures.add(difference.summary() + saved(difference, png, input));
      }
      return new Verdict(
          input,
          failures.isEmpty() ? Verdict.Outcome.PASS : Verdict.Outcome.FAIL,
          String.join("; ", failures));
    } catch (IOException | UncheckedIOException e) {
      return new Verdict(input, Verdict.Outcome.ERROR, Console.describe(e));
    }
  }

  /** Failing to write the image must not hide the mismatch. */
  private String saved(Difference difference, Path png, String input) {
    String name = stem(String.valueOf(png.getFileName()));
    Path beside = diffFolder == null ? png : diffFolder.resolve(name);
    Path file = beside.resolveSibling(name + ".diff.png");
    for (int copy = 2; !written.add(file); copy++) {
      file = beside.resolveSibling(name + "." + copy + ".diff.png");
    }
    try {
      if (diffFolder != null) {
        Files.createDirectories(diffFolder);
      }
      OutputFile.checkTarget(file, input);
      OutputFile.write(file, out -> out.write(difference.picture().toPng()));
      return " (see " + file + ")";
    } catch (IOException e) {
      console.note(Console.describe(e) + "; choose a place for difference images with --diff-dir");
      return "";
    }
  }

  private static String stem(String path) {
    int dot = path.lastIndexOf('.');
    return dot > Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\'))
        ? path.substring(0, dot)
        : path;
  }
}
