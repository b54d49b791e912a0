package dev.oledemu.capture.format.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The variables in sight: the global ones, and those of the function that is being followed. */
final class Variables {
  private static final class Cell {
    final boolean wraps;
    final boolean constant;
    Value value;

    Cell(Statement.Declare type, Value value) {
      wraps = type.wraps() && type.sizes().isEmpty();
      constant = type.constant();
      this.value = fit(value);
    }

    Value fit(Value wide) {
      return wraps && wide instanceof Value.Whole whole
          ? new Value.Whole(whole.value() & 0xFF, whole.line())
          : wide;
    }
  }

  private final SourceProgram program;
  private final Map<String, Cell> globals = new HashMap<>();
  private Deque<Map<String, Cell>> locals = new ArrayDeque<>();

  Variables(SourceProgram program) {
    this.program = program;
  }

  /** A constant counts as written where it is used, and an argument where it was passed. */
  @Nullable Value get(String name, int line) {
    Cell local = local(name);
    if (local != null) {
      return local.value;
    }
    Cell global = globals.get(name);
    return global == null ? null : global.value.at(line);
  }

  boolean isConstant(String name) {
    Cell cell = find(name);
    return cell != null && cell.constant;
  }

  boolean areGlobal() {
    return locals.isEmpty();
  }

  void declare(Statement.Declare type, Value value) {
    (locals.isEmpty() ? globals : locals.getFirst()).put(type.name(), new Cell(type, value));
  }

  void set(String name, Value value) {
    Cell cell = program.python && !program.globals.contains(name) ? local(name) : find(name);
    if (cell != null) {
      cell.value = cell.fit(value);
      return;
    }
    Cell fresh = new Cell(Statement.Declare.untyped(name, null, value.line()), value);
    (locals.isEmpty() || program.globals.contains(name) ? globals : locals.getLast())
        .put(name, fresh);
  }

  <T> T inBlock(Supplier<T> body) {
    locals.addFirst(new HashMap<>());
    try {
      return body.get();
    } finally {
      locals.removeFirst();
    }
  }

  <T> T inFunction(Supplier<T> body) {
    Deque<Map<String, Cell>> callers = locals;
    locals = new ArrayDeque<>();
    try {
      return inBlock(body);
    } finally {
      locals = callers;
    }
  }

  private @Nullable Cell find(String name) {
    Cell local = local(name);
    return local != null ? local : globals.get(name);
  }

  private @Nullable Cell local(String name) {
    for (Map<String, Cell> scope : locals) {
      Cell cell = scope.get(name);
      if (cell != null) {
        return cell;
      }
    }
    return null;
  }
}
