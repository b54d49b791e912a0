package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.catalog.SetUpScore;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Gets bytes from the arguments of a call. */
final class Bytes {
  /** A set-up has shown itself within so many bytes. */
  static final int SET_UP_LENGTH = 64;

  private Bytes() {}

  /**
   * Returns -1 for what is not a known byte. A negative one comes of {@code ~} or a signed type.
   */
  static int of(Value value) {
    return value instanceof Value.Whole whole && whole.value() >= -0x100 && whole.value() <= 0xFF
        ? (int) (whole.value() & 0xFF)
        : -1;
  }

  static Event.Lost lost(Value value) {
    return new Event.Lost(
        value instanceof Value.Whole whole
            ? whole.value() + " is not a byte"
            : value.unknown().why(),
        value.line());
  }

  /** Whether they open with commands that only a display's set-up has together. */
  static boolean looksLikeSetUp(Stream<Integer> bytes) {
    return SetUpScore.of(bytes.limit(SET_UP_LENGTH).toList()).mayHoldSetUp();
  }

  /** The bytes of each argument. In C, an array and the length after it are one. */
  static List<List<Value>> columns(List<CallSite.Argument> arguments, boolean python) {
    List<List<Value>> columns = new ArrayList<>();
    Iterator<CallSite.Argument> each = arguments.iterator();
    while (each.hasNext()) {
      Value value = each.next().value();
      boolean counted = value instanceof Value.Array && !python && each.hasNext();
      columns.add(counted ? first(value, each.next().value()) : all(value));
    }
    return columns;
  }

  static List<Value> all(Value value) {
    if (!(value instanceof Value.Array array)) {
      return List.of(value);
    }
    return array.width() == 1
        ? array.flat(Limits.ELEMENTS)
        : List.of(new Value.Unknown("the array's elements are not bytes", value.line()));
  }

  static List<Value> first(Value buffer, Value length) {
    if (!(length instanceof Value.Whole count) || count.value() < 0) {
      return List.of(length.unknown());
    }
    if (count.value() == 0) {
      return List.of();
    }
    if (!(buffer instanceof Value.Array array)) {
      return List.of(buffer.unknown());
    }
    int wanted = (int) Math.min(count.value(), Limits.ELEMENTS);
    List<Value> bytes = array.width() == 1 ? array.flat(wanted) : all(array);
    if (bytes.size() >= count.value()) {
      return bytes.subList(0, wanted);
    }
    Value beyond = new Value.Unknown("the length is past the end of the array", length.line());
    return Stream.concat(bytes.stream(), Stream.of(beyond)).toList();
  }
}
