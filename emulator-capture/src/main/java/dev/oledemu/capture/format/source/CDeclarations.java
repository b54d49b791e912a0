package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** C's variables, functions, enums and classes. Types are not known, so it goes by their shape. */
final class CDeclarations {
  private static final Set<String> QUALIFIERS = Vocabulary.words("PROGMEM const override noexcept");
  private static final Set<String> JOINERS = Vocabulary.words("* & ::");
  private static final Set<String> AGGREGATES =
      Vocabulary.words("enum struct union class namespace");
  private static final int MAX_WORDS = 12;

  private final CParser parser;
  private final Cursor in;

  CDeclarations(CParser parser) {
    this.parser = parser;
    this.in = parser.in;
  }

  /** Returns null, having taken nothing, if no declaration is next. */
  @Nullable Statement parse() {
    if (in.at("extern") && in.peek(1).kind() == Token.Kind.STRING) {
      in.position += 2;
      in.take("{");
      return Statement.NOTHING;
    }
    int start = in.position;
    List<String> words = words();
    if (!Collections.disjoint(AGGREGATES, words) && (in.at("{") || in.at(":"))) {
      return aggregate(words);
    }
    int joiners = (int) words.stream().filter(JOINERS::contains).count();
    int names = words.size() - joiners - Collections.frequency(words, "::");
    if (names > 0 && in.at("(") && hasBody()) {
      return function(words);
    }
    if (names < 2 || JOINERS.contains(words.get(0))) {
      in.position = start;
      return null;
    }
    return variables(words);
  }

  /** The type and the name. A line of prose must not become the type of the call below it. */
  private List<String> words() {
    List<String> words = new ArrayList<>();
    while (words.size() < MAX_WORDS && (in.peek().isName() || JOINERS.contains(in.peek().text()))) {
      if (!words.isEmpty() && in.peek().startsLine() && !CTypes.isType(in.peek(-1).text())) {
        break;
      }
      if (!skipAttribute()) {
        words.add(in.next().text());
      }
    }
    return words;
  }

  private boolean skipAttribute() {
    if (in.take("__attribute__")) {
      in.skipGroup();
      return true;
    }
    return in.take("PROGMEM");
  }

  private boolean hasBody() {
    int level = 1;
    int ahead = 1;
    for (; level > 0 && ahead < Limits.NESTING * 2; ahead++) {
      level += in.peek(ahead).nesting();
    }
    ahead += QUALIFIERS.contains(in.peek(ahead).text()) ? 1 : 0;
    return level == 0 && (in.peek(ahead).is("{") || in.peek(ahead).is(":"));
  }

  private Statement function(List<String> words) {
    int line = in.next().line();
    List<Statement.Declare> parameters = new ArrayList<>();
    while (!in.atEnd() && !in.take(")")) {
      List<String> type = words();
      if (type.size() > 1) {
        parameters.add(variable(type));
      }
      while (!in.atEnd() && !in.at(")") && !in.take(",")) {
        in.skipGroup();
      }
    }
    skipToBody();
    int last = words.size() - 1;
    String owner =
        last >= 2 && words.get(last - 1).equals("::") ? words.get(last - 2) : parser.owner;
    parser.program.add(
        new SourceProgram.Function(owner, words.get(last), parameters, parser.block(), line));
    return Statement.NOTHING;
  }

  private void skipToBody() {
    while (!in.atEnd() && !in.at("{")) {
      in.skipGroup();
    }
  }

  private Statement variables(List<String> first) {
    if (in.at("(")) {
      return prototype(first);
    }
    List<String> type =
        first.subList(0, first.size() - 1).stream().filter(word -> !word.equals("*")).toList();
    List<Statement> variables = new ArrayList<>(List.of(keep(variable(first))));
    while (in.take(",")) {
      variables.add(keep(variable(Stream.concat(type.stream(), words().stream()).toList())));
    }
    parser.end();
    return first.contains("extern") ? Statement.NOTHING : new Statement.Block(variables, false);
  }

  /** Or an object with arguments. Two plain words before a call are prose, which may hide bytes. */
  private Statement prototype(List<String> words) {
    if (words.stream().noneMatch(CTypes::isType)
        && NameWords.of(words.get(words.size() - 1)).has(Vocabulary.TRAFFIC)
        && in.peek(1).kind() == Token.Kind.NUMBER) {
      throw new Cursor.Unexpected(in.peek(-1));
    }
    in.skipGroup();
    in.take(";");
    return Statement.NOTHING;
  }

  /** A u8g2 table is a run of calls that something else plays, so it is kept as a function. */
  private Statement keep(Statement.Declare variable) {
    if (variable.value() instanceof Expression.Items table
        && table.items().stream()
            .anyMatch(
                item -> item instanceof Expression.Call call && call.name().startsWith("U8X8_"))) {
      Statement body = new Statement.Evaluate(table);
      parser.program.add(
          new SourceProgram.Function("", variable.name(), List.of(), body, variable.line()));
      return Statement.NOTHING;
    }
    if (!variable.sizes().isEmpty()) {
      parser.program.noteArray(variable);
    }
    return variable;
  }

  private Statement.Declare variable(List<String> words) {
    int line = in.peek().line();
    List<Expression> sizes = new ArrayList<>();
    while (in.take("[")) {
      sizes.add(in.at("]") ? Expression.whole(0, line) : parser.expressions.expression());
      in.expect("]");
    }
    while (!sizes.isEmpty() && in.peek().isName() && !in.peek().startsLine()) {
      if (!skipAttribute()) {
        in.next();
      }
    }
    Expression value = in.take("=") || in.at("{") ? parser.expressions.expression() : null;
    return new Statement.Declare(
        words.get(words.size() - 1),
        CTypes.width(words),
        CTypes.isUnsignedByte(words),
        words.contains("const"),
        sizes,
        value,
        line);
  }

  private Statement aggregate(List<String> words) {
    skipToBody();
    if (words.contains("enum")) {
      return enumeration();
    }
    if (words.contains("struct") || words.contains("union")) {
      in.skipGroup();
      return Statement.NOTHING;
    }
    String outer = parser.owner;
    parser.owner = words.get(words.size() - 1);
    List<Statement> members = parser.block().statements();
    parser.owner = outer;
    return new Statement.Block(members, false);
  }

  private Statement enumeration() {
    Token open = in.peek();
    in.expect("{");
    List<Statement> constants = new ArrayList<>();
    Expression next = Expression.whole(0, in.peek().line());
    while (!in.take("}")) {
      Token name = in.name();
      Expression value = in.take("=") ? parser.expressions.expression() : next;
      if (name.isLessSureThan(open)) {
        value = Expression.unknown("an enum depends on an #if", name.line());
      }
      constants.add(Statement.Declare.untyped(name.text(), value, name.line()));
      next =
          new Expression.Binary(
              "+", new Expression.Name(name.text(), name.line()), Expression.whole(1, name.line()));
      in.take(",");
    }
    return new Statement.Block(constants, false);
  }
}
