package dev.oledemu.capture.format.source;

import dev.oledemu.text.Excerpt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a call into the snippet's own function if it has one, and else to {@link Calls}. */
final class Invoker {
  private static final int STEPS_A_CALL = 10;

  private final Walker walker;
  private final SourceProgram program;
  private final Transcript transcript;
  private final Builtins builtins;

  /** Functions whose bodies are below the level that can be read, such as bit-banging. */
  private final Set<SourceProgram.Function> opaque =
      Collections.newSetFromMap(new IdentityHashMap<>());

  private final Deque<SourceProgram.Function> open = new ArrayDeque<>();

  Invoker(Walker walker) {
    this.walker = walker;
    program = walker.program;
    transcript = walker.transcript;
    builtins = new Builtins(walker);
  }

  /** Follows a function that nothing calls, so that its arguments are defaults or unknown. */
  void enter(SourceProgram.Function function) {
    Value.Instance self = new Value.Instance(function.owner(), new HashMap<>(), function.line());
    SourceProgram.Function constructor = program.method(function.owner(), "__init__");
    CallSite site = new CallSite(function.name(), NameWords.NONE, List.of(), function.line());
    if (program.only(function.name(), function::hasSignatureOf) == null) {
      transcript.lose(function.line(), site.quoted() + " is defined more than once");
    }
    if (constructor != null && constructor.line() != function.line()) {
      // Only its fields are wanted: the function may be the very one that it calls.
      Transcript.Mark mark = transcript.mark();
      follow(constructor, self, site);
      transcript.cut(mark);
    }
    follow(function, self, site);
  }

  Value call(Expression.Call call) {
    Value receiver =
        call.callee() instanceof Expression.Member member ? receiver(member.owner()) : null;
    CallSite site = site(call);
    walker.budget.line = call.line();
    if (program.bases.containsKey(site.name())) {
      return construct(site);
    }
    boolean waits = Delays.isDelay(site.words());
    SourceProgram.Function function =
        waits && Delays.hasUnit(site.words()) ? null : resolve(call, receiver);
    if (function != null && waits && !function.isStraight()) {
      Delays.guess(site, transcript);
      return Value.Unknown.named(site.name() + "()", site.line());
    }
    if (function != null) {
      return callDefined(function, receiver, site);
    }
    Value result = builtins.apply(site, receiver);
    if (result != null) {
      return result;
    }
    spendOnArrays(site);
    if (!walker.calls.send(site, null)) {
      walker.calls.passOver(site);
      builtins.forgetArrays(call, site);
      loseTasks(site);
    }
    return Value.Unknown.named(site.name() + "()", site.line());
  }

  private void spendOnArrays(CallSite site) {
    walker.budget.spend(STEPS_A_CALL);
    for (Value value : site.values()) {
      if (value instanceof Value.Array array) {
        walker.budget.spend(array.flat(Limits.ELEMENTS).size() / 2);
      }
    }
  }

  /** A function that is handed to a scheduler runs at a time that is not known. */
  private void loseTasks(CallSite site) {
    for (CallSite.Argument argument : site.arguments()) {
      String name = argument.value() instanceof Value.Unknown unknown ? unknown.name() : "";
      if (program.functions.containsKey(name)
          && (site.words().has("task") || site.words().has("thread"))) {
        transcript.lose(site.line(), Excerpt.quoted(name) + " runs as a task");
      }
    }
  }

  private Value receiver(Expression owner) {
    Value self = walker.variables.get("self", walker.budget.line);
    return self != null && isSuper(owner) ? self : walker.evaluator.value(owner);
  }

  private static boolean isSuper(Expression owner) {
    return owner instanceof Expression.Call call && call.name().equals("super");
  }

  private CallSite site(Expression.Call call) {
    List<CallSite.Argument> arguments = new ArrayList<>();
    for (Expression.Argument argument : call.arguments()) {
      Value value = walker.evaluator.value(argument.value());
      boolean spread =
          program.python
              && argument.value() instanceof Expression.Unary star
              && star.operator().equals("*");
      if (spread && value instanceof Value.Array array) {
        walker.budget.spend(array.size());
        array
            .items()
            .forEach(item -> arguments.add(new CallSite.Argument("", NameWords.NONE, item)));
      } else {
        NameWords words =
            argument.keyword().isEmpty() ? argument.words() : NameWords.of(argument.keyword());
        arguments.add(new CallSite.Argument(argument.keyword(), words, value));
      }
    }
    return new CallSite(call.name(), call.words(), arguments, call.line());
  }

  private Value construct(CallSite site) {
    Value.Instance self = new Value.Instance(site.name(), new HashMap<>(), site.line());
    SourceProgram.Function constructor = program.method(site.name(), "__init__");
    if (constructor != null) {
      follow(constructor, self, site);
    }
    return self;
  }

