package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements of C, C++ and Arduino. They may stand outside any function, as in an excerpt. */
final class CParser extends Parser {
  private final CDeclarations declarations = new CDeclarations(this);
  private final Preprocessor preprocessor;

  /** The first token of the statement that holds the present one. */
  private @Nullable Token enclosing;

  CParser(List<Token> tokens, Preprocessor preprocessor) {
    super(preprocessor.process(tokens), false);
    this.preprocessor = preprocessor;
  }

  @Override
  Statement parseStatement() {
    Token first = in.peek();
    Token outer = enclosing;
    enclosing = first;
    try {
      Statement statement = plainStatement();
      return (outer == null ? first.doubt() != 0 : first.isLessSureThan(outer))
          ? doubtful(statement, preprocessor.whyDoubtful(first), first.line())
          : statement;
    } finally {
      enclosing = outer;
    }
  }

  private Statement plainStatement() {
    return switch (in.peek().text()) {
      case ";", "}" -> skipped();
      case "{" -> opensArray() ? simple() : block();
      case "if" -> conditional();
      case "for" -> forLoop();
      case "while", "do" -> whileLoop();
      case "switch" -> selection();
      case "case", "default" -> label();
      case "return", "break", "continue", "goto" -> jump();
      default -> simple();
    };
  }

  private Statement skipped() {
    in.next();
    return Statement.NOTHING;
  }

  private boolean opensArray() {
    int ahead = 1;
    while (ahead < Limits.NESTING && in.peek(ahead).is("{")) {
      ahead++;
    }
    return in.peek(ahead).kind() == Token.Kind.NUMBER || in.peek(ahead + 1).is(",");
  }

  /** A block that the excerpt cuts short ends with it. */
  Statement.Block block() {
    in.expect("{");
    List<Statement> statements = new ArrayList<>();
    while (!in.atEnd() && !in.take("}")) {
      statements.add(statement());
    }
    return new Statement.Block(statements, true);
  }

  private Expression parenthesised() {
    in.expect("(");
    Expression inner = expressions.list();
    in.expect(")");
    return inner;
  }

  private Statement conditional() {
    in.next();
    Expression condition = parenthesised();
    Statement yes = statement();
    return new Statement.If(condition, yes, in.take("else") ? statement() : Statement.NOTHING);
  }

  private Statement whileLoop() {
    int start = in.position;
    Statement first = in.take("do") ? statement() : null;
    in.expect("while");
    Expression condition = parenthesised();
    if (first != null) {
      in.take(";");
    }
    return loop(condition, first != null ? first : statement(), Statement.NOTHING, start);
  }

  private Statement forLoop() {
    int start = in.position;
    int line = in.next().line();
    in.expect("(");
    int ahead = 0;
    while (in.peek(ahead).isName() || in.peek(ahead).is("&")) {
      ahead++;
    }
    if (in.peek(ahead).is(":")) {
      Expression target = new Expression.Name(in.peek(ahead - 1).text(), line);
      in.position += ahead + 1;
      Expression items = expressions.expression();
      in.expect(")");
      return new Statement.ForEach(target, items, statement());
    }
    Statement first = in.at(";") ? skipped() : simple();
    Expression condition = in.at(";") ? Expression.whole(1, line) : expressions.list();
    in.expect(";");
    Statement step = in.at(")") ? Statement.NOTHING : new Statement.Evaluate(expressions.list());
    in.expect(")");
    boolean counts = in.since(start).stream().filter(token -> token.nesting() > 0).count() == 1;
    Statement body = statement();
    // A busy wait is not worth unrolling: all that it leaves is its counter.
    Statement loop =
        counts && isEmpty(body) && !isEmpty(step)
            ? doubtful(step, "a busy wait is not followed", line)
            : loop(condition, body, step, start);
    return new Statement.Block(List.of(first, loop), true);
  }

  private static boolean isEmpty(Statement statement) {
    return statement instanceof Statement.Block block
        && block.statements().stream().allMatch(CParser::isEmpty);
  }

  private Statement selection() {
    in.next();
    return new Statement.Switch(parenthesised(), block().statements());
  }

  private Statement label() {
    Expression value = in.next().is("case") ? expressions.expression() : null;
    in.expect(":");
    return new Statement.Case(value);
  }

  private Statement simple() {
    if (in.peek().isName() && in.peek(1).is(":")) {
      in.next();
      return skipped();
    }
    Statement declaration = declarations.parse();
    if (declaration != null) {
      return declaration;
    }
    int line = in.peek().line();
    Expression expression = expressions.list();
    end();
    return evaluation(expression, line);
  }

  /** People drop the semicolon at the end of a line when they retype code. */
  void end() {
    if (!in.take(";") && !in.peek().startsLine() && !in.at("}")) {
      throw new Cursor.Unexpected(in.peek());
    }
  }

  @Override
  Statement recover(int start) {
    int level = in.since(start).stream().mapToInt(Token::nesting).sum();
    while (!in.atEnd() && !in.take(";")) {
      if (level <= 0 && in.at("{") && in.peek(-1).is(")")) {
        return block();
      }
      if (level <= 0 && in.position > start && (in.peek().startsLine() || in.at("}"))) {
        break;
      }
      level += in.next().nesting();
    }
    return Statement.NOTHING;
  }
}
