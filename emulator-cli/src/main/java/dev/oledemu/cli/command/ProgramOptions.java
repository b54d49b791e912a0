package dev.oledemu.cli.command;

import dev.oledemu.cli.run.Board;
import dev.oledemu.cli.run.Firmware;
import dev.oledemu.cli.run.LinuxProgram;
import dev.oledemu.cli.run.Program;
import dev.oledemu.cli.run.Simulator;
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
  private static final Map<String, String> NOT_FIRMWARE =
      Map.of(
          "ino",
              "this is source code; choose Sketch > Export Compiled Binary, and give the .hex file",
          "elf", "give the .hex file beside it, or make one with 'avr-objcopy -O ihex'",
          "bin", "only Uno, Nano and Mega firmware can be run, as a .hex file",
          "uf2", "only Uno, Nano and Mega firmware can be run, as a .hex file",
          "py", "put -- and its interpreter first, as in 'oledemu run -- python3 clock.py'");

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "PROGRAM",
      description = "The .hex file of an Uno, Nano or Mega; or, after --, a Linux command.")
  private List<String> words = new ArrayList<>();

  @Option(
      names = "--board",
      paramLabel = "uno|nano|mega",
      description = "Default: the one that the firmware was built for.")
  private @Nullable Board board;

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

  Program program() throws IOException {
    String first = words.get(0);
    String extension = first.substring(first.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    boolean isCommand =
        Objects.requireNonNull(spec).commandLine().getParseResult().originalArgs().contains("--");
    if (words.size() == 1 && !isBridge && extension.matches("i?hex")) {
      if (Files.isDirectory(Path.of(first))) {
        throw new BadInputException(first, "this is a folder; name the .hex file in it");
      }
      return new Firmware(Path.of(first), board);
    }
    if (!isCommand) {
      throw new BadInputException(
          first,
          NOT_FIRMWARE.getOrDefault(
              extension, "give one .hex file, or put -- before a Linux command"));
    }
    if (board != null) {
      throw new IllegalArgumentException("--board is for firmware; leave it out");
    }
    return isBridge ? new Simulator(words) : new LinuxProgram(words);
  }

  Map<String, String> pins() {
    Map<String, String> pins = new LinkedHashMap<>();
    Optional.ofNullable(dc).ifPresent(line -> pins.put("dc", line));
    Optional.ofNullable(cs).ifPresent(line -> pins.put("cs", line));
    Optional.ofNullable(res).ifPresent(line -> pins.put("res", line));
    return pins;
  }
}
