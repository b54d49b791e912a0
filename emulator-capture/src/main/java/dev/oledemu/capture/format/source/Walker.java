package dev.oledemu.capture.format.source;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows statements in order, and unrolls loops. Code under a condition that is not known is
 * walked once, in doubt: what it would send is lost, and what it would assign becomes unknown.
 */
final class Walker {
  /** How a statement ends. */
  enum Flow {
    NEXT,
    CONTINUE,
    BREAK,
    RETURN
  }

  /** Ends the reading after one round of an endless loop. */
  static final class Endless extends RuntimeException {
    private static final long serialVersionUID = 1;

    Endless() {
      super(null, null, false, false);
    }
  }

  final SourceProgram program;
  final Budget budget;
  final Variables variables;
  final Transcript transcript = new Transcript();
  final Calls calls;
  final Evaluator evaluator;
  final Invoker invoker;

  /** The value of the present function's {@code return}. */
  private @Nullable Value returned;

  /** Why it is not known whether the present loop has been left. */
  private @Nullable Value mayHaveLeft;

  Walker(SourceProgram program, Budget budget) {
    this.program = program;
    this.budget = budget;
    variables = new Variables(program);
    calls = new Calls(transcript, program.python);
    evaluator = new Evaluator(this);
    invoker = new Invoker(this);
  }

  <T> T doubting(Value condition, Supplier<T> step) {
    return transcript.doubting(condition.unknown(), step);
  }

  void forget(Value.Array array, Value.Unknown why) {
    budget.spend(array.store().size());
    array.forget(why);
  }

  /** Walks the body of a function, and gives its result. */
  Value body(SourceProgram.Function function) {
    Value callers = returned;
    Value callersLoop = mayHaveLeft;
    returned = null;
    mayHaveLeft = null;
    walk(function.body());
    Value result =
        Objects.requireNonNullElse(returned, Value.Unknown.named(function.name(), function.line()));
    returned = callers;
    mayHaveLeft = callersLoop;
    return result;
  }

  Flow walk(Statement statement) {
    Value left = mayHaveLeft;
    return budget.nested(
        () -> left == null ? step(statement) : inDoubt(left, () -> step(statement)));
  }

  private Flow step(Statement statement) {
    if (statement instanceof Statement.Block block) {
      return block.scoped()
          ? variables.inBlock(() -> all(block.statements()))
          : all(block.statements());
    } else if (statement instanceof Statement.Evaluate evaluate) {
      evaluator.value(evaluate.expression());
    } else if (statement instanceof Statement.Declare variable) {
      variables.declare(variable, transcript.doubted(evaluator.initial(variable)));
    } else if (statement instanceof Statement.If choice) {
      return conditional(choice);
    } else if (statement instanceof Statement.Loop loop) {
      return breakable(() -> loop(loop));
    } else if (statement instanceof Statement.ForEach loop) {
      return breakable(() -> forEach(loop));
    } else if (statement instanceof Statement.Switch selection) {
      return breakable(() -> select(selection));
    } else if (statement instanceof Statement.Jump jump) {
      return jump(jump);
    } else if (statement instanceof Statement.Unread unread) {
      unread(unread);
    }
    return Flow.NEXT;
  }

  private Flow all(List<Statement> statements) {
    for (Statement statement : statements) {
      Flow flow = walk(statement);
      if (flow != Flow.NEXT) {
        return flow;
      }
    }
    return Flow.NEXT;
  }

  private Flow conditional(Statement.If choice) {
    Value condition = evaluator.value(choice.condition());
    Boolean truth = condition.truth();
    if (truth != null) {
      return walk(truth ? choice.yes() : choice.no());
    }
    inDoubt(condition, () -> walk(choice.yes()));
    return inDoubt(condition, () -> walk(choice.no()));
  }

  /**
   * A doubtful return is nearly always on an error, so the code after it is taken to be reached.
   */
  private Flow inDoubt(Value condition, Supplier<Flow> step) {
    Flow flow = doubting(condition, step);
    if (flow == Flow.RETURN) {
      transcript.remark(budget.line, "an early return is taken not to happen");
    } else if (flow != Flow.NEXT) {
      mayHaveLeft = condition;
    }
    return Flow.NEXT;
  }

