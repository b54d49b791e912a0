package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.text.Excerpt;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A bridge that runs on Node.js.
 *
 * @param bridge its folder
 * @param engine what it installs with npm, as the user is told
 * @param guest what it runs, as the user is told
 */
record Node(String bridge, String engine, String guest) {
  private static final int OLDEST = 18;

  /** On Windows, npm is a script. */
  private static final List<String> INSTALL =
      List.of(
          File.separatorChar == '/' ? "npm" : "npm.cmd",
          "install",
          "--ignore-scripts",
          "--no-package-lock",
          "--no-audit",
          "--no-fund",
          "--loglevel=error");

  /** Installs the bridge if this is its first run, and returns the command that starts it. */
  ProcessBuilder command(Path workspace, Console console, String... arguments) throws IOException {
    String need =
        "%s runs on Node.js %d or later, with npm; install it from your package manager"
            .formatted(guest, OLDEST);
    String version = Tools.output(workspace, need, List.of("node", "--version"));
    if (!version.matches("v[0-9]{1,4}\\..*")
        || Integer.parseInt(version.split("[v.]", 3)[1]) < OLDEST) {
      throw new IOException("node is " + Excerpt.quoted(version) + "; " + need);
    }
    Path folder =
        Cache.prepared(
            List.of(bridge, "common"),
            console.interrupt(),
            own -> {
              console.note("installing " + engine + " with npm into " + Cache.root() + ", once");
              Tools.output(own, need, INSTALL);
            });
    List<String> command =
        new ArrayList<>(List.of("node", folder.resolve("src/main.js").toString()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }
}
