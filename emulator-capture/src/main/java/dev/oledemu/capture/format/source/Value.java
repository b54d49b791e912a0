package dev.oledemu.capture.format.source;

import dev.oledemu.text.Excerpt;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an expression stands for. It keeps the line where it was written, for findings to cite. */
sealed interface Value {
  int line();

  /** Null if the snippet does not settle it. */
  default @Nullable Boolean truth() {
    return null;
  }

  /** The same, as used on another line. */
  default Value at(int line) {
    return this;
  }

  /** This if it is unknown, and else an unknown that says that it cannot be used. */
  default Unknown unknown() {
    return new Unknown("a value cannot be worked out", line());
  }

  static Value of(boolean truth, int line) {
    return new Whole(truth ? 1 : 0, line);
  }

  record Whole(long value, int line) implements Value {
    @Override
    public Boolean truth() {
      return value != 0;
    }

    @Override
    public Value at(int line) {
      return new Whole(value, line);
    }
  }

  record Real(double value, int line) implements Value {}

  /** The name is that of the variable that is not known, or empty. */
  record Unknown(String why, String name, int line) implements Value {
    Unknown(String why, int line) {
      this(why, "", line);
    }

    static Unknown named(String name, int line) {
      return new Unknown(Excerpt.quoted(name) + " has no known value", name, line);
    }

    Unknown asCondition() {
      return name.isEmpty()
          ? this
          : new Unknown(
              "it depends on " + Excerpt.quoted(name) + ", which has no known value", line);
    }

    @Override
    public Unknown unknown() {
      return this;
    }

    @Override
    public Value at(int line) {
      return new Unknown(why, name, line);
    }
  }

  /** An object or a struct, and its class if that is in the snippet. */
  record Instance(String type, Map<String, Value> fields, int line) implements Value {}

  /**
   * An array, a list or a pointer into one. Pointers share the store, so writes show in each.
   *
   * @param width the bytes in an element
   * @param pointer whether {@code sizeof} no longer sees the array
   */
  record Array(List<Value> store, int offset, int width, boolean pointer, int line)
      implements Value {
    static Array of(List<Value> items, int line) {
      return new Array(new ArrayList<>(items), 0, 1, false, line);
    }

    List<Value> items() {
      return store.subList(offset, store.size());
    }

    int size() {
      return store.size() - offset;
    }

    Value get(long index) {
      return index >= 0 && index < size() ? store.get(offset + (int) index) : outside();
    }

    Value plus(long count) {
      return count >= -offset && count <= size()
          ? new Array(store, offset + (int) count, width, true, line)
          : outside();
    }

    void forget(Unknown why) {
      Collections.fill(store, why);
    }

    /** The elements of every row, with an unknown last if there are too many. */
    List<Value> flat(int limit) {
      List<Value> flat = new ArrayList<>();
      Deque<Iterator<Value>> rows = new ArrayDeque<>(List.of(items().iterator()));
      for (long work = 0; !rows.isEmpty(); work++) {
        if (work > 4L * limit) {
          flat.add(new Unknown("the array is too large", line));
          break;
        }
        Value next = rows.getLast().hasNext() ? rows.getLast().next() : null;
        if (next == null) {
          rows.removeLast();
        } else if (next instanceof Array row) {
          rows.addLast(row.items().iterator());
        } else {
          flat.add(next);
        }
      }
      return flat;
    }

    private Unknown outside() {
      return new Unknown("an index is outside its array", line);
    }
  }
}
