package dev.oledemu.cli.manual;

import dev.oledemu.cli.Main;
import dev.oledemu.cli.io.Console;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine;

/** Fills the archive's {@code share} folder. */
public final class Manual {
  private Manual() {}

  /** Takes the folder, the version, and the build's timestamp in ISO 8601. */
  public static void main(String[] args) throws IOException {
    Path share = Path.of(args[0]);
    ManPage.Edition edition = new ManPage.Edition(args[1], args[2].substring(0, 10));
    CommandLine root = Main.commandLine(Console.system());

    writePage(share, root, edition);
    for (CommandLine command : root.getSubcommands().values()) {
      writePage(share, command, edition);
    }
    write(share.resolve("bash-completion/completions/oledemu"), Completion.script(root));
  }

  private static void writePage(Path share, CommandLine command, ManPage.Edition edition)
      throws IOException {
    write(
        share.resolve("man/man1/" + ManPage.name(command.getCommandSpec()) + ".1"),
        ManPage.of(command.getCommandSpec(), edition));
  }

  private static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text.replace("\r\n", "\n"));
  }
}
