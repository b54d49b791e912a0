package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Not written yet. */
public final class Sketch implements Program {
  public Sketch(Path file, @Nullable Board board, java.util.List<Path> libraries)
      throws IOException {}

  @Override
  public String name() {
    return "";
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    throw new IOException("not written yet");
  }
}
