package dev.oledemu.cli;

import dev.oledemu.cli.command.CheckCommand;
import dev.oledemu.cli.command.CompareCommand;
import dev.oledemu.cli.command.ConvertCommand;
import dev.oledemu.cli.command.DecodeCommand;
import dev.oledemu.cli.command.ExitStatus;
import dev.oledemu.cli.command.FixCommand;
import dev.oledemu.cli.command.InfoCommand;
import dev.oledemu.cli.command.PanelsCommand;
import dev.oledemu.cli.command.ReplayCommand;
import dev.oledemu.cli.command.RunCommand;
import dev.oledemu.cli.command.VerifyCommand;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.session.Values;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Runs a command, and turns every failure into one line and an exit status. */
@Command(
    name = "oledemu",
    header = "Shows what an SSD13xx or SH1106 OLED panel displays, and explains why.",
    footerHeading = "%nExamples:%n",
    footer = {"  oledemu check boot.sr", "  oledemu run sketch.ino.hex"},
    sortOptions = false,
    abbreviateSynopsis = true,
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:fine",
      "1:a mismatch, an error in the driver, or a program that fails",
      "2:bad usage, or input that is unreadable or unreliable"
    })
public final class Main {
  private static final List<String> COMMANDS = Help.commandNames();

  private Main() {}

  public static void main(String[] args) {
    prepareProcess();
    Console console = Console.system();
    console.interrupt().guard(() -> run(console, args));
  }

  /** Spares picocli its search for Groovy, SQL and time classes, which no option needs. */
  static void prepareProcess() {
    System.setProperty("java.awt.headless", "true");
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.(sql|time).*");
  }

  public static int run(Console console, String... args) {
    // Describing a command to picocli takes longer than replaying a log, so only one is described.
    boolean named = args.length > 0 && COMMANDS.contains(args[0]);
    CommandLine line = commandLine(console, named ? List.of(args[0]) : COMMANDS);
    try {
      if (args.length == 0) {
        line.usage(line.getErr());
        return ExitStatus.BAD_INPUT;
      }
      int status = line.execute(args);
      return console.finish() ? status : ExitStatus.BAD_INPUT;
    } catch (OutOfMemoryError e) {
      console.error("out of memory; give Java more with JAVA_OPTS=-Xmx1g");
      return ExitStatus.BAD_INPUT;
    } finally {
      console.flush();
    }
  }

  /** Every command, as needed to write the manual page and the shell completion. */
  public static CommandLine commandLine(Console console) {
    return commandLine(console, COMMANDS);
  }

  private static CommandLine commandLine(Console console, List<String> names) {
    CommandLine line = new CommandLine(new Main());
    for (String name : names) {
      line.addSubcommand(command(name, console));
    }
    Help.arrange(line);
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .registerConverter(Path.class, new Values.FileName())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((problem, args) -> badUsage(console, problem))
        .setExecutionExceptionHandler(
            (problem, command, parsed) -> {
              console.error(Console.describe(problem));
              return ExitStatus.BAD_INPUT;
            });
  }

  private static Object command(String name, Console console) {
    return switch (name) {
      case "run" -> new RunCommand(console);
      case "replay" -> new ReplayCommand(console);
      case "verify" -> new VerifyCommand(console);
      case "decode" -> new DecodeCommand(console);
      case "check" -> new CheckCommand(console);
      case "fix" -> new FixCommand(console);
      case "compare" -> new CompareCommand(console);
      case "info" -> new InfoCommand(console);
      case "convert" -> new ConvertCommand(console);
      case "help" -> new HelpCommand(console);
      default -> new PanelsCommand(console);
    };
  }

  private static int badUsage(Console console, ParameterException problem) {
    console.error(Help.complaint(problem));
    return ExitStatus.BAD_INPUT;
  }

  static final class Version implements IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"oledemu " + Objects.requireNonNullElse(version, "(not packaged)")};
    }
  }
}
