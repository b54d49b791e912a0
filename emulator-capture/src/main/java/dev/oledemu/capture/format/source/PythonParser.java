package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The statements of Python. A block is what is indented further than its header. */
final class PythonParser extends Parser {
  private static final Set<String> KEYWORDS =
      Vocabulary.words("if elif else for while def match case");
  private static final Set<String> INERT =
      Vocabulary.words("import from pass @ assert del global nonlocal");

  /** The indent of the line that is being parsed. */
  private int indent;

  PythonParser(List<Token> tokens) {
    super(tokens, true);
  }

  @Override
  Statement parseStatement() {
    indent = in.peek().startsLine() ? in.peek().indent() : indent;
    in.take("async");
    return switch (in.peek().text()) {
      case "def" -> function();
      case "class" -> type();
      case "if" -> conditional();
      case "for" -> forLoop();
      case "while" -> whileLoop();
      case "with", "try", "finally" -> suite(header());
      case "except" -> handler();
      case "return", "break", "continue", "raise" -> jump();
      default -> simple();
    };
  }

  /** Passes what is left before the colon, and returns the header's indent. */
  private int header() {
    while (!in.at(":") && !in.at(";") && !in.atEnd()) {
      in.skipGroup();
    }
    return indent;
  }

  private Statement suite(int outer) {
    in.expect(":");
    in.take(";");
    // Forums strip indentation, and then nothing says where a loop or a condition ends.
    if (in.peek().startsLine() && in.peek().indent() <= outer && !in.atEnd()) {
      throw new Cursor.Unexpected(in.peek());
    }
    return indented(outer);
  }

  private Statement indented(int outer) {
    List<Statement> statements = new ArrayList<>();
    while (!in.atEnd() && (!in.peek().startsLine() || in.peek().indent() > outer)) {
      statements.add(statement());
    }
    indent = outer;
    return new Statement.Block(statements, false);
  }

  /** Nothing is taken to fail, so a handler is not reached. */
  private Statement handler() {
    int outer = indent;
    suite(header());
    return continues("else", outer) ? suite(header()) : Statement.NOTHING;
  }

  private boolean continues(String keyword, int outer) {
    return in.at(keyword) && in.peek().indent() == outer;
  }

  private Statement function() {
    in.next();
    Token name = in.name();
    in.expect("(");
    List<Statement.Declare> parameters = new ArrayList<>();
    while (!in.atEnd() && !in.take(")")) {
      parameters.addAll(parameter());
      in.take(",");
    }
    Statement body = suite(header());
    program.add(new SourceProgram.Function(owner, name.text(), parameters, body, name.line()));
    return Statement.NOTHING;
  }

  /** The name of one that gathers the other arguments starts with a star. */
  private List<Statement.Declare> parameter() {
    String star = in.take("*") ? "*" : "";
    Token name = in.peek();
    while (!in.atEnd() && !in.at(",") && !in.at(")") && !in.at("=")) {
      in.skipGroup();
    }
    Expression value = null;
    if (in.take("=")) {
      value = expressions.expression();
    }
    return name.isName()
        ? List.of(Statement.Declare.untyped(star + name.text(), value, name.line()))
        : List.of();
  }

  private Statement type() {
    in.next();
    String outer = owner;
    owner = in.name().text();
    program.bases.put(owner, in.at("(") && in.peek(1).isName() ? in.peek(1).text() : "");
    try {
      return suite(header());
    } finally {
      owner = outer;
    }
  }

  private Statement conditional() {
    int outer = indent;
    in.next();
    boolean isMain = in.at("__name__") && in.peek(1).is("==");
    Expression written = expressions.expression();
    Expression condition = isMain ? Expression.whole(1, in.peek().line()) : written;
    Statement yes = suite(outer);
    if (continues("elif", outer)) {
      return new Statement.If(condition, yes, in.nested(this::conditional));
    }
    return new Statement.If(
        condition, yes, continues("else", outer) ? suite(header()) : Statement.NOTHING);
  }

  private Statement forLoop() {
    int line = in.next().line();
    List<Expression> names = new ArrayList<>();
    do {
      names.add(expressions.unary());
    } while (in.take(","));
    in.expect("in");
    Expression target = names.size() == 1 ? names.get(0) : new Expression.Items(names, line);
    return new Statement.ForEach(target, expressions.list(), suite(indent));
  }

  private Statement whileLoop() {
    int start = in.position;
    in.next();
    return loop(expressions.expression(), suite(indent), Statement.NOTHING, start);
  }

  private Statement simple() {
    Token first = in.peek();
    if (first.is(";") || INERT.contains(first.text())) {
      int start = in.position;
      skipLine();
      if (first.is("global")) {
        in.since(start).forEach(name -> program.globals.add(name.text()));
      }
      return Statement.NOTHING;
    }
    Expression expression = expressions.list();
    if (!in.atEnd()) {
      in.expect(";");
    }
    return evaluation(unpacking(expression), first.line());
  }

  /** Regroups {@code a, (b = 1, 2)}, which is how {@code a, b = 1, 2} is first parsed. */
  private static Expression unpacking(Expression parsed) {
    if (!(parsed instanceof Expression.Items tuple)
        || tuple.items().isEmpty()
        || !(tuple.items().get(tuple.items().size() - 1) instanceof Expression.Assign last)) {
      return parsed;
    }
    List<Expression> targets = new ArrayList<>(tuple.items());
    targets.set(targets.size() - 1, last.target());
    return new Expression.Assign(
        new Expression.Items(targets, last.line()),
        "",
        last.value(),
        false,
        NameWords.NONE,
        last.line());
  }

  private void skipLine() {
    while (!in.atEnd() && !in.take(";")) {
      in.next();
    }
  }

  @Override
  Statement recover(int start) {
    boolean prose = in.position > start && !KEYWORDS.contains(in.since(start).get(0).text());
    skipLine();
    return in.peek(-2).is(":") && !prose ? indented(indent) : Statement.NOTHING;
  }
}
