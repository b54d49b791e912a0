package dev.oledemu.capture.format.source;

import java.util.function.Supplier;

/** The work that following a snippet may still take. */
final class Budget {
  private long steps;
  private int depth;

  /** The line last reached. */
  int line = 1;

  Budget(long steps) {
    this.steps = steps;
  }

  void spend(long work) {
    steps -= work;
    if (steps < 0) {
      throw new Limits.Exceeded(line, "4 million steps");
    }
  }

  boolean isSpent() {
    return steps < 0;
  }

  <T> T nested(Supplier<T> step) {
    spend(1);
    if (depth == Limits.DEPTH) {
      throw new Limits.Exceeded(line, "300 levels of calls and operators");
    }
    depth++;
    try {
      return step.get();
    } finally {
      depth--;
    }
  }
}
