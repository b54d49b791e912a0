package dev.oledemu.cli.output.terminal;

import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Tty;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds out whether the terminal has real pixels, and how many. */
final class Detection {
  /** Assumed where the terminal does not tell. */
  private static final Size USUAL_CELL = new Size(8, 16);

  private static final int USUAL_REGISTERS = 256;

  /** Left under a still picture, for a caption and the prompt. */
  private static final int SPARE_ROWS = 3;

  private Detection() {}

  static Optional<Renderer> pixels(Console console, Abilities terminal) {
    if (!console.terminal().onOutput()) {
      return Optional.empty();
    }
    Map<String, String> variables = console.terminal().environment();
    Optional<Graphics> known = Graphics.chosen(variables).or(() -> Graphics.implied(variables));
    if (!terminal.movesCursor() || known.equals(Optional.of(Graphics.TEXT))) {
      return Optional.empty();
    }
    Answers answers = ask(console, known.orElse(null));
    Optional<Size> told = answers.cell(terminal);
    Graphics graphics =
        known.orElse(answers.hasSixel() && told.isPresent() ? Graphics.SIXEL : Graphics.TEXT);
    Size cell = told.orElse(USUAL_CELL);
    Size room =
        new Size(
            terminal.columns() * cell.width(),
            Math.max(1, terminal.rows() - SPARE_ROWS) * cell.height());
    return switch (graphics) {
      case KITTY -> Optional.of(new ImageRenderer(new Kitty(), cell, room));
      case ITERM2 -> Optional.of(new ImageRenderer(new Iterm2(), cell, room));
      case SIXEL -> Optional.of(sixel(answers, cell, room));
      case TEXT -> Optional.empty();
    };
  }

  private static Answers ask(Console console, @Nullable Graphics known) {
    Tty tty = console.terminal().tty();
    String iterm2 = known == Graphics.ITERM2 ? Answers.ITERM2_SIZE_QUERY : "";
    Answers first = new Answers(tty.ask(console, Answers.SIZE_QUERIES + iterm2));
    return first.hasSixel() && (known == null || known == Graphics.SIXEL)
        ? new Answers(first.text() + tty.ask(console, Answers.SIXEL_QUERIES))
        : first;
  }

  private static Renderer sixel(Answers answers, Size cell, Size room) {
    int registers = Math.min(USUAL_REGISTERS, answers.sixelRegisters().orElse(USUAL_REGISTERS));
    Size limit = answers.largestSixel().orElse(room);
    return new ImageRenderer(
        new Sixel(registers),
        cell,
        new Size(Math.min(room.width(), limit.width()), Math.min(room.height(), limit.height())));
  }
}
