package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.model.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** An Arduino sketch, which is built for this computer against {@code bridges/arduino}. */
public final class Sketch extends BoardProgram {

  private final SketchFiles files;
  private final LibrarySearch libraries;

  /**
   * Finds the sketch's files. Without a board, it is an ESP32.
   *
   * @param path an .ino or .cpp file, a sketch's folder, or a PlatformIO project
   * @param libraryFolders each is a library or a folder of libraries
   */
  public Sketch(Path path, @Nullable Board board, List<Path> libraryFolders) throws IOException {
    super(path, board);
    if (File.separatorChar != '/') {
      throw new BadInputException(
          name(),
          "a sketch cannot be built on Windows; use WSL, or run the .hex file of an Uno, Nano or Mega");
    }
    files = SketchFiles.of(path);
    libraries = new LibrarySearch(libraryFolders, files.folder());
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    noteAssumedBoard(console);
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
      throw new BadInputException(name(), errors.advice(board));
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
