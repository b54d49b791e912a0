package dev.oledemu.cli.run;

import dev.oledemu.cli.run.LibrarySearch.Header;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The headers that some source files may include, directly or not, whatever their {@code #if}s say.
 *
 * <p>Each gets a forwarder: a small header, named as it was asked for, that includes the real one.
 * That mends a wrong letter case, and can hide the board's macros from a library. The forwarders
 * that the compiler then opens tell which libraries are really used.
 */
final class SketchIncludes {
  /** The cores' headers whose contents are in our Arduino.h. */
  private static final Pattern PART_OF_ARDUINO_H =
      Pattern.compile(
          "(?i)(avr/(pgmspace|dtostrf|interrupt)|util/delay|WProgram|wiring_private|Printable|stdlib_noniso)\\.h");

  private static final Pattern INCLUDE =
      Pattern.compile("include[ \\t]*([<\"])([^>\"\\p{Cntrl}]{1,200})[>\"]");

  /** Fonts can take 40 MB, and reading them on every run would be slow. */
  private static final int SEARCHED_BYTES = 1 << 19;

  private final LibrarySearch search;
  private final Path standIn;
  private final List<Path> ownFolders;
  private final Map<String, Header> forwarded = new TreeMap<>();
  private final Set<Path> seen = new HashSet<>();
  private final List<Path> ownFiles = new ArrayList<>();

  /**
   * Takes the folder of the stand-in's headers, and those of the sketch's own with its main folder
   * first.
   */
  SketchIncludes(LibrarySearch search, Path standIn, List<Path> ownFolders) {
    this.search = search;
    this.standIn = standIn;
    this.ownFolders = ownFolders;
  }

  /** Follows the includes of a file that is in a library, or else is the sketch's own. */
  void follow(Path source, @Nullable ArduinoLibrary library) throws IOException {
    Deque<Header> waiting = new ArrayDeque<>(List.of(new Header(source, library)));
    while (!waiting.isEmpty()) {
      Header next = waiting.remove();
      if (!next.file().startsWith(standIn) && seen.add(next.file().toRealPath())) {
        if (next.library() == null) {
          ownFiles.add(next.file());
        }
        String text = startOf(next.file());
        Matcher include = INCLUDE.matcher(text);
        for (int at = text.indexOf("include"); at >= 0; at = text.indexOf("include", at + 1)) {
          if (include.region(at, text.length()).lookingAt()) {
            resolve(include.group(2), include.group(1).equals("\""), next).ifPresent(waiting::add);
          }
        }
      }
    }
  }

  /** The sketch's own files among all that were followed. The list grows with them. */
  List<Path> ownFiles() {
    return ownFiles;
  }

  /** The real header for each name that needs a forwarder. */
  Map<String, Header> forwarded() {
    return forwarded;
  }

  /** The text of each forwarder, by its name. */
  Map<String, String> forwarders(List<String> boardMacros) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (Map.Entry<String, Header> entry : forwarded.entrySet()) {
      ArduinoLibrary library = entry.getValue().library();
      String text = "#include \"" + entry.getValue().file() + "\"\n";
      for (String macro :
          library != null && library.isPortable() ? boardMacros : List.<String>of()) {
        text =
            "#pragma push_macro(\"%1$s\")\n#undef %1$s\n%2$s#pragma pop_macro(\"%1$s\")\n"
                .formatted(macro, text);
      }
      texts.put(entry.getKey(), text);
    }
    return texts;
  }

  private Optional<Header> resolve(String name, boolean isQuoted, Header from) {
    ArduinoLibrary library = from.library();
    Path folder = SketchFiles.folderOf(from.file());
    Optional<Header> beside =
        search.findIn(List.of(folder), name).map(file -> new Header(file, library));
    boolean needsNoForwarder =
        isQuoted
            && beside
                .filter(found -> found.file().toString().equals(folder + "/" + name))
                .isPresent();
    if (needsNoForwarder || name.contains("..") || name.startsWith("/")) {
      return beside;
    }
    Optional<Header> ours =
        search
            .findIn(
                List.of(standIn), PART_OF_ARDUINO_H.matcher(name).matches() ? "Arduino.h" : name)
            .map(file -> new Header(file, null));
    Optional<Header> near =
        beside.or(
            () ->
                search
                    .findIn(library == null ? ownFolders : library.headerFolders(), name)
                    .map(file -> new Header(file, library)));
    // In the IDE, <a.h> means a library's, even if a copy lies beside the sketch.
    Optional<Header> header =
        ours.or(
                () ->
                    near.filter(
                        found -> isQuoted || !ownFolders.get(0).equals(found.file().getParent())))
            .or(() -> search.find(name))
            .or(() -> search.findIn(ownFolders, name).map(file -> new Header(file, null)));
    header.ifPresent(found -> forwarded.putIfAbsent(name, found));
    return header;
  }

  private static String startOf(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(SEARCHED_BYTES), StandardCharsets.ISO_8859_1);
    }
  }
}
