package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a snippet into tokens. In Python, it ends each logical line with a semicolon. */
final class Lexer {
  private static final Pattern SYMBOL =
      Pattern.compile(
          "\\.\\.\\.|<<=?|>>=?|//=?|->|::|##|\\+\\+|--|&&|\\|\\||[-+*/%&|^<>=!]=|(?s:.)");
  private static final Pattern NUMBER =
      Pattern.compile("\\d*+\\.\\d++(?:[eE]-?\\d++)?f?|\\d++[eE]-\\d++|\\d\\w*+");
  private static final Pattern QUOTE = Pattern.compile("[bBrRfFu]{0,2}(\"\"\"|'''|\"|')");
  private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\w]*+");
  private static final int TAB = 4;

  private final String code;
  private final boolean python;
  private final Matcher matcher;
  private final List<Token> tokens = new ArrayList<>();
  private int position;
  private int line = 1;
  private int indent;
  private int depth;

  private Lexer(Snippet snippet) {
    code = snippet.code();
    python = snippet.python();
    matcher = SYMBOL.matcher(code);
  }

  static List<Token> tokens(Snippet snippet) {
    Lexer lexer = new Lexer(snippet);
    while (lexer.position < lexer.code.length()) {
      if (!lexer.skipGap()) {
        lexer.token();
      }
    }
    return lexer.tokens;
  }

  private boolean skipGap() {
    char c = code.charAt(position);
    if (c == '\n') {
      endLine();
    } else if (c <= ' ' || Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT) {
      indent += indent < 0 ? 0 : c == '\t' ? TAB : 1;
      position++;
    } else if (code.startsWith("\\\n", position)) {
      moveTo(position + 2);
    } else if (code.startsWith(python ? "#" : "//", position)) {
      position = find("\n", position);
    } else if (!python && code.startsWith("/*", position)) {
      moveTo(find("*/", position + 2) + 2);
    } else {
      return false;
    }
    return true;
  }

  private void endLine() {
    boolean continues = python && depth > 0;
    if (python && !continues && indent < 0) {
      tokens.add(new Token(Token.Kind.SYMBOL, ";", line, -1, "", 0));
    }
    indent = continues ? -1 : 0;
    moveTo(position + 1);
  }

  private void token() {
    int endOfString = sees(QUOTE) ? endOfString(matcher.group(1), matcher.end()) : -1;
    if (endOfString >= 0) {
      add(Token.Kind.STRING, endOfString);
    } else if (sees(NUMBER)) {
      add(Token.Kind.NUMBER, matcher.end());
    } else if (sees(NAME)) {
      add(Token.Kind.NAME, matcher.end());
    } else if (sees(SYMBOL)) {
      add(Token.Kind.SYMBOL, matcher.end());
    }
  }

  /** Returns -1 for a quote that is not closed, such as an apostrophe in prose. */
  private int endOfString(String quote, int from) {
    for (int i = from; i < code.length(); i += code.charAt(i) == '\\' ? 2 : 1) {
      if (code.startsWith(quote, i)) {
        return i + quote.length();
      }
      if (code.charAt(i) == '\n' && quote.length() == 1) {
        break;
      }
    }
    return -1;
  }

  private boolean sees(Pattern pattern) {
    return matcher.usePattern(pattern).region(position, code.length()).lookingAt();
  }

  private void add(Token.Kind kind, int end) {
    if (tokens.size() >= Limits.TOKENS) {
      throw new Limits.Exceeded(line, "600,000 tokens");
    }
    Token token = new Token(kind, code.substring(position, end), line, indent, "", 0);
    tokens.add(token);
    depth = Math.max(0, depth + token.nesting());
    indent = -1;
    // An escaped quote outside a string would start the same fruitless search again.
    moveTo(token.is("\\") ? end + 1 : end);
  }

  private int find(String text, int from) {
    int found = code.indexOf(text, from);
    return found < 0 ? code.length() : found;
  }

  private void moveTo(int end) {
    for (; position < Math.min(end, code.length()); position++) {
      line += code.charAt(position) == '\n' ? 1 : 0;
    }
  }
}
