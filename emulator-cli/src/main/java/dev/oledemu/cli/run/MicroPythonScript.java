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
public final class MicroPythonScript implements Program {
  private static final Node BRIDGE = new Node("micropython", "MicroPython", "a MicroPython script");
  private static final Set<Board> BOARDS = Set.of(Board.ESP32, Board.ESP8266, Board.PICO);

  private final Path file;
  private final Board board;
  private final boolean isBoardAssumed;

  /** Without a board, it is an ESP32. */
  public MicroPythonScript(Path file, @Nullable Board given) throws IOException {
    this.file = file;
    board = given != null ? given : Board.ESP32;
    isBoardAssumed = given == null;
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
  public String name() {
    return file.toString();
  }

  @Override
  public String line(String pin) {
    return board.line(pin);
  }

  @Override
  public boolean isEndless() {
    return true;
  }

  @Override
  public boolean mayFallSilent() {
    return true;
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    ProcessBuilder bridge =
        BRIDGE.command(workspace, console, Text.id(board), file.toAbsolutePath().toString());
    if (isBoardAssumed) {
      console.note("an esp32 is assumed; name another board with --board");
    }
    return Child.onPipes(bridge, workspace, inbox);
  }
}
