package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Objects;

/** Works out expressions as far as the snippet settles them. */
final class Evaluator {
  private final Walker walker;
  private final Variables variables;
  private final boolean python;

  Evaluator(Walker walker) {
    this.walker = walker;
    variables = walker.variables;
    python = walker.program.python;
  }

  Value value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      walker.budget.spend(1);
      return literal.value() instanceof Value.Array text
          ? copy(text.items(), text.line())
          : literal.value();
    }
    return walker.budget.nested(() -> compound(expression));
  }

  private Value compound(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return named(name.name(), name.line());
    } else if (expression instanceof Expression.Member member) {
      return member(member);
    } else if (expression instanceof Expression.Index index) {
      return element(value(index.array()), value(index.index()));
    } else if (expression instanceof Expression.Unary unary) {
      return unary(unary.operator(), unary.operand());
    } else if (expression instanceof Expression.Binary binary) {
      return binary(binary);
    } else if (expression instanceof Expression.Choice choice) {
      return choice(choice);
    } else if (expression instanceof Expression.Items items) {
      return Value.Array.of(items.items().stream().map(this::value).toList(), items.line());
    } else if (expression instanceof Expression.Assign assign) {
      return assign(assign);
    }
    Expression.Call call = (Expression.Call) expression;
    return walker.transcript.calling(call.line(), () -> walker.invoker.call(call));
  }

  private Value copy(List<Value> items, int line) {
    walker.budget.spend(items.size());
    return Value.Array.of(items, line);
  }

  private Value named(String name, int line) {
    Value value = variables.get(name, line);
    return value != null ? value : KnownNames.value(name, line, walker.transcript);
  }

  /** A constant may be reached through its class or module, which need not be known. */
  private Value member(Expression.Member member) {
    Value field =
        value(member.owner()) instanceof Value.Instance owner
            ? owner.fields().get(member.name())
            : null;
    if (field != null) {
      return field.at(member.line());
    }
    boolean constant = Character.isUpperCase((member.name().replace("_", "") + " ").charAt(0));
    return constant
        ? named(member.name(), member.line())
        : Value.Unknown.named(member.name(), member.line());
  }

  private Value element(Value container, Value index) {
    if (!(container instanceof Value.Array array)) {
      return container.unknown();
    }
    if (index instanceof Value.Whole whole) {
      return array.get(python && whole.value() < 0 ? array.size() + whole.value() : whole.value());
    }
    if (index instanceof Value.Array slice
        && slice.get(0) instanceof Value.Whole from
        && slice.get(1) instanceof Value.Whole to) {
      int start = bound(from, array);
      return copy(array.items().subList(start, Math.max(start, bound(to, array))), array.line());
    }
    return index.unknown();
  }

  private static int bound(Value.Whole index, Value.Array array) {
    return (int)
        Math.max(0, Math.min(array.size(), index.value() + (index.value() < 0 ? array.size() : 0)));
  }

  private Value unary(String operator, Expression operand) {
    if (operator.equals("sizeof")) {
      return sizeOf(operand);
    }
    if (operator.equals("&") && operand instanceof Expression.Index index) {
      return Arithmetic.binary("+", value(index.array()), value(index.index()), false);
    }
    Value value = value(operand);
    return switch (operator) {
      case "&" ->
          value instanceof Value.Whole ? Value.Array.of(List.of(value), value.line()) : value;
      case "*" -> !python && value instanceof Value.Array array ? array.get(0) : value;
      default -> Arithmetic.unary(operator, value);
    };
  }

  private Value sizeOf(Expression operand) {
    Value value = value(operand);
    if (value instanceof Value.Array array && !array.pointer()) {
      int count = array.flat(Limits.ELEMENTS).size();
      walker.budget.spend(count);
      boolean settled =
          array.items().stream()
              .noneMatch(
                  item -> item instanceof Value.Unknown unknown && unknown.why().contains("#if"));
      return settled
          ? new Value.Whole((long) count * array.width(), array.line())
          : array.unknown();
    }
    Expression container = operand instanceof Expression.Unary first ? first.operand() : operand;
    if (operand instanceof Expression.Index index) {
      container = index.array();
    }
    return !(value instanceof Value.Array) && value(container) instanceof Value.Array array
        ? new Value.Whole(array.width(), array.line())
        : new Value.Unknown("sizeof is not taken of an array in sight", value.line());
  }

  private Value binary(Expression.Binary binary) {
    Value left = value(binary.left());
    boolean or = binary.operator().equals("||") || binary.operator().equals("or");
    if (!or && !binary.operator().equals("&&") && !binary.operator().equals("and")) {
      Value result = Arithmetic.binary(binary.operator(), left, value(binary.right()), python);
      walker.budget.spend(python && result instanceof Value.Array list ? list.size() : 0);
      return result;
    }
    Boolean truth = left.truth();
    if (truth == null) {
      Value right = walker.doubting(left, () -> value(binary.right()));
      return Objects.equals(right.truth(), or) && !python
          ? Value.of(or, left.line())
          : left.unknown();
    }
    Value result = truth == or ? left : value(binary.right());
    return python ? result : Arithmetic.unary("!", Arithmetic.unary("!", result));
  }

  private Value choice(Expression.Choice choice) {
    Value condition = value(choice.condition());
    Boolean truth = condition.truth();
    if (truth != null) {
      return value(truth ? choice.yes() : choice.no());
    }
    walker.doubting(condition, () -> List.of(value(choice.yes()), value(choice.no())));
    return condition.unknown();
  }

  private Value assign(Expression.Assign assign) {
    Value value = value(assign.value());
    Value old = value;
    if (!assign.operator().isEmpty()) {
      old = value(assign.target());
      value = Arithmetic.binary(assign.operator(), old, value, python);
      walker.budget.spend(python && value instanceof Value.Array list ? list.size() : 0);
    }
    walker.calls.assigned(assign, value);
    store(assign.target(), value);
    return assign.yieldsOld() ? old : value;
  }

  void store(Expression target, Value sure) {
    Value value = walker.transcript.doubted(sure);
    if (target instanceof Expression.Name name) {
      variables.set(name.name(), value);
    } else if (target instanceof Expression.Member member) {
      instance(member.owner()).fields().put(member.name(), value);
    } else if (target instanceof Expression.Index index) {
      storeElement(value(index.array()), value(index.index()), value);
    } else if (target instanceof Expression.Unary pointer) {
      storeElement(value(pointer.operand()), new Value.Whole(0, value.line()), value);
    } else if (target instanceof Expression.Items names) {
      for (int i = 0; i < names.items().size(); i++) {
        store(
            names.items().get(i),
            value instanceof Value.Array array ? array.get(i) : value.unknown());
      }
    }
  }

  /** A struct that the snippet does not declare comes to be when a field is written. */
  private Value.Instance instance(Expression owner) {
    Value value = value(owner);
    if (value instanceof Value.Instance instance) {
      return instance;
    }
    Value.Instance fresh = new Value.Instance("", new HashMap<>(), value.line());
    if (owner instanceof Expression.Name name) {
      variables.set(name.name(), fresh);
    }
    return fresh;
  }

  private void storeElement(Value container, Value index, Value value) {
    if (!(container instanceof Value.Array array)) {
      return;
    }
    if (index instanceof Value.Whole at && at.value() >= 0 && at.value() < array.size()) {
      array
          .items()
          .set(
              (int) at.value(),
              array.width() == 1 && !python ? Arithmetic.unary("byte", value) : value);
    } else if (index instanceof Value.Array slice
        && slice.get(0) instanceof Value.Whole from
        && value instanceof Value.Array source
        && element(array, slice) instanceof Value.Array old
        && old.size() == source.size()) {
      Collections.copy(
          array.items().subList(bound(from, array), array.size()), List.copyOf(source.items()));
    } else {
      walker.forget(array, index.unknown());
    }
  }

  /**
   * The first value of a variable. C fills what an initialiser leaves out, and a global, with 0.
   */
  Value initial(Statement.Declare variable) {
    Expression written = variable.value();
    Value value =
        written != null ? value(written) : Value.Unknown.named(variable.name(), variable.line());
    if (variable.sizes().isEmpty()) {
      return value instanceof Value.Array array && !python ? array.plus(0) : value;
    }
    Value filler =
        written != null || variable.constant() || variables.areGlobal()
            ? new Value.Whole(0, variable.line())
            : value;
    return shaped(
        value, variable.sizes().stream().map(this::value).toList(), variable.width(), filler);
  }

  private Value shaped(Value given, List<Value> sizes, int width, Value filler) {
    List<Value> items =
        new ArrayList<>(given instanceof Value.Array array ? array.items() : List.of());
    long size = sizes.get(0) instanceof Value.Whole whole ? whole.value() : 0;
    boolean flat = sizes.size() > 1 && !items.isEmpty() && !(items.get(0) instanceof Value.Array);
    if (size > Limits.ELEMENTS || (flat && items.size() > 1) || (size <= 0 && items.isEmpty())) {
      return items.isEmpty() || flat ? filler.unknown() : given;
    }
    walker.budget.spend(Math.max(size, items.size()));
    items.addAll(Collections.nCopies((int) Math.max(0, size - items.size()), filler));
    if (sizes.size() > 1) {
      items.replaceAll(
          row ->
              walker.budget.nested(
                  () -> shaped(row, sizes.subList(1, sizes.size()), width, filler)));
    }
    return new Value.Array(items, 0, width, false, given.line());
  }
}
