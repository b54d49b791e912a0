package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A script, which runs on MicroPython's WebAssembly build under Node. */
public final class MicroPythonScript extends BoardProgram {
  private static final Node BRIDGE = new Node("micropython", "MicroPython", "a MicroPython script");
  private static final Set<Board> BOARDS = Set.of(Board.ESP32, Board.ESP8266, Board.PICO);

  /** Without a board, it is an ESP32. */
  public MicroPythonScript(Path file, @Nullable Board given) throws IOException {
    super(file, given);
    if (!BOARDS.contains(board)) {
      throw new IllegalArgumentException(
          "MicroPython does not run on the %s; use --board esp32, esp8266 or pico"
              .formatted(Text.id(board)));
    }
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      throw new BadInputException(
          name(), Files.exists(file) ? "it cannot be read as a file" : "no such file");
    }
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    ProcessBuilder bridge =
        BRIDGE.command(workspace, console, Text.id(board), file.toAbsolutePath().toString());
    noteAssumedBoard(console);
    return Child.onPipes(bridge, workspace, inbox);
  }
}
