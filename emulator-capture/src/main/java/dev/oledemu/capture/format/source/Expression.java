package dev.oledemu.capture.format.source;

import java.util.List;

/** An expression of either language. */
sealed interface Expression {
  record Literal(Value value) implements Expression {}

  record Name(String name, int line) implements Expression {}

  record Member(Expression owner, String name, int line) implements Expression {}

  record Index(Expression array, Expression index) implements Expression {}

  /** Casts and {@code sizeof} are among the operators. */
  record Unary(String operator, Expression operand) implements Expression {}

  record Binary(String operator, Expression left, Expression right) implements Expression {}

  record Choice(Expression condition, Expression yes, Expression no) implements Expression {}

  record Items(List<Expression> items, int line) implements Expression {}

  /**
   * An assignment, which may be a write to a pin.
   *
   * @param operator that of a compound assignment, or empty
   * @param yieldsOld true for {@code i++}
   */
  record Assign(
      Expression target,
      String operator,
      Expression value,
      boolean yieldsOld,
      NameWords words,
      int line)
      implements Expression {}

  /** The words are those of the callee, with its owners: {@code self.i2c.write}. */
  record Call(Expression callee, NameWords words, List<Argument> arguments, int line)
      implements Expression {
    String name() {
      if (callee instanceof Member member) {
        return member.name();
      }
      return callee instanceof Name name ? name.name() : "";
    }
  }

  record Argument(String keyword, NameWords words, Expression value) {}

  static Expression whole(long value, int line) {
    return new Literal(new Value.Whole(value, line));
  }

  static Expression unknown(String why, int line) {
    return new Literal(new Value.Unknown(why, line));
  }
}
