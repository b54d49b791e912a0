package dev.oledemu.capture.format.source;

import dev.oledemu.text.Excerpt;
import java.util.List;
import java.util.function.Supplier;

/** A place in a list of tokens. */
final class Cursor {
  /** Abandons a statement that cannot be parsed. */
  static final class Unexpected extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int line;
    final String problem;

    Unexpected(Token token) {
      super(null, null, false, false);
      line = token.line();
      problem =
          token.kind() == Token.Kind.END
              ? "the file ends inside an array or a call"
              : Excerpt.quoted(token.text()) + " was not expected";
    }
  }

  private final List<Token> tokens;
  private final Token end;
  private int depth;
  int position;

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
    int line = tokens.isEmpty() ? 1 : tokens.get(tokens.size() - 1).line();
    end = new Token(Token.Kind.END, "", line, 0, "", 0);
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    int index = position + ahead;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
  }

  Token next() {
    Token token = peek();
    position = Math.min(position + 1, tokens.size());
    return token;
  }

  boolean atEnd() {
    return position == tokens.size();
  }

  boolean at(String text) {
    return peek().is(text);
  }

  boolean take(String text) {
    boolean found = at(text);
    position += found ? 1 : 0;
    return found;
  }

  void expect(String text) {
    if (!take(text)) {
      throw new Unexpected(peek());
    }
  }

  Token name() {
    if (!peek().isName()) {
      throw new Unexpected(peek());
    }
    return next();
  }

  List<Token> since(int start) {
    return tokens.subList(start, position);
  }

  /** Passes a token, or a bracket with all that is in it. */
  void skipGroup() {
    int level = next().nesting();
    while (level > 0 && !atEnd()) {
      level += next().nesting();
    }
  }

  <T> T nested(Supplier<T> parse) {
    if (++depth > Limits.NESTING) {
      throw new Limits.Exceeded(peek().line(), "100 levels of nesting");
    }
    try {
      return parse.get();
    } finally {
      depth--;
    }
  }
}
