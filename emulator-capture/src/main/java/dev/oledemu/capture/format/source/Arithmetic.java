package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.LongBinaryOperator;

/** The operators, on values that may be unknown. */
final class Arithmetic {
  private static final Map<String, LongBinaryOperator> WHOLE =
      Map.of(
          "+", (a, b) -> a + b,
          "-", (a, b) -> a - b,
          "*", (a, b) -> a * b,
          "&", (a, b) -> a & b,
          "|", (a, b) -> a | b,
          "^", (a, b) -> a ^ b,
          "<<", (a, b) -> b > 63 ? 0 : a << b,
          ">>", (a, b) -> a >> Math.min(b, 63));
  private static final Map<String, DoubleBinaryOperator> REAL =
      Map.of(
          "+", (a, b) -> a + b, "-", (a, b) -> a - b, "*", (a, b) -> a * b, "/", (a, b) -> a / b);
  private static final Map<String, IntPredicate> COMPARISONS =
      Map.of(
          "==", order -> order == 0,
          "!=", order -> order != 0,
          "<", order -> order < 0,
          ">", order -> order > 0,
          "<=", order -> order <= 0,
          ">=", order -> order >= 0);

  private Arithmetic() {}

  static Value unary(String operator, Value operand) {
    if (operator.equals("+") || operator.equals("await")) {
      return operand;
    }
    if (!(operand instanceof Value.Whole whole)) {
      return operand instanceof Value.Array && operator.equals("byte")
          ? operand
          : operand.unknown();
    }
    long value =
        switch (operator) {
          case "-" -> -whole.value();
          case "~" -> ~whole.value();
          case "!" -> whole.value() == 0 ? 1 : 0;
          default -> whole.value() & 0xFF;
        };
    return new Value.Whole(value, whole.line());
  }

  static Value binary(String operator, Value left, Value right, boolean python) {
    if (left instanceof Value.Unknown || right instanceof Value.Unknown) {
      return left instanceof Value.Unknown ? left : right;
    }
    if (left instanceof Value.Array array) {
      return python ? list(operator, array, right) : pointer(operator, array, right);
    }
    if (right instanceof Value.Array array) {
      return operator.equals("*") ? list(operator, array, left) : left.unknown();
    }
    if (left instanceof Value.Whole a
        && right instanceof Value.Whole b
        && !(python && operator.equals("/"))) {
      return whole(operator, a, b.value(), python);
    }
    DoubleBinaryOperator real = REAL.get(operator);
    double result = real == null ? Double.NaN : real.applyAsDouble(amount(left), amount(right));
    return Double.isFinite(result) ? new Value.Real(result, left.line()) : left.unknown();
  }

  /** NaN for what is not a number. */
  static double amount(Value value) {
    if (value instanceof Value.Whole whole) {
      return (double) whole.value();
    }
    return value instanceof Value.Real real ? real.value() : Double.NaN;
  }

  private static Value whole(String operator, Value.Whole left, long b, boolean python) {
    long a = left.value();
    IntPredicate comparison = COMPARISONS.get(operator);
    if (comparison != null) {
      return Value.of(comparison.test(Long.compare(a, b)), left.line());
    }
    LongBinaryOperator plain = WHOLE.get(operator);
    if (plain != null) {
      return new Value.Whole(plain.applyAsLong(a, b), left.line());
    }
    if (b == 0 || operator.equals("in")) {
      return left.unknown();
    }
    long quotient = python ? Math.floorDiv(a, b) : a / b;
    return new Value.Whole(operator.equals("%") ? a - quotient * b : quotient, left.line());
  }

  private static Value pointer(String operator, Value.Array array, Value right) {
    return operator.equals("+") && right instanceof Value.Whole count
        ? array.plus(count.value())
        : array.unknown();
  }

  private static Value list(String operator, Value.Array array, Value right) {
    List<Value> items = new ArrayList<>();
    if (operator.equals("+") && right instanceof Value.Array more) {
      items.addAll(array.items());
      items.addAll(more.items());
    } else if (operator.equals("*") && right instanceof Value.Whole times) {
      for (long i = 0;
          i < times.value() && items.size() <= Limits.ELEMENTS && array.size() > 0;
          i++) {
        items.addAll(array.items());
      }
    } else {
      return array.unknown();
    }
    return items.size() > Limits.ELEMENTS ? array.unknown() : Value.Array.of(items, array.line());
  }
}
