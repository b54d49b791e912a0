package dev.oledemu.capture.format.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement of either language. */
sealed interface Statement {
  Statement NOTHING = new Block(List.of(), false);

  /** The variables that a scoped block declares end with it. */
  record Block(List<Statement> statements, boolean scoped) implements Statement {}

  record Evaluate(Expression expression) implements Statement {}

  /**
   * A variable or a parameter.
   *
   * @param width the bytes in it or in an element: 1, 2, or else 4
   * @param wraps whether it is an unsigned byte, which drops higher bits
   * @param sizes those in its brackets
   */
  record Declare(
      String name,
      int width,
      boolean wraps,
      boolean constant,
      List<Expression> sizes,
      @Nullable Expression value,
      int line)
      implements Statement {
    static Declare untyped(String name, @Nullable Expression value, int line) {
      return new Declare(name, 1, false, false, List.of(), value, line);
    }
  }

  record If(Expression condition, Statement yes, Statement no) implements Statement {}

  /** An endless loop has a constant condition and no way out. */
  record Loop(
      Expression condition,
      Statement body,
      Statement step,
      boolean testsFirst,
      boolean endless,
      int line)
      implements Statement {}

  record ForEach(Expression target, Expression items, Statement body) implements Statement {}

  record Switch(Expression value, List<Statement> body) implements Statement {}

  /** A label in a switch; {@code default} has no value. */
  record Case(@Nullable Expression value) implements Statement {}

  record Jump(String keyword, @Nullable Expression value, int line) implements Statement {}

  /** Text that could not be parsed. */
  record Unread(List<Token> tokens, String problem, int line) implements Statement {
    boolean maySend() {
      return tokens.stream()
          .anyMatch(
              token ->
                  token.is("...")
                      || token.is("…")
                      || token.text().regionMatches(true, 0, "0x", 0, 2)
                      || (token.is("(") && NameWords.of(tokens).has(Vocabulary.TRAFFIC)));
    }

    boolean isArray() {
      for (int i = 0; i < tokens.size(); i++) {
        if ((tokens.get(i).is("{") || tokens.get(i).is("["))
            && (i == 0 || tokens.get(i - 1).is("=") || tokens.get(i - 1).is("("))) {
          return maySend();
        }
      }
      return false;
    }
  }
}
