package dev.oledemu.capture.format.source;

import dev.oledemu.capture.bytes.Input;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A parsed snippet. */
final class SourceProgram {
  /** The owner is its class, or empty. */
  record Function(
      String owner, String name, List<Statement.Declare> parameters, Statement body, int line) {
    /** Whether its body has only calls and assignments, with no loop or condition. */
    boolean isStraight() {
      return body instanceof Statement.Block block
          && block.statements().stream().allMatch(Statement.Evaluate.class::isInstance);
    }

    boolean hasSignatureOf(Function other) {
      return owner.equals(other.owner) && parameters.size() == other.parameters.size();
    }
  }

  final boolean python;
  final List<Statement> statements = new ArrayList<>();
  final Map<String, List<Function>> functions = new LinkedHashMap<>();

  /** Each class, with its base or an empty name. */
  final Map<String, String> bases = new HashMap<>();

  /** The names in Python's {@code global} statements. */
  final Set<String> globals = new HashSet<>();

  final List<Statement.Declare> arrays = new ArrayList<>();
  final List<Statement.Unread> unread = new ArrayList<>();

  SourceProgram(boolean python) {
    this.python = python;
  }

  static SourceProgram read(Input input) throws IOException {
    Snippet snippet = Snippet.read(input);
    try {
      List<Token> tokens = Lexer.tokens(snippet);
      Parser parser =
          snippet.python()
              ? new PythonParser(tokens)
              : new CParser(tokens, new Preprocessor(snippet.code()));
      return parser.parse();
    } catch (Limits.Exceeded e) {
      throw input.error(
          e.line, e.problem + "; keep only the display's part, or " + RunAdvice.of(input));
    }
  }

  void add(Function function) {
    functions.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(function);
  }

  List<Function> allFunctions() {
    return functions.values().stream().flatMap(List::stream).toList();
  }

  /** The function of that name, unless there are none or several that fit. */
  @Nullable Function only(String name, Predicate<Function> fits) {
    List<Function> found =
        functions.getOrDefault(name, List.of()).stream()
            .limit(Limits.NESTING)
            .filter(fits)
            .toList();
    return found.size() == 1 ? found.get(0) : null;
  }

  /** The method of a class or of its bases. */
  @Nullable Function method(String type, String name) {
    String owner = type;
    for (int i = 0; i < Limits.NESTING && !owner.isEmpty(); i++) {
      String wanted = owner;
      Function found = only(name, function -> function.owner().equals(wanted));
      if (found != null) {
        return found;
      }
      owner = bases.getOrDefault(owner, "");
    }
    return null;
  }

  /** Remembers a variable if its value is written out as an array. */
  void noteArray(Statement.Declare variable) {
    Expression value = variable.value();
    if (value instanceof Expression.Call call
        && call.name().startsWith("byte")
        && call.arguments().size() == 1) {
      value = call.arguments().get(0).value();
    }
    boolean bytes =
        python
            && !variable.name().isEmpty()
            && value instanceof Expression.Literal literal
            && literal.value() instanceof Value.Array array
            && array.items().stream().anyMatch(item -> Bytes.of(item) > 0x7F);
    if (bytes || (value instanceof Expression.Items items && !items.items().isEmpty())) {
      arrays.add(variable);
    }
  }
}
