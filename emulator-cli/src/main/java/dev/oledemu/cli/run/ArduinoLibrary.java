package dev.oledemu.cli.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * An Arduino library, laid out for the IDE or for PlatformIO.
 *
 * @param folder its absolute path
 */
record ArduinoLibrary(Path folder) {
  private static final String PROPERTIES = "library.properties";
  private static final Pattern ONLY_SOME_BOARDS =
      Pattern.compile("(?m)^architectures *=[^*\\r\\n]+$");
  private static final int DEEPEST = 8;

  /** Whether a folder says that it is a library. An old one has only its headers to show for it. */
  static boolean isDeclaredIn(Path folder) {
    return Files.exists(folder.resolve(PROPERTIES)) || Files.exists(folder.resolve("library.json"));
  }

  String name() {
    return SketchFiles.nameOf(folder);
  }

  List<Path> headerFolders() {
    return List.of(folder.resolve("src"), folder.resolve("include"), folder);
  }

  List<Path> sources() throws IOException {
    List<Path> sources =
        new ArrayList<>(SketchFiles.find(folder.resolve("src"), DEEPEST, SketchFiles.SOURCE));
    if (sources.isEmpty()) {
      sources.addAll(SketchFiles.find(folder, 1, SketchFiles.SOURCE));
      sources.addAll(SketchFiles.find(folder.resolve("utility"), 1, SketchFiles.SOURCE));
    }
    return sources;
  }

  /** Whether it claims to work on any board, and so must have a way that needs no registers. */
  boolean isPortable() throws IOException {
    Path properties = folder.resolve(PROPERTIES);
    return !Files.isRegularFile(properties)
        || !ONLY_SOME_BOARDS
            .matcher(Files.readString(properties, StandardCharsets.ISO_8859_1))
            .find();
  }
}
