package dev.oledemu.cli.run;

import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a header in the libraries that the user has. */
final class LibrarySearch {
  /** Where the two IDEs keep their settings, from the home folder. */
  private static final List<String> SETTINGS =
      List.of(
          ".arduinoIDE/arduino-cli.yaml",
          ".arduino15/preferences.txt",
          "Library/Arduino15/preferences.txt");

  private static final Pattern SKETCHBOOK =
      Pattern.compile("(?m)^(?: +user: +|sketchbook\\.path=)(/.*)$");

  /**
   * A header that has been found.
   *
   * @param file its path
   * @param library null if it is the sketch's own
   */
  record Header(Path file, @Nullable ArduinoLibrary library) {}

  /** The libraries of each place, with the preferred place first. */
  private final List<List<ArduinoLibrary>> places = new ArrayList<>();

  private final Map<Path, List<String>> listings = new HashMap<>();

  LibrarySearch(List<Path> given, Path sketchFolder) throws IOException {
    for (Path folder : given) {
      if (!Files.isDirectory(folder)) {
        throw new BadInputException(
            folder.toString(),
            "there is no such folder; give --libraries a library or a folder of libraries, unzipped");
      }
      Path real = folder.toRealPath();
      places.add(List.of(new ArduinoLibrary(real)));
      if (!ArduinoLibrary.isDeclaredIn(real)) {
        addLibrariesIn(real);
      }
    }
    addLibrariesIn(sketchFolder.resolve("libraries"));
    addLibrariesIn(sketchFolder.resolve("lib"));
    Path installed = sketchFolder.resolve(".pio/libdeps");
    namesIn(installed).forEach(environment -> addLibrariesIn(installed.resolve(environment)));
    // The sketch may be a library's example, or be in a sketchbook of any name.
    for (Path above = sketchFolder.getParent(); above != null; above = above.getParent()) {
      if (ArduinoLibrary.isDeclaredIn(above)) {
        places.add(List.of(new ArduinoLibrary(above)));
      }
    }
    addLibrariesIn(sketchFolder.resolveSibling("libraries"));
    sketchbooks().forEach(sketchbook -> addLibrariesIn(sketchbook.resolve("libraries")));
    addLibrariesIn(sketchFolder);
  }

  /**
   * Where several libraries of one place have the header, it is from the one that is named after
   * it.
   */
  Optional<Header> find(String header) {
    String stem = lettersOf(header.replaceFirst("\\.[^.]*$", ""));
    Comparator<ArduinoLibrary> bestFirst =
        Comparator.comparing((ArduinoLibrary library) -> !lettersOf(library.name()).equals(stem))
            .thenComparing(library -> !lettersOf(library.name()).contains(stem));
    for (List<ArduinoLibrary> place : places) {
      Optional<ArduinoLibrary> best =
          place.stream()
              .filter(library -> findIn(library.headerFolders(), header).isPresent())
              .min(bestFirst);
      if (best.isPresent()) {
        return findIn(best.get().headerFolders(), header).map(file -> new Header(file, best.get()));
      }
    }
    return Optional.empty();
  }

  /** Finds a file as Windows would: in any letter case, and with either kind of slash. */
  Optional<Path> findIn(List<Path> folders, String relative) {
    for (Path folder : folders) {
      Optional<Path> path = Optional.of(folder);
      for (String part : relative.split("[/\\\\]", -1)) {
        path = path.flatMap(parent -> child(parent, part));
      }
      if (path.filter(Files::isRegularFile).isPresent()) {
        return path;
      }
    }
    return Optional.empty();
  }

  private Optional<Path> child(Path folder, String name) {
    List<String> names = namesIn(folder);
    return names.contains(name) || name.matches("\\.\\.?")
        ? Optional.of(folder.resolve(name))
        : names.stream().filter(name::equalsIgnoreCase).findFirst().map(folder::resolve);
  }

  /** A folder that holds an .ino file of its own name is another sketch. */
  private void addLibrariesIn(Path folder) {
    places.add(
        namesIn(folder).stream()
            .filter(
                name ->
                    !name.startsWith(".") && !namesIn(folder.resolve(name)).contains(name + ".ino"))
            .map(name -> new ArduinoLibrary(folder.resolve(name)))
            .filter(library -> Files.isDirectory(library.folder()))
            .toList());
  }

  /** It leaves out names that this locale cannot spell, and is empty for what is no folder. */
  private List<String> namesIn(Path folder) {
    return listings.computeIfAbsent(
        folder,
        key -> {
          String[] names = key.toFile().list();
          return names == null
              ? List.of()
              : Arrays.stream(names).filter(name -> name.indexOf(0xFFFD) < 0).sorted().toList();
        });
  }

  private static List<Path> sketchbooks() throws IOException {
    Path home =
        Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home", "")))
            .toAbsolutePath();
    List<Path> sketchbooks = new ArrayList<>();
    for (String settings : SETTINGS) {
      if (Files.isReadable(home.resolve(settings))) {
        Matcher line =
            SKETCHBOOK.matcher(
                new String(Files.readAllBytes(home.resolve(settings)), StandardCharsets.UTF_8));
        line.results().forEach(found -> sketchbooks.add(Path.of(found.group(1).strip())));
      }
    }
    sketchbooks.addAll(List.of(home.resolve("Arduino"), home.resolve("Documents/Arduino")));
    return sketchbooks;
  }

  private static String lettersOf(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
  }
}
