package dev.oledemu.cli.input;

import dev.oledemu.cli.input.logic.LogicFormats;
import dev.oledemu.log.Excerpt;
import dev.oledemu.log.LogReader;
import dev.oledemu.log.TextDecoding;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Opens an input of any format. */
public final class Captures {
  private static final String STANDARD_INPUT = "standard input";

  private Captures() {}

  /** Opens a file, or {@code stdin} for {@code -}, and finds its format from its content. */
  public static Capture open(String file, InputStream stdin, InputOptions options)
      throws IOException {
    if (file.equals("-")) {
      return openSpooled(STANDARD_INPUT, stdin, options);
    }
    String name = Excerpt.printable(file);
    Path path = path(file, name);
    try (InputStream in = openFile(path, name)) {
      if (!Files.isRegularFile(path)) {
        return openSpooled(name, in, options);
      }
      if (!Spool.isGzip(in)) {
        return openSource(new Source(name, path), options);
      }
    }
    try (InputStream in = openFile(path, name)) {
      return openSpooled(name, in, options);
    }
  }

  /** Waits for the header of a log on {@code stdin}. It can be played once, as its lines arrive. */
  public static Capture follow(InputStream stdin, InputOptions options) throws IOException {
    return LogFormat.live(new LogReader(STANDARD_INPUT, TextDecoding.open(stdin), options.bus()));
  }

  /** The values of {@code --input-format}. */
  public static List<String> formatIds() {
    return Formats.ids();
  }

  private static Path path(String file, String name) throws BadInputException {
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new BadInputException(name, "not a valid file name; rename the file or pipe it to -");
    }
  }

  private static InputStream openFile(Path path, String name) throws IOException {
    if (Files.isDirectory(path)) {
      throw new BadInputException(name, "this is a folder; name a log or capture in it");
    }
    try {
      return Files.newInputStream(path);
    } catch (NoSuchFileException e) {
      throw new BadInputException(name, "no such file; check the name and the folder");
    } catch (AccessDeniedException e) {
      throw new BadInputException(name, "no permission to read it; check its owner and mode");
    } catch (FileSystemException e) {
      throw new BadInputException(name, "cannot open it: " + e.getReason());
    }
  }

  private static Capture openSpooled(String name, InputStream in, InputOptions options)
      throws IOException {
    Spool spool = Spool.of(name, in, Spool.MAX_BYTES, options.notes());
    try {
      return new SpooledCapture(openSource(new Source(name, spool.path()), options), spool);
    } catch (IOException | RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  private static Capture openSource(Source source, InputOptions options) throws IOException {
    if (Files.size(source.path()) == 0) {
      throw new BadInputException(source.name(), "it is empty; give a log or a capture");
    }
    if (options.format() != null) {
      return Formats.withId(options.format(), source).open(source, options);
    }
    // The two commonest inputs are recognised first, and without reading them as anything else.
    for (Format archive : LogicFormats.archives()) {
      if (archive.recognises(source)) {
        return archive.open(source, options);
      }
    }
    Format format = LogFormat.isPlainlyLog(source) ? new LogFormat() : Formats.recognise(source);
    return format.open(source, options);
  }
}
