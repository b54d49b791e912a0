package dev.oledemu.cli.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.stream.Collectors;

/** Runs the programs that make a bridge ready. */
final class Tools {
  private static final int MOST_BYTES = 1 << 20;

  private Tools() {}

  /**
   * How a command ended.
   *
   * @param succeeded whether its exit status was 0
   * @param output the start of what it printed, on either stream
   */
  record Result(boolean succeeded, String output) {}

  /**
   * What a command prints.
   *
   * @param need why it is needed, and how to get it
   */
  static String output(Path folder, String need, List<String> command) throws IOException {
    Result result = run(new ProcessBuilder(command).directory(folder.toFile()), need);
    String output = result.output();
    if (!result.succeeded()) {
      String cause =
          output
              .lines()
              .filter(line -> line.toLowerCase(Locale.ROOT).contains("err"))
              .limit(2)
              .collect(Collectors.joining("; "));
      throw new IOException(command.get(0) + " failed (" + cause + "); mend that and try again");
    }
    return output;
  }

  /** Runs a command that may fail. Interrupting the thread kills the command. */
  static Result run(ProcessBuilder builder, String need) throws IOException {
    Process process;
    try {
      process = builder.redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException("cannot find " + builder.command().get(0) + ": " + need, e);
    }
    process.getOutputStream().close();
    FutureTask<Result> reading = new FutureTask<>(() -> resultOf(process));
    Thread thread = new Thread(reading, "oledemu tool");
    thread.setDaemon(true);
    thread.start();
    try {
      return reading.get();
    } catch (InterruptedException | ExecutionException e) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroyForcibly();
      children.forEach(ProcessHandle::destroyForcibly);
      throw new IOException(builder.command().get(0) + " was stopped", e);
    }
  }

  private static Result resultOf(Process process) throws IOException, InterruptedException {
    byte[] printed = process.getInputStream().readNBytes(MOST_BYTES);
    process.getInputStream().transferTo(OutputStream.nullOutputStream());
    return new Result(process.waitFor() == 0, new String(printed, StandardCharsets.UTF_8).strip());
  }
}
