package dev.oledemu.capture.format.source;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.text.Excerpt;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Settles calls that do not say what they send, by taking those of one function together. They are
 * commands if they hold a display's set-up, and a second argument of two values tells data from
 * them.
 */
final class UnsureCalls {
  /** More bytes than this through one function with no flag include a picture. */
  private static final int MAX_UNFLAGGED = 128;

  /** Which argument has the bytes, and the flag's value for commands; -1 if there is no flag. */
  private record ArgumentRoles(int column, int commandFlag) {}

  private UnsureCalls() {}

  static List<Event> settle(List<Event> events) {
    Map<String, List<Event.Unsure>> groups = new HashMap<>();
    for (Event event : events) {
      if (event instanceof Event.Unsure call) {
        groups.computeIfAbsent(key(call), key -> new ArrayList<>()).add(call);
      }
    }
    Map<String, ArgumentRoles> readings = new HashMap<>();
    groups.forEach((key, calls) -> reading(calls).ifPresent(reading -> readings.put(key, reading)));
    Set<String> senders =
        groups.values().stream().map(calls -> calls.get(0).name()).collect(Collectors.toSet());
    List<Event> settled = new ArrayList<>();
    for (Event event : events) {
      if (event instanceof Event.Unsure call) {
        settled.addAll(events(call, readings.get(key(call))));
      } else if (event instanceof Event.PassedOver call && senders.contains(call.name())) {
        settled.add(
            new Event.Lost(
                "an argument of " + Excerpt.quoted(call.name()) + " is not known", call.line()));
      } else {
        settled.add(event);
      }
    }
    return settled;
  }

  private static String key(Event.Unsure call) {
    return call.name() + call.columns().size() + (call.columns().size() == 1 ? call.pins() : "");
  }

  private static Optional<ArgumentRoles> reading(List<Event.Unsure> calls) {
    int arguments = calls.get(0).columns().size();
    if (arguments == 1) {
      List<Integer> bytes = bytes(calls.stream(), 0).toList();
      boolean commands =
          bytes.size() <= MAX_UNFLAGGED
              && Bytes.looksLikeSetUp(bytes.stream())
              && !hasFraming(bytes);
      return commands ? Optional.of(new ArgumentRoles(0, -1)) : Optional.empty();
    }
    return arguments == 2 ? flagged(calls, 0).or(() -> flagged(calls, 1)) : Optional.empty();
  }

  /** I2C whose START was not recognised has a control byte before each command. */
  private static boolean hasFraming(List<Integer> bytes) {
    int first = bytes.get(0);
    return I2c.isShiftedDisplay(first)
        || I2c.isDisplay(first)
        || IntStream.range(0, bytes.size() / 2)
            .allMatch(pair -> I2c.isControlByte(bytes.get(2 * pair)));
  }

  private static Optional<ArgumentRoles> flagged(List<Event.Unsure> calls, int column) {
    List<Integer> flags = calls.stream().map(call -> flag(call, column)).distinct().toList();
    if (flags.size() > 2
        || !flags.stream().allMatch(flag -> flag == 1 || (flag >= 0 && I2c.isControlByte(flag)))
        || flags.containsAll(List.of(0, I2c.CONTINUATION))) {
      return Optional.empty();
    }
    if (calls.stream().allMatch(call -> call.dc() != null)
        && bytes(calls.stream(), column).anyMatch(value -> value > 1)) {
      return Optional.of(new ArgumentRoles(column, flags.get(0)));
    }
    return flags.stream()
        .filter(
            flag ->
                flag != I2c.DATA
                    && Bytes.looksLikeSetUp(
                        bytes(calls.stream().filter(call -> flag(call, column) == flag), column)))
        .findFirst()
        .map(flag -> new ArgumentRoles(column, flag));
  }

  private static int flag(Event.Unsure call, int column) {
    List<Value> other = call.columns().get(1 - column);
    return other.size() == 1 ? Bytes.of(other.get(0)) : -1;
  }

  private static Stream<Integer> bytes(Stream<Event.Unsure> calls, int column) {
    return calls.flatMap(call -> call.columns().get(column).stream()).map(Bytes::of);
  }

  private static List<Event> events(Event.Unsure call, @Nullable ArgumentRoles reading) {
    String name = Excerpt.quoted(call.name());
    if (reading == null) {
      return List.of(
          new Event.Lost(
              "it is not known whether " + name + " sends commands or data", call.line()));
    }
    List<Event> events = new ArrayList<>();
    boolean flagged = reading.commandFlag() >= 0;
    Boolean data = call.dc();
    if (data == null) {
      data = flagged && flag(call, reading.column()) != reading.commandFlag();
      String how = flagged ? " with " + reading.commandFlag() + ", and else data," : ",";
      events.add(
          new Event.Remark(
              name + " is taken to send commands" + how + " since they look like a set-up",
              call.line()));
    }
    for (Value value : call.columns().get(reading.column())) {
      Event.Kind kind = data ? Event.Kind.DATA : Event.Kind.COMMAND;
      events.add(
          Bytes.of(value) < 0
              ? Bytes.lost(value)
              : new Event.Signal(kind, Bytes.of(value), value.line()));
    }
    return events;
  }
}
