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
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option by which a diagnosis learns what the picture should be. */
final class ExpectedPicture {
  /** More than any of the chips can drive. */
  private static final int MAX_SIDE = 256;

  private static final String ADVICE =
      " ('replay --style pixels' writes a picture that suits --expect)";

  @Option(
      names = "--expect",
      paramLabel = "X.png",
      description =
          "The picture that was meant, at the panel's own size. The difference is named, and an edit that removes it is searched for.")
  @Nullable Path file;

  private @Nullable Frame picture;

  /** The picture as the panel would show it, if there is one. The file is read once. */
  Optional<Frame> read(SharedOptions options) throws IOException {
    if (file == null || picture != null) {
      return Optional.ofNullable(picture);
    }
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "this is a folder; name a PNG file");
    }
    try {
      picture = Frame.readPng(file, MAX_SIDE).rotated(360 - options.rotation());
    } catch (BadInputException e) {
      throw new IOException(e.getMessage() + ADVICE, e);
    }
    return Optional.of(picture);
  }

  Diagnosis diagnose(Session session, SharedOptions options, Console console) throws IOException {
    DiagnosisBuilder builder = session.newDiagnosis(options.atNs());
    try {
      read(options).ifPresent(builder::expecting);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(String.valueOf(file), e.getMessage() + ADVICE);
    }
    return session.diagnose(builder, console);
  }
}