  private SourceProgram.@Nullable Function resolve(Expression.Call call, @Nullable Value receiver) {
    String name = call.name();
    int count = call.arguments().size();
    if (!(call.callee() instanceof Expression.Member member)) {
      return program.only(
          name, each -> program.python ? each.owner().isEmpty() : accepts(each, count));
    }
    if (isSuper(member.owner()) && !open.isEmpty()) {
      return program.method(program.bases.getOrDefault(open.getFirst().owner(), ""), name);
    }
    if (receiver instanceof Value.Instance self && program.python) {
      return program.method(self.type(), name);
    }
    boolean library = call.words().has(Calls.LIBRARY_OBJECTS);
    return program.python || library
        ? null
        : program.only(name, each -> !each.owner().isEmpty() && accepts(each, count));
  }

  private static boolean accepts(SourceProgram.Function function, int count) {
    List<Statement.Declare> parameters = function.parameters();
    return count == parameters.size()
        || (count < parameters.size() && parameters.get(count).value() != null);
  }

  /** The body has the last word, since it may hold the bug; the name speaks if the body cannot. */
  private Value callDefined(
      SourceProgram.Function function, @Nullable Value receiver, CallSite site) {
    Transcript.Mark mark = transcript.mark();
    Value result =
        opaque.contains(function)
            ? Value.Unknown.named(site.name() + "()", site.line())
            : follow(function, receiver, site);
    boolean mayHideByte =
        mark.transfer() != Transcript.Transfer.CLOSED && Calls.mayHideByte(site, result);
    if (!(Calls.namesTheBus(site) || mayHideByte) || transcript.isTellingSince(mark)) {
      return result;
    }
    Transcript.Cut body = transcript.cut(mark);
    Boolean dc = body.firstDc();
    spendOnArrays(site);
    boolean known = walker.calls.send(site, dc);
    walker.budget.spend(body.events().size());
    if (!known && mayHideByte && body.isMute()) {
      walker.calls.sendHidden(site);
    } else if (transcript.transfer() == Transcript.Transfer.NEEDS_ADDRESS
        && transcript.transfer() != mark.transfer()) {
      followAfterStart(function, receiver, site);
    } else if (!known || !transcript.improvesOn(body, mark)) {
      transcript.cut(mark);
      transcript.restore(body);
    } else if (body.isMute() && !transcript.isDoubting()) {
      opaque.add(function);
    }
    return result;
  }

  /** The body of a START may send the address too, which only now has a transfer to go in. */
  private void followAfterStart(
      SourceProgram.Function function, @Nullable Value receiver, CallSite site) {
    Transcript.Mark started = transcript.mark();
    follow(function, receiver, site);
    if (!transcript.isTellingSince(started) && transcript.transfer() != Transcript.Transfer.LOST) {
      transcript.cut(started);
    }
  }

  private Value follow(SourceProgram.Function function, @Nullable Value receiver, CallSite site) {
    if (open.stream()
        .anyMatch(each -> each.line() == function.line() && each.name().equals(function.name()))) {
      transcript.lose(site.line(), site.quoted() + " calls itself");
      return Value.Unknown.named(site.name() + "()", site.line());
    }
    open.addFirst(function);
    transcript.followed.add(function);
    try {
      return walker.variables.inFunction(
          () -> {
            bind(function, receiver, site);
            return walker.body(function);
          });
    } finally {
      open.removeFirst();
    }
  }

  private void bind(SourceProgram.Function function, @Nullable Value receiver, CallSite site) {
    Deque<Value> positional = new ArrayDeque<>();
    Map<String, Value> named = new HashMap<>();
    if (receiver != null
        && program.python
        && !function.parameters().isEmpty()
        && function.parameters().get(0).name().equals("self")) {
      positional.add(receiver);
    }
    for (CallSite.Argument argument : site.arguments()) {
      if (argument.keyword().isEmpty()) {
        positional.add(argument.value());
      } else {
        named.put(argument.keyword(), argument.value());
      }
    }
    for (Statement.Declare parameter : function.parameters()) {
      walker.budget.spend(1);
      if (parameter.name().startsWith("*")) {
        walker.variables.set(
            parameter.name().substring(1), Value.Array.of(List.copyOf(positional), site.line()));
        positional.clear();
      } else {
        Value given = positional.isEmpty() ? named.get(parameter.name()) : positional.removeFirst();
        walker.variables.declare(parameter, passed(given, parameter));
      }
    }
  }

  private Value passed(@Nullable Value given, Statement.Declare parameter) {
    if (given == null) {
      Expression fallback = parameter.value();
      return fallback != null
          ? walker.evaluator.value(fallback)
          : Value.Unknown.named(parameter.name(), parameter.line());
    }
    return given instanceof Value.Array array && !program.python ? array.plus(0) : given;
  }
}
