package dev.oledemu.cli.run;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/** A running program, the processes that it has started, and the thread that reads its messages. */
public final class Child {
  private static final Duration GRACE = Duration.ofSeconds(1);

  @FunctionalInterface
  private interface StreamReader {
    void read() throws IOException, InterruptedException;
  }

  private final Process process;
  private final long epochNs;

  /** A variable that all its descendants inherit, even those whose parents have died. */
  private final String mark;

  private final FutureTask<Boolean> reading;

  private Child(Process process, long epochNs, String mark, StreamReader reader) {
    this.process = process;
    this.epochNs = epochNs;
    this.mark = mark;
    reading =
        new FutureTask<>(
            () -> {
              reader.read();
              return true;
            });
    Thread thread = new Thread(reading, "oledemu bridge");
    thread.setDaemon(true);
    thread.start();
  }

  /** Starts a bridge that speaks on its standard streams. */
  static Child onPipes(ProcessBuilder builder, Path workspace, Inbox inbox) throws IOException {
    String mark = mark(builder, workspace);
    Process process = builder.redirectError(ProcessBuilder.Redirect.INHERIT).start();
    BridgeSender sender =
        new BridgeSender(
            line -> {
              process.getOutputStream().write(line);
              process.getOutputStream().flush();
            });
    return new Child(
        process,
        System.nanoTime(),
        mark,
        () -> {
          byte[] bytes = new byte[Inbox.READ_BYTES];
          InputStream in = process.getInputStream();
          for (int count = in.read(bytes); count >= 0; count = in.read(bytes)) {
            inbox.post(new Inbox.Batch(sender, sender.messagesIn(bytes, count)));
          }
        });
  }

  /** On Linux, Java's nanoTime is CLOCK_MONOTONIC. */
  static Child onSocket(ProcessBuilder builder, Path socket, Path workspace, Inbox inbox)
      throws IOException {
    String mark = mark(builder, workspace);
    SocketReader reader = new SocketReader(socket, inbox);
    long epochNs = System.nanoTime();
    builder.environment().put("OLEDEMU_EPOCH", Long.toString(epochNs));
    builder.environment().put("OLEDEMU_MARK", lockLimit(epochNs));
    Process process = builder.start();
    return new Child(process, epochNs, mark, () -> reader.read(process));
  }

  private static String mark(ProcessBuilder builder, Path workspace) {
    String buttons = Buttons.fileIn(workspace).toString();
    builder.environment().put("OLEDEMU_BUTTONS", buttons);
    return "OLEDEMU_BUTTONS=" + buttons + "\0";
  }

  /**
   * A second mark, for processes that lose their variables. The Linux bridge's {@code family.c}
   * makes it their limit on file locks.
   */
  private static String lockLimit(long epochNs) {
    return Integer.toString(1 << 30 | ((int) epochNs & Integer.MAX_VALUE));
  }

  /** The real time since it was started. */
  long ageNs() {
    return System.nanoTime() - epochNs;
  }

  /** Whether all its messages are in the inbox. */
  boolean hasSaidAll() throws IOException, InterruptedException {
    try {
      return reading.isDone() && reading.get();
    } catch (ExecutionException e) {
      throw new IOException("cannot read from the bridge: " + e.getCause(), e);
    }
  }

  /** Its exit status, if it ends in time. */
  OptionalInt await(Duration time) throws InterruptedException {
    return process.waitFor(time.toNanos(), TimeUnit.NANOSECONDS)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  /** Asks the whole family to end, and kills those that do not. */
  void end() {
    List<ProcessHandle> family = family();
    family.forEach(ProcessHandle::destroy);
    long startNs = System.nanoTime();
    while (family.stream().anyMatch(Child::isRunning) && isWithinGrace(startNs)) {
      LockSupport.parkNanos(GRACE.toNanos() / 100);
    }
    family.forEach(ProcessHandle::destroyForcibly);
    // Any of them may have started another meanwhile.
    startNs = System.nanoTime();
    do {
      family = family();
      family.forEach(ProcessHandle::destroyForcibly);
    } while (family.stream().anyMatch(Child::isRunning) && isWithinGrace(startNs));
  }

  private static boolean isWithinGrace(long startNs) {
    return System.nanoTime() - startNs < GRACE.toNanos();
  }

  /** Java counts a dead process as alive until it is reaped, which in a container may be never. */
  private static boolean isRunning(ProcessHandle process) {
    return process.isAlive() && !procFile(process, "status").contains("\nState:\tZ");
  }

  /** Parents come first, so that none reacts to the end of its child. */
  private List<ProcessHandle> family() {
    Stream<ProcessHandle> marked = ProcessHandle.allProcesses().filter(this::isMarked);
    Stream<ProcessHandle> descendants = process.isAlive() ? process.descendants() : Stream.empty();
    return Stream.of(Stream.of(process.toHandle()), descendants, marked)
        .flatMap(each -> each)
        .distinct()
        .toList();
  }

  private boolean isMarked(ProcessHandle other) {
    String limit = "Max file locks +" + lockLimit(epochNs) + " .*";
    return procFile(other, "environ").contains(mark)
        || procFile(other, "limits").lines().anyMatch(line -> line.matches(limit));
  }

  /** What Linux tells of a process, or nothing if it does not. */
  private static String procFile(ProcessHandle process, String name) {
    try {
      Path file = Path.of("/proc", Long.toString(process.pid()), name);
      return Files.readString(file, StandardCharsets.ISO_8859_1);
    } catch (IOException notOurs) {
      return "";
    }
  }
}
