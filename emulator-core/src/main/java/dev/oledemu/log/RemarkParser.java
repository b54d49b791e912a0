package dev.oledemu.log;

import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Loss;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Excerpt;
import dev.oledemu.text.Text;
import dev.oledemu.text.Units;
import java.util.List;
import java.util.stream.Stream;

/** Plays the statements that say what a capture showed beside its words. */
final class RemarkParser {
  private RemarkParser() {}

  /** Such as {@code measured clock-low 40ns 10ns}. */
  static void measured(String argument, Traffic traffic) {
    List<String> words = words(argument);
    if (words.size() < 2 || words.size() > 3) {
      throw new IllegalArgumentException("the form is 'measured clock-low 40ns 10ns'");
    }
    traffic.measured(
        named(BusTiming.values(), words.get(0)),
        Units.parseTimeNs(words.get(1)),
        words.size() == 3 ? Units.parseTimeNs(words.get(2)) : 0);
  }

  /** Such as {@code lost undersampled 4MHz}. */
  static void lost(String argument, Traffic traffic) {
    List<String> words = words(argument);
    if (words.isEmpty() || words.size() > 2) {
      throw new IllegalArgumentException(
          "the forms are 'lost clocks' and 'lost undersampled 4MHz'");
    }
    traffic.lost(
        named(Loss.values(), words.get(0)), words.size() == 2 ? Units.parseHz(words.get(1)) : 0);
  }

  private static <E extends Enum<E>> E named(E[] choices, String word) {
    for (E choice : choices) {
      if (Text.id(choice).equalsIgnoreCase(word)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(
        Excerpt.quoted(word)
            + " is not one of "
            + String.join(", ", Stream.of(choices).map(Text::id).toList()));
  }

  private static List<String> words(String argument) {
    return Stream.of(argument.split("[\\s\\u00a0]+")).filter(word -> !word.isEmpty()).toList();
  }
}
