package dev.oledemu.capture.open;

import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.log.LogReader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.TextDecoding;
import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** Opens an input of any format. */
public final class Recordings {
  private Recordings() {}

  /** Opens a file, and finds its format from its content. */
  public static Opened open(Path path, String name, InputOptions options) throws IOException {
    try (InputStream in = openFile(path, name)) {
      if (!Files.isRegularFile(path)) {
        return open(name, in, options);
      }
      if (!Spool.isGzip(in)) {
        return open(new Source(name, path), options, () -> {});
      }
    }
    try (InputStream in = openFile(path, name)) {
      return open(name, in, options);
    }
  }

  /** Opens a temporary copy of a stream. */
  public static Opened open(String name, InputStream in, InputOptions options) throws IOException {
    Spool spool = Spool.of(name, in, Spool.MAX_BYTES, options.notes());
    try {
      return open(new Source(name, spool.path()), options, spool);
    } catch (IOException | RuntimeException e) {
      spool.close();
      throw e;
    }
  }

  private static Opened open(Source source, InputOptions options, Closeable copy)
      throws IOException {
    if (Files.size(source.path()) == 0) {
      throw new BadInputException(source.name(), "it is empty; give a log or a capture");
    }
    String id = options.format();
    Format format = id != null ? Formats.withId(id, source) : Formats.recognise(source);
    return new Opened(format.id(), format.open(source, options), copy);
  }

  /** Waits for the header of a log. It can be played once, as its lines arrive. */
  public static Opened follow(String name, InputStream in, InputOptions options)
      throws IOException {
    LogReader reader = new LogReader(name, TextDecoding.open(in), options.bus());
    return new Opened(new LogFormat().id(), LogFormat.live(reader), () -> {});
  }

  /** The values of {@code --input-format}. */
  public static List<String> formatIds() {
    return Formats.ids();
  }

  private static InputStream openFile(Path path, String name) throws IOException {
    if (Files.isDirectory(path)) {
      throw new BadInputException(name, "this is a folder; name a log or capture in it");
    }
    try {
      // A channel's stream seeks to tell how much is available, which a pipe refuses.
      boolean isPipe = Files.isReadable(path) && !Files.isRegularFile(path);
      return isPipe ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
    } catch (NoSuchFileException e) {
      throw new BadInputException(name, "no such file; check the name and the folder");
    } catch (AccessDeniedException e) {
      throw new BadInputException(name, "no permission to read it; check its owner and mode");
    } catch (FileSystemException e) {
      throw new BadInputException(name, "cannot open it: " + e.getReason());
    }
  }
}
