package dev.oledemu.capture.format.source;

/**
 * A word, a literal or a symbol.
 *
 * @param indent its column if it is the first of a line, and else -1
 * @param macro the names of the macros whose text starts here, since they say what it means
 * @param doubt the number of its branch of an {@code #if} that the snippet does not settle, or 0
 */
record Token(Kind kind, String text, int line, int indent, String macro, int doubt) {
  enum Kind {
    NAME,
    NUMBER,
    STRING,
    SYMBOL,
    END
  }

  boolean is(String word) {
    return text.equals(word);
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  boolean startsLine() {
    return indent >= 0;
  }

  /** Whether it may be left out where the other is not. */
  boolean isLessSureThan(Token other) {
    return doubt != 0 && doubt != other.doubt;
  }

  /** How it changes the depth of brackets. */
  int nesting() {
    return switch (text) {
      case "(", "[", "{" -> 1;
      case ")", "]", "}" -> -1;
      default -> 0;
    };
  }
}
