package dev.oledemu.cli.run;

import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The files that make up a sketch. All paths are absolute.
 *
 * @param folder the sketch's folder, or the PlatformIO project's
 * @param tabs the .ino files, in the order in which they are joined
 * @param sources the C and C++ files
 * @param isLoose whether it lies among files that may have nothing to do with it
 */
record SketchFiles(Path folder, List<Path> tabs, List<Path> sources, boolean isLoose) {
  static final String SOURCE = "(?s)[^.].*\\.(c|cc|cpp|cxx)";

  private static final String TAB = "(?is)[^.].*\\.(ino|pde)";
  private static final String PROJECT_FILE = "platformio.ini";
  private static final Pattern SET_UP = Pattern.compile("\\bvoid\\s+setup\\s*\\(");
  private static final int MOST_FILE_MB = 16;
  private static final int MOST_FILES = 2000;
  private static final int DEEPEST = 8;

  static SketchFiles of(Path given) throws IOException {
    Path path = given.toRealPath();
    SketchFiles files = Files.isDirectory(path) ? ofFolder(path, given) : ofFile(path, given);
    for (Path file : files.all()) {
      requireText(file);
    }
    return files;
  }

  List<Path> all() {
    return Stream.concat(tabs.stream(), sources.stream()).toList();
  }

  boolean hasNeighbours() throws IOException {
    return find(folder, 1, TAB).size() > 1;
  }

  /** Where its own headers are. Libraries that have been copied into src/ count as its own. */
  List<Path> headerFolders() throws IOException {
    Stream<Path> inSrc =
        find(folder.resolve("src"), isLoose ? 0 : DEEPEST, ".*\\.h(pp)?").stream()
            .map(SketchFiles::folderOf);
    return Stream.concat(Stream.of(folder, folder.resolve("include"), folder.resolve("src")), inSrc)
        .distinct()
        .toList();
  }

  private static SketchFiles ofFile(Path file, Path given) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          given.toString(), "it is not a plain file; give the sketch's .ino file");
    }
    Path folder = folderOf(file);
    if (isProjectSources(folder) || mainTab(folder).isPresent()) {
      return ofFolder(folder, given);
    }
    boolean isSource = nameOf(file).matches(SOURCE);
    return new SketchFiles(
        folder, isSource ? List.of() : List.of(file), isSource ? List.of(file) : List.of(), true);
  }

  private static SketchFiles ofFolder(Path chosen, Path given) throws IOException {
    Path folder = isProjectSources(chosen) ? folderOf(chosen) : chosen;
    Path src = folder.resolve("src");
    List<Path> tabs = new ArrayList<>(find(folder, 1, TAB));
    boolean isProject = tabs.isEmpty() && Files.exists(folder.resolve(PROJECT_FILE));
    if (isProject) {
      tabs.addAll(find(src, 1, TAB));
    } else if (tabs.isEmpty()) {
      throw new BadInputException(
          given.toString(),
          "this folder has no .ino file and no platformio.ini; give the sketch's own folder");
    } else if (tabs.size() > 1) {
      Optional<Path> named = mainTab(folder);
      Path main = named.isPresent() ? named.get() : tabWithSetUp(tabs, given);
      tabs.remove(main);
      tabs.add(0, main);
    }
    List<Path> sources = new ArrayList<>(find(src, DEEPEST, SOURCE));
    sources.addAll(isProject ? List.of() : find(folder, 1, SOURCE));
    return new SketchFiles(folder, tabs, sources, false);
  }

  private static boolean isProjectSources(Path folder) {
    return folder.endsWith("src") && Files.exists(folder.resolveSibling(PROJECT_FILE));
  }

  /** The tab that has the folder's name. A download from GitHub adds its branch to that. */
  private static Optional<Path> mainTab(Path folder) throws IOException {
    String name = nameOf(folder).replaceFirst("-(main|master)$", "");
    return find(folder, 1, TAB).stream()
        .filter(tab -> stemOf(tab).equalsIgnoreCase(name) || stemOf(tab).equals(nameOf(folder)))
        .findFirst();
  }

  private static Path tabWithSetUp(List<Path> tabs, Path given) throws IOException {
    List<Path> found = new ArrayList<>();
    for (Path tab : tabs) {
      requireText(tab);
      if (SET_UP.matcher(Files.readString(tab, StandardCharsets.ISO_8859_1)).find()) {
        found.add(tab);
      }
    }
    if (found.size() != 1) {
      throw new BadInputException(
          given.toString(),
          found.size()
              + " of this folder's .ino files have a setup(), so it is not one sketch; give one .ino file");
    }
    return found.get(0);
  }

  private static void requireText(Path file) throws IOException {
    if (Files.size(file) > MOST_FILE_MB << 20) {
      throw new BadInputException(
          file.toString(), "it is over " + MOST_FILE_MB + " MB, the most for a file of a sketch");
    }
    try (InputStream in = Files.newInputStream(file)) {
      for (byte value : in.readNBytes(256)) {
        if (value == 0) {
          throw new BadInputException(
              file.toString(), "it is UTF-16, or not text at all; save it as UTF-8");
        }
      }
    }
  }

  /**
   * The files in a folder, if it exists, whose names match a pattern. They are in the order of the
   * alphabet.
   */
  static List<Path> find(Path folder, int depth, String pattern) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder.resolve("."), depth)) {
      List<Path> found =
          paths
              .filter(path -> nameOf(path).matches(pattern) && Files.isRegularFile(path))
              .limit(MOST_FILES + 1)
              .map(Path::normalize)
              .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER))
              .toList();
      if (found.size() > MOST_FILES) {
        throw new BadInputException(
            folder.toString(),
            "it has over " + MOST_FILES + " source files, the most for a sketch or a library");
      }
      return found;
    }
  }

  static String nameOf(Path path) {
    return Objects.toString(path.getFileName(), "");
  }

  static String stemOf(Path path) {
    return nameOf(path).replaceFirst("\\.[^.]*$", "");
  }

  static Path folderOf(Path path) {
    return Objects.requireNonNullElse(path.getParent(), path);
  }
}
