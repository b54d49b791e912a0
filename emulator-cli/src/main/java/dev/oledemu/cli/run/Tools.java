package dev.oledemu.cli.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Runs the programs that make a bridge ready. */
final class Tools {
  private Tools() {}

  /**
   * What a command prints.
   *
   * @param need why it is needed, and how to get it
   */
  static String output(Path folder, String need, List<String> command) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    } catch (IOException e) {
      throw new IOException("cannot find " + command.get(0) + ": " + need, e);
    }
    process.getOutputStream().close();
    String output =
        new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
    if (process.onExit().join().exitValue() != 0) {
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
}
