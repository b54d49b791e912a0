package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Parses the expressions of C and Python, which differ in little but precedence. */
final class ExpressionParser {
  private static final List<Set<String>> C_LEVELS =
      levels("||", "&&", "|", "^", "&", "== !=", "< > <= >=", "<< >>", "+ -", "* / %");
  private static final List<Set<String>> PYTHON_LEVELS =
      levels("or", "and", "== != < > <= >= is in", "|", "^", "&", "<< >>", "+ -", "* / // %");
  private static final int PYTHON_COMPARISON = 2;
  private static final Set<String> ASSIGNMENTS =
      Vocabulary.words("= += -= *= /= //= %= &= |= ^= <<= >>=");
  private static final Set<String> PREFIXES = Vocabulary.words("- + ~ ! * & await");
  private static final Set<String> MEMBERS = Vocabulary.words(". -> ::");

  private final Cursor in;
  private final boolean python;

  ExpressionParser(Cursor in, boolean python) {
    this.in = in;
    this.python = python;
  }

  private static List<Set<String>> levels(String... levels) {
    return Stream.of(levels).map(Vocabulary::words).toList();
  }

  /** Expressions with commas between them: a tuple, or the parts of a {@code for}. */
  Expression list() {
    int line = in.peek().line();
    Expression first = expression();
    List<Expression> items = new ArrayList<>(List.of(first));
    boolean commas = false;
    while (in.take(",")) {
      commas = true;
      if (!in.at(";") && in.peek().nesting() >= 0 && !in.atEnd()) {
        items.add(expression());
      }
    }
    return commas ? new Expression.Items(items, line) : first;
  }

  Expression expression() {
    return in.nested(this::assignment);
  }

  private Expression assignment() {
    int start = in.position;
    Expression target = choice();
    if (!ASSIGNMENTS.contains(in.peek().text())) {
      return target;
    }
    int end = in.position;
    Token sign = in.next();
    String operator = sign.text().substring(0, sign.text().length() - 1);
    Expression value = python ? list() : expression();
    // In PORTB |= 1 << DC, it is the right side that names the pin.
    List<Token> naming =
        operator.isEmpty() ? in.since(start).subList(0, end - start) : in.since(start);
    return new Expression.Assign(target, operator, value, false, NameWords.of(naming), sign.line());
  }

  private Expression choice() {
    Expression first = binary(0);
    if (!in.take(python ? "if" : "?")) {
      return first;
    }
    Expression second = expression();
    in.expect(python ? "else" : ":");
    return python
        ? new Expression.Choice(second, first, expression())
        : new Expression.Choice(first, second, expression());
  }

  private Expression binary(int lowest) {
    Expression left = unary();
    for (int level = level(); level >= lowest; level = level()) {
      String operator = in.next().text();
      if (operator.equals("is")) {
        operator = in.take("not") ? "!=" : "==";
      }
      left = new Expression.Binary(operator, left, binary(level + 1));
    }
    return left;
  }

  private int level() {
    List<Set<String>> levels = python ? PYTHON_LEVELS : C_LEVELS;
    int level = levels.size() - 1;
    while (level >= 0 && !levels.get(level).contains(in.peek().text())) {
      level--;
    }
    return level;
  }

  Expression unary() {
    if (in.take("not")) {
      return new Expression.Unary("!", in.nested(() -> binary(PYTHON_COMPARISON)));
    }
    if (in.at("++") || in.at("--")) {
      Token sign = in.next();
      return step(in.nested(this::unary), sign, false);
    }
    if (in.take("sizeof")) {
      List<String> type = cast();
      return type.isEmpty()
          ? new Expression.Unary("sizeof", in.nested(this::unary))
          : Expression.whole(CTypes.width(type), in.peek().line());
    }
    if (PREFIXES.contains(in.peek().text())) {
      return new Expression.Unary(in.next().text(), in.nested(this::unary));
    }
    List<String> type = python ? List.of() : cast();
    if (type.isEmpty()) {
      return postfix();
    }
    return new Expression.Unary(CTypes.isUnsignedByte(type) ? "byte" : "+", in.nested(this::unary));
  }

