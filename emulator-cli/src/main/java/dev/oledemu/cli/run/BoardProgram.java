package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Source code for a board, which runs on a stand-in for it. Time passes only in its calls. */
abstract class BoardProgram implements Program {
  final Path file;
  final Board board;
  private final boolean isBoardAssumed;

  /** Without a board, it is an ESP32, which most users have. */
  BoardProgram(Path file, @Nullable Board given) {
    this.file = file;
    board = Objects.requireNonNullElse(given, Board.ESP32);
    isBoardAssumed = given == null;
  }

  @Override
  public final String name() {
    return file.toString();
  }

  @Override
  public final String line(String pin) {
    return board.line(pin);
  }

  @Override
  public final boolean isEndless() {
    return true;
  }

  @Override
  public final boolean mayFallSilent() {
    return true;
  }

  final void noteAssumedBoard(Console console) {
    if (isBoardAssumed) {
      console.note("the board is assumed to be an esp32; choose another with --board");
    }
  }
}
