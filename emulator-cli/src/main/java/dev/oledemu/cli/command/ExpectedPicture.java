package dev.oledemu.cli.command;

import dev.oledemu.Diagnosis;
import dev.oledemu.DiagnosisBuilder;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Session;
import dev.oledemu.cli.session.SharedOptions;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which {@code check} and {@code fix} learn what the picture should be. */
final class ExpectedPicture {
  @Option(
      names = "--expect",
      paramLabel = "X.png",
      description =
          "The picture that was meant, at the panel's own size. The difference is named, and an edit that removes it is searched for.")
  @Nullable Path file;

  Diagnosis diagnose(Session session, SharedOptions options, Console console) throws IOException {
    DiagnosisBuilder builder = session.newDiagnosis(options.atNs());
    if (file != null) {
      if (Files.isDirectory(file)) {
        throw new BadInputException(file.toString(), "this is a folder; name a PNG file");
      }
      try {
        builder.expecting(Frame.readPng(file).rotated(360 - options.rotation()));
      } catch (IllegalArgumentException e) {
        throw new BadInputException(
            file.toString(), e.getMessage() + " ('replay --style pixels' writes such a picture)");
      }
    }
    Diagnosis diagnosis = builder.of(session.trafficToCheck(options.atNs()));
    if (diagnosis.ranOutOfBudget()) {
      console.note(
          session.name()
              + ": the budget for replays is spent, so some edits are untried; a shorter part (--at) gets more");
    }
    return diagnosis;
  }
}