  /** Takes a type in parentheses, if one is next. */
  private List<String> cast() {
    List<String> type = new ArrayList<>();
    int ahead = 1;
    for (; in.at("(") && (in.peek(ahead).isName() || in.peek(ahead).is("*")); ahead++) {
      type.add(in.peek(ahead).text());
    }
    if (in.peek(ahead).is("[") && in.peek(ahead + 1).is("]")) {
      ahead += 2;
    }
    if (type.isEmpty()
        || !in.peek(ahead).is(")")
        || !(CTypes.isType(type.get(0)) || in.peek(ahead - 1).is("*"))) {
      return List.of();
    }
    in.position += ahead + 1;
    return type;
  }

  private static Expression step(Expression target, Token sign, boolean yieldsOld) {
    Expression one = Expression.whole(1, sign.line());
    return new Expression.Assign(
        target, sign.text().substring(1), one, yieldsOld, NameWords.NONE, sign.line());
  }

  private Expression postfix() {
    int start = in.position;
    Expression result = primary();
    while (true) {
      int line = in.peek().line();
      if (in.at("(")) {
        result = new Expression.Call(result, NameWords.of(in.since(start)), arguments(), line);
      } else if (in.take("[")) {
        result = index(result, line);
      } else if (MEMBERS.contains(in.peek().text())) {
        in.next();
        result = new Expression.Member(result, in.name().text(), line);
      } else if (in.at("++") || in.at("--")) {
        result = step(result, in.next(), true);
      } else {
        return result;
      }
    }
  }

  private Expression index(Expression array, int line) {
    Expression index = in.at(":") ? Expression.whole(0, line) : expression();
    if (in.take(":")) {
      Expression end = in.at("]") ? Expression.whole(Integer.MAX_VALUE, line) : expression();
      index = new Expression.Items(List.of(index, end), line);
    }
    in.expect("]");
    return new Expression.Index(array, index);
  }

  private List<Expression.Argument> arguments() {
    in.expect("(");
    List<Expression.Argument> arguments = new ArrayList<>();
    while (!in.take(")")) {
      String keyword = "";
      if (python && in.peek(1).is("=")) {
        keyword = in.name().text();
        in.next();
      }
      int start = in.position;
      Expression value = expression();
      arguments.add(new Expression.Argument(keyword, NameWords.of(in.since(start)), value));
      if (!in.at(")")) {
        in.expect(",");
      }
    }
    return arguments;
  }

  private Expression primary() {
    Token token = in.peek();
    if (token.nesting() > 0) {
      return bracket();
    }
    return switch (token.kind()) {
      case NUMBER -> new Expression.Literal(Literals.number(in.next().text(), token.line()));
      case STRING -> strings();
      case NAME -> name();
      default -> throw new Cursor.Unexpected(token);
    };
  }

  private Expression strings() {
    Expression first = new Expression.Literal(Literals.string(in.next(), python));
    while (in.peek().kind() == Token.Kind.STRING) {
      Token more = in.next();
      first =
          python
              ? new Expression.Binary(
                  "+", first, new Expression.Literal(Literals.string(more, true)))
              : Expression.unknown("a string is not read", more.line());
    }
    return first;
  }

  private Expression name() {
    Token name = in.next();
    if (!name.text().endsWith("_cast") || !in.at("<")) {
      return new Expression.Name(name.text(), name.line());
    }
    while (in.at("<") || in.at("*") || in.peek().isName()) {
      in.next();
    }
    in.expect(">");
    return in.nested(this::primary);
  }

  private Expression bracket() {
    Token open = in.next();
    if (open.is("(") && !in.at(")")) {
      Expression inner = list();
      in.expect(")");
      return inner;
    }
    List<Expression> items = new ArrayList<>();
    while (in.peek().nesting() >= 0) {
      Token first = in.peek();
      boolean designated = in.take(".");
      Expression item = expression();
      if (first.isLessSureThan(open)) {
        item = Expression.unknown("the array depends on an #if", first.line());
      }
      items.add(designated ? Expression.unknown("a field is not read", first.line()) : item);
      if (in.peek().nesting() >= 0 && !in.take(",") && !first.isLessSureThan(open)) {
        throw new Cursor.Unexpected(in.peek());
      }
    }
    in.next();
    return new Expression.Items(items, open.line());
  }
}
