package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.run.SketchCache.Product;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;

/**
 * Compiles a sketch, then the libraries that it turns out to use, and links them with the stand-in.
 */
final class SketchBuild {
  /** Only a bad index in the user's own code is reported. */
  private static final String NO_INDEX_CHECK = "-fno-sanitize=bounds";

  /**
   * The outcome.
   *
   * @param program the executable
   * @param ownFiles the sketch's own sources and headers
   */
  record Built(Path program, List<Path> ownFiles) {}

  private final SketchFiles files;
  private final LibrarySearch search;
  private final Board board;
  private final SketchCache cache;
  private final Console console;
  private final SketchCompiler compiler;
  private final Path standIn;
  private final List<Product> objects = new ArrayList<>();
  private final List<ArduinoLibrary> used = new ArrayList<>();

  /** The library that each forwarding header leads to, by that header's path. */
  private final Map<String, ArduinoLibrary> forwardedTo = new HashMap<>();

  SketchBuild(
      SketchFiles files,
      LibrarySearch search,
      Board board,
      Path standIn,
      SketchCache cache,
      Console console)
      throws IOException {
    this.files = files;
    this.search = search;
    this.board = board;
    this.cache = cache;
    this.console = console;
    this.standIn = standIn;
    compiler = new SketchCompiler(cache, console);
  }

  Built build() throws IOException {
    SketchIncludes own =
        new SketchIncludes(search, standIn.resolve("include"), files.headerFolders());
    List<Path> sources = followOwn(own);
    List<String> options = options(own, true);
    List<Callable<Product>> jobs = new ArrayList<>();
    if (!files.tabs().isEmpty()) {
      List<Path> tabs = new ArrayList<>(List.of(standIn.resolve("include/Arduino.h")));
      tabs.addAll(files.tabs());
      jobs.add(() -> compiler.compileTabs(tabs, options));
    }
    jobs.addAll(jobs(sources, options));
    List<String> optimised = commonOptions();
    optimised.addAll(List.of("-O1", NO_INDEX_CHECK));
    jobs.addAll(jobs(List.of(standIn.resolve("stand_in.cpp")), optimised));
    for (int done = 0; !jobs.isEmpty() || done < used.size(); ) {
      compile(jobs);
      jobs.clear();
      for (; done < used.size(); done++) {
        jobs.addAll(jobs(used.get(done)));
      }
    }
    if (!used.isEmpty()) {
      console.note("libraries: " + describeUsed());
    }
    return new Built(compiler.link(objects), own.ownFiles());
  }

  /**
   * Returns the sketch's C and C++ files. A loose sketch has those that are named after its
   * headers.
   */
  private List<Path> followOwn(SketchIncludes includes) throws IOException {
    List<Path> sources = new ArrayList<>(files.sources());
    for (Path file : files.all()) {
      includes.follow(file, null);
    }
    for (int i = 0; files.isLoose() && i < includes.ownFiles().size(); i++) {
      Path header = includes.ownFiles().get(i);
      for (String extension : List.of(".cpp", ".c")) {
        Path source = header.resolveSibling(SketchFiles.stemOf(header) + extension);
        if (header.toString().matches(".*\\.h(pp)?")
            && Files.exists(source)
            && !includes.ownFiles().contains(source)) {
          sources.add(source);
          includes.follow(source, null);
        }
      }
    }
    return sources;
  }

  private void compile(List<Callable<Product>> jobs) throws IOException {
    for (Product object : cache.all(jobs)) {
      objects.add(object);
      for (String input : object.inputs()) {
        ArduinoLibrary library = forwardedTo.get(input);
        if (library != null && !used.contains(library)) {
          used.add(library);
        }
      }
    }
  }

  private List<Callable<Product>> jobs(ArduinoLibrary library) throws IOException {
    SketchIncludes includes =
        new SketchIncludes(search, standIn.resolve("include"), files.headerFolders());
    List<Path> sources = library.sources();
    for (Path source : sources) {
      includes.follow(source, library);
    }
    List<String> options = options(includes, !library.isPortable());
    options.add(NO_INDEX_CHECK);
    return jobs(sources, options);
  }

  private List<Callable<Product>> jobs(List<Path> sources, List<String> options) {
    return sources.stream()
        .<Callable<Product>>map(source -> () -> compiler.compile(source, options))
        .toList();
  }

  /** The forwarders come last, so that a library's Time.h does not hide the system's time.h. */
  private List<String> options(SketchIncludes includes, boolean seesBoard) throws IOException {
    Path forwarders = cache.folderOf(includes.forwarders(boardMacros()));
    includes
        .forwarded()
        .forEach(
            (name, header) -> {
              if (header.library() != null) {
                forwardedTo.put(forwarders + "/" + name, header.library());
              }
            });
    List<String> options = commonOptions();
    options.addAll(List.of("-idirafter", forwarders.toString()));
    if (seesBoard) {
      boardMacros().forEach(macro -> options.add("-D" + macro));
    }
    return options;
  }

  /** Libraries that see Linux would open its devices. */
  private List<String> commonOptions() {
    List<String> options =
        new ArrayList<>(
            SketchCompiler.words("-DOLEDEMU -DARDUINO=10819 -Ulinux -U__linux -U__linux__ -Uunix"));
    options.add("-DOLEDEMU_" + board.name());
    options.add(boardMacros().contains("ARDUINO_ARCH_AVR") ? "-fsigned-char" : "-funsigned-char");
    options.add("-I" + standIn.resolve("include"));
    return options;
  }

  /** What names the board. Portable libraries do not see these, or they would use its registers. */
  private List<String> boardMacros() {
    return switch (board) {
      case ESP32 -> List.of("ESP32", "ARDUINO_ARCH_ESP32");
      case ESP8266 -> List.of("ESP8266", "ARDUINO_ARCH_ESP8266");
      case PICO -> List.of("ARDUINO_RASPBERRY_PI_PICO", "ARDUINO_ARCH_RP2040");
      case UNO -> List.of("ARDUINO_AVR_UNO", "ARDUINO_ARCH_AVR");
      case NANO -> List.of("ARDUINO_AVR_NANO", "ARDUINO_ARCH_AVR");
      case MEGA -> List.of("ARDUINO_AVR_MEGA2560", "ARDUINO_ARCH_AVR");
    };
  }

  private String describeUsed() {
    Map<Path, String> names =
        used.stream()
            .collect(
                Collectors.groupingBy(
                    library -> SketchFiles.folderOf(library.folder()),
                    TreeMap::new,
                    Collectors.mapping(ArduinoLibrary::name, Collectors.joining(", "))));
    return names.entrySet().stream()
        .map(place -> place.getValue() + " in " + place.getKey())
        .collect(Collectors.joining("; "));
  }
}
