package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.util.List;
import java.util.stream.Collectors;

/** Picks one of the adapters, decoders or analysers in a file. */
final class BusChoice {
  private BusChoice() {}

  /** The one named by {@code --pins bus=NAME}, else the first likely one, else the first. */
  static String choose(Input input, List<String> all, List<String> likely)
      throws BadInputException {
    String wanted = input.pin("bus");
    String names = all.stream().map(Excerpt::quoted).collect(Collectors.joining(", "));
    if (wanted != null) {
      return all.stream()
          .filter(wanted::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () -> input.error("no bus is named " + Excerpt.quoted(wanted) + "; it has " + names));
    }
    String chosen = likely.isEmpty() ? all.get(0) : likely.get(0);
    if (all.size() > 1) {
      input.note(
          "reading %s out of %s; --pins bus=NAME chooses another"
              .formatted(Excerpt.quoted(chosen), names));
    }
    return chosen;
  }
}
