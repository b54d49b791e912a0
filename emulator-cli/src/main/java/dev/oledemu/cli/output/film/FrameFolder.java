package dev.oledemu.cli.output.film;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Folders;
import dev.oledemu.cli.io.Interrupt;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.Survey;
import dev.oledemu.cli.output.time.TimeSpan;
import dev.oledemu.model.BadInputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A folder with a PNG for each change of the picture, and an index of their times. The files are
 * made in a hidden folder first. Only those that an earlier index lists are ever replaced.
 */
public final class FrameFolder {
  private static final String INDEX = "index.csv";
  private static final String HEADER = "file,timeNs,durationNs";
  private static final String FRAME_NAME = "frame-[0-9]{5}\\.png";
  private static final int MAX_PICTURES = 100_000;
  private static final long MAX_SPAN_NS = 600_000_000_000L;

  private final Path folder;
  private final TimeSpan span;
  private final Painter painter;
  private final long scannedFrames;
  private final Set<Path> earlierFiles;
  private final List<Long> times = new ArrayList<>();
  private @Nullable Frame previous;
  private boolean discarded;

  @FunctionalInterface
  private interface Step {
    void take() throws IOException;
  }

  public FrameFolder(Path folder, Survey survey, TimeSpan span, Painter painter)
      throws IOException {
    span.requireAtMost(MAX_SPAN_NS, "--frames");
    scannedFrames = survey.requireFewFramesSince(span.fromNs(), "--frames");
    this.folder = folder;
    this.span = span;
    this.painter = painter;
    this.earlierFiles = earlierFiles(folder);
  }

  public void write(Camera camera, Interrupt interrupt) throws IOException {
    Workload.requireBearable(camera, span, scannedFrames, painter, "--frames");
    boolean exists = Files.exists(folder);
    String name = OutputFile.partialName();
    Path stage = exists ? folder.resolve(name) : folder.resolveSibling(name);
    Interrupt.Scope tidy = interrupt.finallyRun(() -> discard(stage));
    try (tidy) {
      unlessDiscarded(() -> Files.createDirectory(stage));
      camera.shootAll(
          span, (timeNs, picture) -> unlessDiscarded(() -> add(stage, timeNs, picture)));
      unlessDiscarded(() -> publish(stage, exists));
    }
  }

  /** Ctrl-C discards the files from another thread, and must not do so halfway through a step. */
  private synchronized void unlessDiscarded(Step step) throws IOException {
    if (discarded) {
      throw new InterruptedIOException("interrupted");
    }
    step.take();
  }

  private synchronized void discard(Path stage) {
    discarded = true;
    Folders.delete(stage);
  }

  private void publish(Path stage, boolean folderExists) throws IOException {
    Files.writeString(stage.resolve(INDEX), index());
    if (folderExists) {
      replaceEarlierFiles(stage);
    } else {
      Files.move(stage, folder, StandardCopyOption.ATOMIC_MOVE);
    }
  }

  private void add(Path stage, long timeNs, Frame picture) throws IOException {
    if (Objects.equals(picture, previous)) {
      return;
    }
    if (times.size() == MAX_PICTURES) {
      throw new BadInputException(
          folder.toString(),
          "--frames is limited to 100,000 pictures; choose a part with --from and --to");
    }
    Files.write(stage.resolve(name(times.size())), painter.paint(picture).toPng());
    times.add(timeNs);
    previous = picture;
  }

  private String index() {
    StringBuilder index = new StringBuilder(HEADER + "\n");
    for (int i = 0; i < times.size(); i++) {
      long endNs = i + 1 < times.size() ? times.get(i + 1) : span.toNs();
      index.append(name(i) + "," + times.get(i) + "," + (endNs - times.get(i)) + "\n");
    }
    return index.toString();
  }

  private void replaceEarlierFiles(Path stage) throws IOException {
    for (Path earlier : earlierFiles) {
      Files.delete(earlier);
    }
    for (Path file : filesIn(stage)) {
      Files.move(file, folder.resolve(file.getFileName()));
    }
  }

  private static String name(int number) {
    return String.format(Locale.ROOT, "frame-%05d.png", number);
  }

  /** The files of an earlier run. Another file with a name that we might use is refused. */
  private static Set<Path> earlierFiles(Path folder) throws IOException {
    Path home = Files.exists(folder) ? folder : folder.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(home) || !Files.isWritable(home)) {
      throw new BadInputException(
          folder.toString(), "--frames needs a folder that can be written, or a new name in one");
    }
    Set<String> listed = listed(folder.resolve(INDEX));
    Set<Path> earlier = new HashSet<>();
    for (Path file : filesIn(folder)) {
      String name = file.getFileName().toString();
      if (!name.equals(INDEX) && !name.matches(FRAME_NAME)) {
        continue;
      }
      if (!listed.contains(name) || !Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
        throw new BadInputException(
            file.toString(), "this was not written by --frames; move it, or name another folder");
      }
      earlier.add(file);
    }
    return earlier;
  }

  private static Set<String> listed(Path index) throws IOException {
    Set<String> names = new HashSet<>();
    if (Files.isRegularFile(index)) {
      try (BufferedReader lines = Files.newBufferedReader(index, StandardCharsets.ISO_8859_1)) {
        if (HEADER.equals(lines.readLine())) {
          names.add(INDEX);
          lines.lines().limit(MAX_PICTURES).forEach(line -> names.add(line.split(",", -1)[0]));
        }
      }
    }
    return names;
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.sorted().toList();
    }
  }
}
