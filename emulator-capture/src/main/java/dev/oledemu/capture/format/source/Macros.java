package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The {@code #define}s so far, and their expansion. */
final class Macros {
  private record Macro(@Nullable List<String> parameters, List<Token> body) {}

  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> active = new HashSet<>();
  private int work;
  private int depth;

  boolean has(String name) {
    return macros.containsKey(name);
  }

  void remove(String name) {
    macros.remove(name);
  }

  /** Takes the tokens after {@code #define}. */
  void define(List<Token> tokens, boolean takesArguments) {
    List<String> parameters = null;
    int start = 1;
    if (takesArguments) {
      parameters = new ArrayList<>();
      for (start = 2; start < tokens.size() && !tokens.get(start - 1).is(")"); start++) {
        if (tokens.get(start).isName()) {
          parameters.add(tokens.get(start).text());
        }
      }
    }
    List<Token> body = tokens.subList(Math.min(start, tokens.size()), tokens.size());
    macros.put(tokens.get(0).text(), new Macro(parameters, body));
  }

  List<Token> expand(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    int next = 0;
    while (next < tokens.size()) {
      Token token = tokens.get(next++);
      Macro macro = active.contains(token.text()) ? null : macros.get(token.text());
      List<List<Token>> arguments = new ArrayList<>();
      int end =
          macro == null || macro.parameters() == null ? next : collect(tokens, next, arguments);
      if (macro == null || end < 0) {
        out.add(token);
      } else {
        out.addAll(replace(token, macro, arguments));
        next = end;
      }
    }
    return out;
  }

  /** Returns the place after the arguments, or -1 if there are none. */
  private int collect(List<Token> tokens, int open, List<List<Token>> arguments) {
    int level = 0;
    int start = open + 1;
    for (int i = open; i < tokens.size() && tokens.get(open).is("("); i++) {
      spend(1, tokens.get(i));
      level += tokens.get(i).nesting();
      if (level == 0 || (level == 1 && tokens.get(i).is(","))) {
        arguments.add(tokens.subList(start, i));
        start = i + 1;
      }
      if (level == 0) {
        return start;
      }
    }
    return -1;
  }

  private List<Token> replace(Token use, Macro macro, List<List<Token>> arguments) {
    if (++depth > Limits.NESTING) {
      throw new Limits.Exceeded(use.line(), "100 levels of nesting");
    }
    List<String> parameters = Objects.requireNonNullElse(macro.parameters(), List.of());
    List<Token> text = new ArrayList<>();
    for (Token token : macro.body()) {
      int index = parameters.indexOf(token.text());
      List<Token> piece =
          index >= 0 && index < arguments.size()
              ? expand(arguments.get(index))
              : List.of(new Token(token.kind(), token.text(), use.line(), -1, "", use.doubt()));
      spend(1 + piece.size() + parameters.size(), use);
      text.addAll(piece);
    }
    active.add(use.text());
    List<Token> out = expand(text);
    active.remove(use.text());
    depth--;
    spend(out.size(), use);
    if (!out.isEmpty()) {
      Token first = out.get(0);
      String names = NameWords.of(use.text() + " " + first.macro()).written().strip();
      out.set(
          0, new Token(first.kind(), first.text(), use.line(), use.indent(), names, use.doubt()));
    }
    return out;
  }

  private void spend(int tokens, Token at) {
    work += tokens;
    if (work > Limits.TOKENS) {
      throw new Limits.Exceeded(at.line(), "600,000 tokens from macros");
    }
  }
}
