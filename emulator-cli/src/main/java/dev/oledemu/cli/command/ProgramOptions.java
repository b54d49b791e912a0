package dev.oledemu.cli.command;

import dev.oledemu.cli.run.Board;
import dev.oledemu.cli.run.Firmware;
import dev.oledemu.cli.run.LinuxProgram;
import dev.oledemu.cli.run.MicroPythonScript;
import dev.oledemu.cli.run.Program;
import dev.oledemu.cli.run.Simulator;
import dev.oledemu.cli.run.Sketch;
import dev.oledemu.cli.session.Values;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that say what {@code run} is to run, and where its display is connected. */
final class ProgramOptions {
  private static final String ONLY_HEX =
      "only Uno, Nano and Mega firmware can be run, as a .hex file; give the sketch's .ino file instead";
  private static final Map<String, String> NOT_RUNNABLE =
      Map.of(
          "elf", "give the .hex file beside it, or make one with 'avr-objcopy -O ihex'",
          "bin", ONLY_HEX,
          "uf2", ONLY_HEX);

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PROGRAM",
      description =
          "An Arduino sketch, a MicroPython script, or the .hex file of an Uno, Nano or Mega; or, after --, a Linux command.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--board",
      paramLabel = "BOARD",
      description =
          "esp32, esp8266, pico, uno, nano or mega. Default: esp32 for a sketch or a script, and for firmware the one that it was built for.")
  private @Nullable Board board;

  @Option(
      names = "--libraries",
      paramLabel = "DIR",
      description = "A folder of libraries for a sketch, or one library. It may be repeated.")
  private List<Path> libraries = new ArrayList<>();

  @Option(
      names = "--cpu-clock",
      paramLabel = "HZ",
      converter = Values.Frequency.class,
      description = "The clock that firmware was built for: 16MHz, 8MHz or 1MHz. Default: 16MHz.")
  private @Nullable Long cpuHz;

  @Option(
      names = "--dc",
      paramLabel = "PIN",
      description = "The Arduino pin or GPIO line of D/C#. Default: found from the traffic.")
  private @Nullable String dc;

  @Option(names = "--cs", paramLabel = "PIN", description = "The same for CS#, or none.")
  private @Nullable String cs;

  @Option(names = "--res", paramLabel = "PIN", description = "The same for RES#, or none.")
  private @Nullable String res;

  @Option(
      names = "--bridge",
      description = "The command is a simulator that speaks the bridge protocol.")
  private boolean isBridge;

  /** What a program can be. */
  private enum Kind {
    SKETCH,
    SCRIPT,
    FIRMWARE,
    COMMAND
  }

  Program program() throws IOException {
    String first = words.get(0);
    Kind kind = kindOf(first);
    onlyFor("--cpu-clock", cpuHz != null && kind != Kind.FIRMWARE, ".hex firmware");
    onlyFor("--libraries", !libraries.isEmpty() && kind != Kind.SKETCH, "a sketch");
    onlyFor("--board", board != null && kind == Kind.COMMAND, "a sketch, a script or firmware");
    return switch (kind) {
      case SKETCH -> new Sketch(Path.of(first), board, libraries);
      case SCRIPT -> new MicroPythonScript(Path.of(first), board);
      case FIRMWARE -> new Firmware(Path.of(first), board, cpuHz);
      case COMMAND -> isBridge ? new Simulator(words) : new LinuxProgram(words);
    };
  }

  private Kind kindOf(String first) throws BadInputException {
    String extension = first.substring(first.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    boolean isFile = words.size() == 1 && !isBridge;
    if (isFile && extension.matches("i?hex")) {
      if (Files.isDirectory(Path.of(first))) {
        throw new BadInputException(first, "this is a folder; name the .hex file in it");
      }
      return Kind.FIRMWARE;
    }
    if (Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs().contains("--")) {
      return Kind.COMMAND;
    }
    if (isFile && extension.equals("py")) {
      return Kind.SCRIPT;
    }
    if (isFile && (extension.matches("ino|pde|cpp") || Files.isDirectory(Path.of(first)))) {
      return Kind.SKETCH;
    }
    throw new BadInputException(
        first,
        NOT_RUNNABLE.getOrDefault(
            extension, "give one .ino, .py or .hex file, or put -- before a Linux command"));
  }

  private static void onlyFor(String option, boolean isMisplaced, String kind) {
    if (isMisplaced) {
      throw new IllegalArgumentException(option + " is for " + kind + "; leave it out");
    }
  }

  Map<String, String> pins() {
    Map<String, String> pins = new LinkedHashMap<>();
    Optional.ofNullable(dc).ifPresent(line -> pins.put("dc", line));
    Optional.ofNullable(cs).ifPresent(line -> pins.put("cs", line));
    Optional.ofNullable(res).ifPresent(line -> pins.put("res", line));
    return pins;
  }
}
