package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.model.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An Arduino sketch, which is built for this computer against {@code bridges/arduino}. */
public final class Sketch implements Program {
  private final String name;
  private final SketchFiles files;
  private final LibrarySearch libraries;
  private final Board board;
  private final boolean isBoardAssumed;

  /**
   * Finds the sketch's files. Without a board, it is an ESP32.
   *
   * @param path an .ino or .cpp file, a sketch's folder, or a PlatformIO project
   * @param libraryFolders each is a library or a folder of libraries
   */
  public Sketch(Path path, @Nullable Board board, List<Path> libraryFolders) throws IOException {
    name = path.toString();
    if (File.separatorChar != '/') {
      throw new BadInputException(
          name,
          "a sketch cannot be built on Windows; use WSL, or run the .hex file of an Uno, Nano or Mega");
    }
    files = SketchFiles.of(path);
    libraries = new LibrarySearch(libraryFolders, files.folder());
    this.board = Objects.requireNonNullElse(board, Board.ESP32);
    isBoardAssumed = board == null;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String line(String pin) {
    return board.line(pin);
  }

  @Override
  public boolean isEndless() {
    return true;
  }

  @Override
  public boolean mayFallSilent() {
    return true;
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    if (isBoardAssumed) {
      console.note("the board is assumed to be an esp32; choose another with --board");
    }
    Path standIn =
        Cache.prepared(List.of("arduino"), console.interrupt(), unpacked -> {})
            .resolve("src")
            .toRealPath();
    SketchBuild.Built built;
    try (SketchCache cache = new SketchCache(console)) {
      built = new SketchBuild(files, libraries, board, standIn, cache, console).build();
    } catch (SketchErrors errors) {
      errors.lines().forEach(console::error);
      if (files.isLoose() && errors.lacksNames() && files.hasNeighbours()) {
        console.error(
            "it is built without the .ino files beside it; if they are its tabs, give the folder instead");
      }
      throw new BadInputException(name, errors.advice(board));
    }
    ProcessBuilder builder =
        new ProcessBuilder(built.program().toString()).directory(workspace.toFile());
    SketchCompiler.configureSanitizers(builder);
    builder
        .environment()
        .put(
            "OLEDEMU_OWN_FILES",
            built.ownFiles().stream().map(Path::toString).collect(Collectors.joining("\n")));
    return Child.onPipes(builder, workspace, inbox);
  }
}
