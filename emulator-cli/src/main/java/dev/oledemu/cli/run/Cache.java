package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Folders;
import dev.oledemu.cli.io.Interrupt;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** Where the bridges are unpacked from the jar and made ready, once for each version of them. */
final class Cache {
  private Cache() {}

  /** Installs or compiles in a folder that holds a bridge's files. */
  @FunctionalInterface
  interface Preparation {
    void prepare(Path folder) throws IOException;
  }

  /**
   * The folder of the first of some bridges. The others, which it uses, are beside it. It appears
   * whole or not at all, even if two runs race.
   */
  static Path prepared(List<String> bridges, Interrupt interrupt, Preparation preparation)
      throws IOException {
    String bridge = bridges.get(0);
    Map<String, byte[]> files = filesOf(bridges);

    CRC32 version = new CRC32();
    files.forEach(
        (name, bytes) -> {
          version.update(name.getBytes(StandardCharsets.UTF_8));
          version.update(bytes);
        });
    Path folder =
        root()
            .resolve(
                "%s-%s-%08x".formatted(bridge, System.getProperty("os.arch"), version.getValue()));
    if (Files.isDirectory(folder)) {
      return folder.resolve(bridge);
    }
    Path partial = newFolder();
    Interrupt.Scope tidy = interrupt.finallyRun(() -> Folders.delete(partial));
    try (tidy) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Path target = partial.resolve(file.getKey());
        Files.createDirectories(target.resolveSibling(""));
        Files.write(target, file.getValue());
      }
      preparation.prepare(partial.resolve(bridge));
      moveIntoPlace(partial, folder);
      return folder.resolve(bridge);
    }
  }

  static Path root() {
    Map<String, String> variables = System.getenv();
    String home = variables.getOrDefault("HOME", System.getProperty("user.home", ""));
    String chosen = variables.getOrDefault("XDG_CACHE_HOME", "");
    return (chosen.isEmpty() ? Path.of(home, ".cache") : Path.of(chosen))
        .resolve("oledemu")
        .toAbsolutePath();
  }

  /** Renames a finished folder. If another run was quicker, that run's folder stays. */
  static void moveIntoPlace(Path partial, Path folder) throws BadInputException {
    if (!partial.toFile().renameTo(folder.toFile()) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder.toString(), "it is in the way; delete it");
    }
  }

  static BadInputException unwritable() {
    return new BadInputException(
        root().toString(), "the cache cannot be written; name another folder in XDG_CACHE_HOME");
  }

  private static Path newFolder() throws BadInputException {
    try {
      return Files.createTempDirectory(Files.createDirectories(root()), "partial-");
    } catch (IOException e) {
      throw unwritable();
    }
  }

  private static Map<String, byte[]> filesOf(List<String> bridges) throws IOException {
    Path code;
    try {
      code = Path.of(Cache.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
    try (FileSystem jar = Files.isDirectory(code) ? null : FileSystems.newFileSystem(code)) {
      Path folder = (jar == null ? code : jar.getPath("/")).resolve("bridges");
      Map<String, byte[]> files = new TreeMap<>();
      for (String bridge : bridges) {
        try (Stream<Path> paths = Files.walk(folder.resolve(bridge))) {
          for (Path file : paths.filter(Files::isRegularFile).toList()) {
            files.put(folder.relativize(file).toString(), Files.readAllBytes(file));
          }
        }
      }
      return files;
    }
  }
}
