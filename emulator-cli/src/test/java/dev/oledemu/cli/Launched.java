package dev.oledemu.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The command line in a process of its own, with its real streams and signals. */
public final class Launched {
  public static final Path ROOT = Path.of(System.getProperty("oledemu.root"));

  private static final long PATIENCE_S = 120;

  private final ProcessBuilder builder = new ProcessBuilder();
  private final List<String> javaOptions =
      new ArrayList<>(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
  private final Path folder;
  private Process process;

  /** How a process ended. */
  public record Result(int status, String out, String err) {
    /** Its lines of standard error, but for those that only say what is being done. */
    public List<String> complaints() {
      return err.lines()
          .filter(line -> !line.endsWith(", once") && !line.contains("assumed"))
          .toList();
    }
  }

  /** It works in {@code folder}, and keeps its temporary files in a folder "tmp" there. */
  public Launched(Path folder) throws IOException {
    this.folder = folder;
    builder.directory(folder.toFile());
    builder.redirectOutput(folder.resolve("stdout").toFile());
    builder.redirectError(folder.resolve("stderr").toFile());
    javaOptions.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    with("XDG_CACHE_HOME", ROOT.resolve("emulator-cli/target/cache").toString());
    with("PATH", System.getenv("PATH") + ":/usr/sbin");
    with("PYTHONDONTWRITEBYTECODE", "1");
  }

  /** Skips the test unless this shell command succeeds. In CI it fails instead. */
  public static void needs(String what, String probe) throws IOException, InterruptedException {
    boolean present = File.separatorChar == '/' && shell(ROOT, probe).status() == 0;
    if (Boolean.getBoolean("oledemu.everything")) {
      assertThat(present).as("CI needs " + what).isTrue();
    }
    assumeTrue(present, "it needs " + what);
  }

  public static Result shell(Path folder, String script) throws IOException, InterruptedException {
    Process shell =
        new ProcessBuilder("sh", "-c", "PATH=$PATH:/usr/sbin; " + script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Result(shell.waitFor(), output, "");
  }

  public Launched with(String variable, String value) {
    builder.environment().put(variable, value);
    return this;
  }

  public Launched withJava(String option) {
    javaOptions.add(option);
    return this;
  }

  public Launched start(Object... args) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    Arrays.stream(args).map(Object::toString).forEach(command::add);
    process = builder.command(command).start();
    return this;
  }

  public Result run(Object... args) throws IOException, InterruptedException {
    return start(args).type("").result();
  }

  /** Gives it all of its standard input. */
  public Launched type(String text) throws IOException {
    try (OutputStream in = process.getOutputStream()) {
      in.write(text.getBytes(StandardCharsets.UTF_8));
    }
    return this;
  }

  /** Java takes SIGTERM as it does Ctrl-C, which a process in the background may be deaf to. */
  public Result interruptWhen(Callable<Boolean> ready) throws Exception {
    for (long ms = 0; !ready.call() && process.isAlive() && ms < PATIENCE_S * 1000; ms += 20) {
      Thread.sleep(20);
    }
    process.toHandle().destroy();
    return result();
  }

  public Result result() throws IOException, InterruptedException {
    boolean ended = process.waitFor(PATIENCE_S, TimeUnit.SECONDS);
    process.destroyForcibly();
    Result result = new Result(process.waitFor(), read("stdout"), read("stderr"));
    assertThat(ended).as("it ends: " + result).isTrue();
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
    return result;
  }

  public String read(String file) throws IOException {
    return new String(Files.readAllBytes(folder.resolve(file)), StandardCharsets.UTF_8);
  }
}
