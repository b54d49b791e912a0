package dev.oledemu.cli.command;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.OutputFile;
import dev.oledemu.cli.session.SharedOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares inputs with the pictures beside them. */
@Command(
    name = "verify",
    header = "Compares each input with the PNG of the same name.",
    description = "Pictures are in --style pixels. A mismatch also writes NAME.diff.png.",
    footer = {
      "  oledemu verify tests --junit results.xml",
      "  oledemu verify menu.oledlog --expect menu.png"
    })
public final class VerifyCommand implements Callable<Integer> {
  /** What counts as an input in a folder. A file that is named can have any ending. */
  private static final Set<String> ENDINGS =
      Set.of("oledlog", "sr", "vcd", "csv", "sal", "dsl", "txt", "log", "hex", "bin", "gz");

  private final Console console;

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, or folders to search.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--expect",
      paramLabel = "PNG",
      description = "The picture to compare with, as for - (standard input).")
  private @Nullable Path expected;

  @Option(
      names = "--diff-dir",
      paramLabel = "DIR",
      description = "Where to write difference images. Default: beside the PNG.")
  private @Nullable Path diffFolder;

  @Option(
      names = "--junit",
      paramLabel = "FILE",
      description = "Also writes the results as JUnit XML.")
  private @Nullable Path junit;

  @Mixin private SharedOptions options = new SharedOptions();

  public VerifyCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() throws IOException {
    List<String> inputs = inputs();
    if (junit != null && !junit.toString().toLowerCase(Locale.ROOT).endsWith(".xml")) {
      OutputFile.checkReplaceable(junit, "<?xml");
    }
    Verifier verifier = new Verifier(options, console, diffFolder);
    List<Verdict> verdicts = new ArrayList<>();
    for (String input : inputs) {
      Path png = expected != null ? expected : Verifier.pictureOf(input);
      if (junit != null) {
        OutputFile.checkTarget(junit, input);
        OutputFile.checkTarget(junit, png.toString());
      }
      Verdict verdict = verifier.verify(input, png);
      verdicts.add(verdict);
      print(verdict);
    }
    if (junit != null) {
      OutputFile.write(junit, out -> JunitXml.write(verdicts, out));
    }
    return summarise(verdicts);
  }

  private void print(Verdict verdict) {
    if (verdict.outcome() == Verdict.Outcome.ERROR) {
      console.error(verdict.detail());
    }
    String detail =
        verdict.detail().isEmpty() || verdict.outcome() == Verdict.Outcome.ERROR
            ? ""
            : ": " + verdict.detail();
    console.out().println(verdict.outcome() + " " + Console.plain(verdict.input() + detail));
    console.flush();
  }

  private int summarise(List<Verdict> verdicts) {
    long passed = Verdict.count(verdicts, Verdict.Outcome.PASS);
    long errors = Verdict.count(verdicts, Verdict.Outcome.ERROR);
    long failed = Verdict.count(verdicts, Verdict.Outcome.FAIL) + errors;
    console
        .out()
        .println(
            passed
                + " passed, "
                + failed
                + " failed, "
                + Verdict.count(verdicts, Verdict.Outcome.SKIP)
                + " skipped");
    if (passed + failed == 0) {
      console.error("nothing was compared; put NAME.png beside NAME.oledlog, or give --expect");
    }
    if (errors > 0) {
      return ExitStatus.BAD_INPUT;
    }
    return failed > 0 || passed == 0 ? ExitStatus.FAILED : ExitStatus.FINE;
  }

  private List<String> inputs() throws IOException {
    if (expected != null && !Files.isRegularFile(expected)) {
      throw new NoSuchFileException(expected.toString());
    }
    List<String> inputs = new ArrayList<>();
    for (String name : paths) {
      Path path = Path.of(name);
      if (Files.isDirectory(path)) {
        // The closing dot makes the walk enter a folder that is given as a link.
        try (Stream<Path> files = Files.walk(path.resolve("."))) {
          files
              .filter(VerifyCommand::isInput)
              .map(file -> path.resolve(path.relativize(file)).toString())
              .sorted()
              .forEach(inputs::add);
        }
      } else if (name.equals("-") || Files.exists(path)) {
        inputs.add(name);
      } else {
        throw new NoSuchFileException(name);
      }
    }
    return inputs;
  }

  private static boolean isInput(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return Files.isRegularFile(file) && ENDINGS.contains(name.substring(name.lastIndexOf('.') + 1));
  }
}
