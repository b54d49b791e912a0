package dev.oledemu.capture.format.source;

import java.util.List;
import java.util.Set;

/** Parses statements, and goes on after one that it cannot read. */
abstract class Parser {
  private static final Set<String> EXITS = Vocabulary.words("break return goto raise");

  final Cursor in;
  final ExpressionParser expressions;
  final SourceProgram program;

  /** The class whose body is being parsed, or empty. */
  String owner = "";

  Parser(List<Token> tokens, boolean python) {
    in = new Cursor(tokens);
    expressions = new ExpressionParser(in, python);
    program = new SourceProgram(python);
  }

  abstract Statement parseStatement();

  /** Passes the rest of a statement that failed, and returns the block that it governs. */
  abstract Statement recover(int start);

  SourceProgram parse() {
    while (!in.atEnd()) {
      program.statements.add(statement());
    }
    return program;
  }

  Statement statement() {
    int start = in.position;
    try {
      return in.nested(this::parseStatement);
    } catch (Cursor.Unexpected e) {
      int failedAt = in.position;
      Statement governed = in.nested(() -> recover(start));
      int end = governed.equals(Statement.NOTHING) ? in.position : failedAt;
      Statement.Unread unread =
          new Statement.Unread(in.since(start).subList(0, end - start), e.problem, e.line);
      program.unread.add(unread);
      return sequence(unread, doubtful(governed, "a statement cannot be read", e.line));
    }
  }

  static Statement sequence(Statement... statements) {
    return new Statement.Block(List.of(statements), false);
  }

  static Statement doubtful(Statement statement, String why, int line) {
    return new Statement.If(Expression.unknown(why, line), statement, Statement.NOTHING);
  }

  /** A loop whose text began at {@code start} and has just ended. */
  Statement loop(Expression condition, Statement body, Statement step, int start) {
    List<Token> text = in.since(start);
    boolean always =
        condition instanceof Expression.Literal literal
            ? Boolean.TRUE.equals(literal.value().truth())
            : condition instanceof Expression.Name name && name.name().equalsIgnoreCase("true");
    boolean endless = always && text.stream().noneMatch(token -> EXITS.contains(token.text()));
    return new Statement.Loop(
        condition, body, step, !text.get(0).is("do"), endless, text.get(0).line());
  }

  Statement jump() {
    Token keyword = in.next();
    Expression value = in.at(";") || in.atEnd() ? null : expressions.list();
    in.take(";");
    return new Statement.Jump(keyword.text(), value, keyword.line());
  }

  Statement evaluation(Expression expression, int line) {
    program.noteArray(
        expression instanceof Expression.Assign assign
            ? Statement.Declare.untyped(assign.words().written(), assign.value(), line)
            : Statement.Declare.untyped("", expression, line));
    return new Statement.Evaluate(expression);
  }
}
