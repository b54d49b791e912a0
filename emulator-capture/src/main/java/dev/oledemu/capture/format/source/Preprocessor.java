package dev.oledemu.capture.format.source;

import dev.oledemu.text.Excerpt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Follows C's {@code #define} and {@code #if}. A name that the snippet does not define may be
 * defined in a header, so what depends on it is kept and marked as doubtful.
 */
final class Preprocessor {
  private static final Pattern COMMENTED_OUT =
      Pattern.compile("/[/*][ \\t]{0,20}#[ \\t]{0,20}define[ \\t]{1,20}(\\w++)");
  private static final Pattern WITH_ARGUMENTS = Pattern.compile("define[ \\t]{1,80}(\\w++)\\(");

  /** In order, so that the state inside nested branches is the greatest of theirs. */
  private enum State {
    TAKEN,
    DOUBTFUL,
    DROPPED
  }

  /** An open {@code #if}, and what is left for the branches after the present one. */
  private record Branch(State state, State rest, int number) {}

  private final Macros macros = new Macros();
  private final Set<String> undefined = new HashSet<>();
  private final Set<String> unsettled = new HashSet<>();
  private final Set<String> withArguments = new HashSet<>();
  private final Deque<Branch> branches = new ArrayDeque<>();

  /** The first name that a condition leaves open, by the line of its directive. */
  private final Map<Integer, String> openNames = new HashMap<>();

  Preprocessor(String code) {
    COMMENTED_OUT.matcher(code).results().forEach(m -> undefined.add(m.group(1)));
    WITH_ARGUMENTS.matcher(code).results().forEach(m -> withArguments.add(m.group(1)));
  }

  /** Why it is not known whether a doubtful token is part of the program. */
  String whyDoubtful(Token token) {
    String name = openNames.get(token.doubt());
    return "it depends on an #if that the code does not settle"
        + (name == null ? "" : " (" + Excerpt.quoted(name) + " is not known)");
  }

  List<Token> process(List<Token> tokens) {
    List<Token> out = new ArrayList<>();
    int start = 0;
    while (start < tokens.size()) {
      boolean directive = tokens.get(start).is("#");
      int end = start + 1;
      while (end < tokens.size()
          && !(directive ? tokens.get(end).startsLine() : tokens.get(end).is("#"))) {
        end++;
      }
      if (directive && end > start + 1) {
        List<Token> following = tokens.subList(end, Math.min(end + 3, tokens.size()));
        directive(tokens.get(start + 1), tokens.subList(start + 2, end), following);
      } else if (!directive && state() != State.DROPPED) {
        out.addAll(macros.expand(marked(tokens.subList(start, end))));
      }
      start = end;
    }
    // People paste the header below the code that needs it.
    return macros.expand(out);
  }

  private List<Token> marked(List<Token> tokens) {
    int doubt = branches.stream().mapToInt(Branch::number).max().orElse(0);
    return doubt == 0
        ? tokens
        : tokens.stream()
            .map(t -> new Token(t.kind(), t.text(), t.line(), t.indent(), "", doubt))
            .toList();
  }

  private State state() {
    return branches.stream().map(Branch::state).max(Comparator.naturalOrder()).orElse(State.TAKEN);
  }

  private void directive(Token keyword, List<Token> rest, List<Token> following) {
    String name = rest.isEmpty() ? "" : rest.get(0).text();
    if (keyword.is("else") && !branches.isEmpty()) {
      openNames.computeIfAbsent(keyword.line(), line -> openNames.get(branches.getLast().number()));
    }
    rest.stream()
        .filter(token -> token.isName() && !token.is("defined") && !macros.has(token.text()))
        .findFirst()
        .ifPresent(token -> openNames.put(keyword.line(), token.text()));
    switch (keyword.text()) {
      case "define", "undef" -> define(keyword.is("define"), name, rest);
      case "if" -> open(State.TAKEN, test(rest), keyword);
      case "ifdef" -> open(State.TAKEN, isDefined(name), keyword);
      case "ifndef" -> open(State.TAKEN, isMissing(name, following), keyword);
      case "elif" -> open(close(), test(rest), keyword);
      case "else" -> open(close(), true, keyword);
      case "endif" -> close();
      default -> {}
    }
  }

  private void define(boolean defines, String name, List<Token> tokens) {
    if (state() == State.DROPPED || name.isEmpty() || !tokens.get(0).isName()) {
      return;
    }
    macros.remove(name);
    if (state() == State.DOUBTFUL) {
      unsettled.add(name);
    } else if (defines) {
      macros.define(
          tokens, withArguments.contains(name) && tokens.size() > 1 && tokens.get(1).is("("));
    } else {
      undefined.add(name);
    }
  }

  private void open(State left, @Nullable Boolean condition, Token at) {
    if (branches.size() == Limits.NESTING) {
      throw new Limits.Exceeded(at.line(), "100 levels of nesting");
    }
    if (left == State.DROPPED || Boolean.FALSE.equals(condition)) {
      branches.addLast(new Branch(State.DROPPED, left, 0));
    } else if (condition == null) {
      branches.addLast(new Branch(State.DOUBTFUL, State.DOUBTFUL, at.line()));
    } else {
      branches.addLast(new Branch(left, State.DROPPED, left == State.TAKEN ? 0 : at.line()));
    }
  }

  private State close() {
    return branches.isEmpty() ? State.DOUBTFUL : branches.removeLast().rest();
  }

  /** An include guard or a default defines the name at once. */
  private @Nullable Boolean isMissing(String name, List<Token> following) {
    Boolean defined = isDefined(name);
    if (defined != null) {
      return !defined;
    }
    boolean guards =
        following.size() == 3 && following.get(1).is("define") && following.get(2).is(name);
    return guards ? true : null;
  }

  private @Nullable Boolean isDefined(String name) {
    if (macros.has(name)) {
      return true;
    }
    return (undefined.contains(name) && !unsettled.contains(name)) ? false : null;
  }

  private @Nullable Boolean test(List<Token> condition) {
    List<Token> tokens = new ArrayList<>();
    boolean asked = false;
    for (Token token : condition) {
      if (token.is("defined")) {
        asked = true;
      } else if (asked && token.isName()) {
        Boolean defined = isDefined(token.text());
        String text = defined == null ? "?" : defined ? "1" : "0";
        tokens.add(new Token(Token.Kind.NUMBER, text, token.line(), -1, "", 0));
        asked = false;
      } else {
        tokens.add(token);
      }
    }
    try {
      Expression parsed =
          new ExpressionParser(new Cursor(macros.expand(tokens)), false).expression();
      return new Walker(new SourceProgram(false), new Budget(Limits.ROUNDS))
          .evaluator
          .value(parsed)
          .truth();
    } catch (Cursor.Unexpected e) {
      return null;
    }
  }
}
