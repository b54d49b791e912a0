package dev.oledemu.hardware.spec;

import java.util.List;
import java.util.function.Predicate;

/**
 * What a datasheet demands of a command's parameters.
 *
 * @param text the demand in words
 * @param holds tests the registers once the command has loaded them
 * @param tolerated whether real panels are known to work when it is broken
 */
public record Limit(String text, Predicate<Registers> holds, boolean tolerated) {
  static Limit range(Register register, int min, int max) {
    return new Limit(
        register.label() + " is " + min + " to " + max,
        registers -> every(register, registers, min, max),
        false);
  }

  static Limit oneOf(Register register, Integer... values) {
    List<Integer> valid = List.of(values);
    return new Limit(
        register.label() + " is one of " + valid,
        registers -> valid.contains(registers.get(register)),
        false);
  }

  static Limit ordered(Register start, Register end) {
    return new Limit(
        end.label() + " is not below " + start.label(),
        registers -> registers.get(start) <= registers.get(end),
        false);
  }

  static Limit that(String text, Predicate<Registers> holds) {
    return new Limit(text, holds, false);
  }

  /** The same limit in other words, for a field whose number is not what a user would send. */
  Limit worded(String words) {
    return new Limit(words, holds, tolerated);
  }

  /** The same limit, for a value that working drivers are known to send. */
  Limit onPaper() {
    return new Limit(text, holds, true);
  }

  private static boolean every(Register register, Registers registers, int min, int max) {
    for (int index = 0; index < register.size(); index++) {
      int value = registers.get(register, index);
      if (value < min || value > max) {
        return false;
      }
    }
    return true;
  }
}