  private Flow breakable(Supplier<Flow> step) {
    Value outer = mayHaveLeft;
    Flow flow = step.get();
    mayHaveLeft = outer;
    return flow == Flow.BREAK ? Flow.NEXT : flow;
  }

  private Flow loop(Statement.Loop loop) {
    for (int round = 0; ; round++) {
      budget.line = loop.line();
      Value condition =
          round == 0 && !loop.testsFirst()
              ? Value.of(true, loop.line())
              : evaluator.value(loop.condition());
      if (Boolean.FALSE.equals(condition.truth())) {
        return Flow.NEXT;
      }
      Value doubt = doubtOfRound(condition, round, loop.line());
      if (doubt != null) {
        return inDoubt(
            doubt,
            () -> all(List.of(loop.body(), loop.step())) == Flow.RETURN ? Flow.RETURN : Flow.NEXT);
      }
      int mark = transcript.size();
      Flow flow = walk(loop.body());
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow;
      }
      if (loop.endless()) {
        return endless(loop.line(), transcript.size() > mark);
      }
      walk(loop.step());
    }
  }

  private @Nullable Value doubtOfRound(Value condition, int round, int line) {
    if (round == Limits.ROUNDS) {
      return new Value.Unknown("the loop passes the limit of 20,000 rounds", line);
    }
    return condition.truth() == null || transcript.isDoubting() ? condition : mayHaveLeft;
  }

  private Flow endless(int line, boolean sends) {
    if (sends) {
      transcript.remark(line, "an endless loop is followed once");
    }
    throw new Endless();
  }

  private Flow forEach(Statement.ForEach loop) {
    Value items = evaluator.value(loop.items());
    if (!(items instanceof Value.Array array) || transcript.isDoubting()) {
      evaluator.store(loop.target(), items.unknown());
      return inDoubt(items, () -> walk(loop.body()));
    }
    for (int i = 0; i < array.size(); i++) {
      evaluator.store(loop.target(), array.get(i));
      Flow flow = walk(loop.body());
      if (flow == Flow.BREAK || flow == Flow.RETURN) {
        return flow;
      }
    }
    return Flow.NEXT;
  }

  private Flow select(Statement.Switch selection) {
    Value value = evaluator.value(selection.value());
    List<Statement> body = selection.body();
    int start = body.size();
    for (int i = 0; i < body.size(); i++) {
      budget.spend(1);
      if (!(body.get(i) instanceof Statement.Case label)) {
        continue;
      }
      Value match =
          label.value() == null
              ? null
              : Arithmetic.binary("==", value, evaluator.value(label.value()), false);
      if (match == null) {
        start = i;
      } else if (match.truth() == null) {
        body.forEach(statement -> inDoubt(match, () -> walk(statement)));
        return Flow.NEXT;
      } else if (Boolean.TRUE.equals(match.truth())) {
        start = i;
        break;
      }
    }
    return all(body.subList(start, body.size()));
  }

  private Flow jump(Statement.Jump jump) {
    budget.line = jump.line();
    if (jump.keyword().equals("goto") && !transcript.isDoubting()) {
      transcript.lose(jump.line(), "a goto is not followed");
    }
    if (jump.keyword().equals("return") && jump.value() != null) {
      Value value = transcript.doubted(evaluator.value(jump.value()));
      returned = returned == null ? value : returned;
    }
    return switch (jump.keyword()) {
      case "break" -> Flow.BREAK;
      case "continue" -> Flow.CONTINUE;
      default -> Flow.RETURN;
    };
  }

  /** It may have been an assignment, so what it starts with is no longer known. */
  private void unread(Statement.Unread unread) {
    List<Token> tokens = unread.tokens();
    budget.spend(tokens.size());
    boolean assigns = tokens.stream().anyMatch(token -> token.text().endsWith("="));
    if (assigns) {
      int length = 0;
      while (length < tokens.size()
          && (tokens.get(length).isName() || tokens.get(length).is("."))) {
        length++;
      }
      String name = tokens.get(length > 1 && !tokens.get(1).is(".") ? length - 1 : 0).text();
      if (!name.equals("self")) {
        variables.set(name, new Value.Unknown(unread.problem(), unread.line()));
      }
    }
    if (unread.maySend()) {
      transcript.lose(unread.line(), unread.problem());
    }
  }
}
