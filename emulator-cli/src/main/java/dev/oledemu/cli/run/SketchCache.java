package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Folders;
import dev.oledemu.cli.io.Interrupt;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Makes files in parallel, and keeps them for later runs. A file is named after its recipe and the
 * state of all that was read to make it, and appears whole or not at all, so runs may race.
 */
final class SketchCache implements AutoCloseable {
  private static final long MOST_BYTES = 500L << 20;

  /** Writes a file, and returns the files that it read for that. */
  @FunctionalInterface
  interface Maker {
    List<String> make(Path target) throws IOException;
  }

  /**
   * A file in the cache.
   *
   * @param file its path
   * @param inputs the files that were read to make it
   */
  record Product(Path file, List<String> inputs) {}

  private final Path folder;
  private final Path scratch;
  private final Interrupt.Scope tidy;
  private final ExecutorService workers =
      Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
  private final Map<String, String> stamps = new ConcurrentHashMap<>();
  private final FileTime opened;
  private volatile boolean hasGrown;

  SketchCache(Console console) throws IOException {
    try {
      folder = Files.createDirectories(Cache.root().resolve("sketches")).toRealPath();
      scratch = Files.createTempDirectory(SketchFiles.folderOf(folder), "partial-");
    } catch (IOException e) {
      throw Cache.unwritable();
    }
    opened = Files.getLastModifiedTime(scratch);
    tidy = console.interrupt().finallyRun(this::abandon);
  }

  /** A folder for files that are not kept. */
  Path scratch() {
    return scratch;
  }

  /** Makes a file, unless it has been made by this recipe from inputs that are still the same. */
  Product product(String recipe, Maker maker) throws IOException {
    Path list = folder.resolve(digest(recipe) + ".inputs");
    if (markUsed(list)) {
      Product known = productOf(recipe, Files.readAllLines(list));
      if (markUsed(known.file)) {
        return known;
      }
    }
    Path partial = newFile();
    Product made = productOf(recipe, maker.make(partial));
    Files.move(partial, made.file, StandardCopyOption.ATOMIC_MOVE);
    Files.move(Files.write(newFile(), made.inputs), list, StandardCopyOption.ATOMIC_MOVE);
    hasGrown = true;
    return made;
  }

  /** A folder that holds these texts, by their relative paths. */
  Path folderOf(Map<String, String> texts) throws IOException {
    Path whole = folder.resolve(digest(texts.toString()));
    if (!markUsed(whole)) {
      Path partial = Files.createDirectory(newFile());
      for (Map.Entry<String, String> text : texts.entrySet()) {
        Path file = partial.resolve(text.getKey());
        Files.createDirectories(SketchFiles.folderOf(file));
        Files.writeString(file, text.getValue());
      }
      Cache.moveIntoPlace(partial, whole);
    }
    return whole;
  }

  /** Does jobs on all cores. Of those that fail, it throws the first one's exception. */
  List<Product> all(List<Callable<Product>> jobs) throws IOException {
    List<Product> products = new ArrayList<>();
    try {
      for (Future<Product> job : jobs.stream().map(workers::submit).toList()) {
        products.add(job.get());
      }
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException failure
          ? failure
          : new IOException("the build failed: " + e.getCause(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("the build was interrupted", e);
    }
    return products;
  }

  @Override
  public void close() {
    tidy.close();
    if (hasGrown) {
      dropLeastUsed();
    }
  }

  /** Stops the jobs that are left, and deletes what they have half made. */
  private void abandon() {
    workers.shutdownNow();
    try {
      workers.awaitTermination(2, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Folders.delete(scratch);
  }

  private void dropLeastUsed() {
    record Entry(File file, long usedMs) {}
    List<Entry> entries = new ArrayList<>();
    for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
      entries.add(new Entry(file, file.lastModified()));
    }
    entries.sort(Comparator.comparingLong(Entry::usedMs).reversed());
    long bytes = 0;
    for (Entry entry : entries) {
      bytes += entry.file.length();
      if (bytes > MOST_BYTES && entry.usedMs < opened.toMillis()) {
        Folders.delete(entry.file.toPath());
      }
    }
  }

  private Product productOf(String recipe, List<String> inputs) {
    StringBuilder key = new StringBuilder(recipe);
    inputs.forEach(
        input ->
            key.append('\n').append(input).append(stamps.computeIfAbsent(input, this::stampOf)));
    return new Product(folder.resolve(digest(key.toString())), inputs);
  }

  /**
   * Words that change whenever a file does. A file that is gone, or was saved during this build,
   * gets words that no other run will have.
   */
  private String stampOf(String input) {
    // A path in the cache already depends on the file's contents.
    if (input.startsWith(folder + "/")
        || input.startsWith(folder.resolveSibling("arduino-").toString())) {
      return "";
    }
    try {
      Map<String, Object> facts = Files.readAttributes(Path.of(input), "unix:ctime,size,ino");
      boolean isSettled =
          facts.get("ctime") instanceof FileTime changed && changed.compareTo(opened) < 0;
      return isSettled
          ? " " + facts.get("ctime") + " " + facts.get("size") + " " + facts.get("ino")
          : scratch.toString();
    } catch (IOException gone) {
      return scratch.toString();
    }
  }

  private Path newFile() {
    return scratch.resolve(UUID.randomUUID().toString());
  }

  /** Returns whether the file exists. */
  private static boolean markUsed(Path file) {
    return file.toFile().setLastModified(System.currentTimeMillis());
  }

  private static String digest(String text) {
    return UUID.nameUUIDFromBytes(text.getBytes(StandardCharsets.UTF_8)).toString();
  }
}
