package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Keeps evidence on each adapter, decoder or analyser in a file, and picks one of them. */
final class BusChoice<E> {
  private final Input input;
  private final Supplier<E> noEvidence;
  private final Map<String, E> buses = new LinkedHashMap<>();
  private String current = "";
  private long line;

  BusChoice(Input input, Supplier<E> noEvidence) {
    this.input = input;
    this.noEvidence = noEvidence;
  }

  void from(long line, String bus) {
    this.line = line;
    current = bus;
  }

  /** The evidence on this line's bus, which from now on is one to choose from. */
  E enter() throws BadInputException {
    E evidence = buses.computeIfAbsent(current, name -> noEvidence.get());
    input.requireFewBuses(line, buses.size());
    return evidence;
  }

  /** The evidence on this line's bus, if it has been entered. */
  @Nullable E entered() {
    return buses.get(current);
  }

  E evidence(String bus) {
    return Objects.requireNonNull(buses.get(bus));
  }

  boolean has(Predicate<E> test) {
    return buses.values().stream().anyMatch(test);
  }

  boolean isEmpty() {
    return buses.isEmpty();
  }

  /** The one named by {@code --pins bus=NAME}, else the first likely one, else the first. */
  String choose(Predicate<E> isLikely) throws BadInputException {
    List<String> all = List.copyOf(buses.keySet());
    String wanted = input.pin("bus");
    String names = all.stream().map(Excerpt::quoted).collect(Collectors.joining(", "));
    if (wanted != null) {
      return all.stream()
          .filter(wanted::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () -> input.error("no bus is named " + Excerpt.quoted(wanted) + "; it has " + names));
    }
    String chosen =
        all.stream().filter(bus -> isLikely.test(evidence(bus))).findFirst().orElse(all.get(0));
    if (all.size() > 1) {
      input.note(
          "reading %s out of %s; --pins bus=NAME chooses another"
              .formatted(Excerpt.quoted(chosen), names));
    }
    return chosen;
  }

  Set<String> names() {
    return buses.keySet();
  }
}
