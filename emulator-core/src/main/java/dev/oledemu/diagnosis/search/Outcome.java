package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.model.Severity;
import java.util.List;

/**
 * What a replay came to.
 *
 * @param suspects the findings, in order of time
 * @param asides the findings that no edit is judged by
 * @param picture the last picture
 * @param distance how far it is from the expected one; 0 if it is that, or none is expected
 * @param checks the rules, which still hold their view of the traffic
 */
record Outcome(
    List<Suspect> suspects, List<Suspect> asides, Picture picture, int distance, Checks checks) {
  /** How bad it is, for choosing among edits. */
  int weight() {
    return suspects.stream().mapToInt(Outcome::weight).sum();
  }

  static int weight(Suspect suspect) {
    return switch (suspect.severity()) {
      case ERROR -> 30;
      case WARNING -> 10;
      case NOTE -> suspect.finding().harmless() ? 0 : 1;
    };
  }

  /** Whether this finding of another replay is in this one too, and not as a mere note. */
  boolean has(Suspect other) {
    return suspects.stream()
        .anyMatch(
            each ->
                each.key().equals(other.key())
                    && (each.severity() != Severity.NOTE || weight(each) >= weight(other)));
  }

  /** The warnings and errors that an earlier replay did not have. */
  List<Suspect> newSince(Outcome before) {
    return suspects.stream()
        .filter(each -> each.severity() != Severity.NOTE && !before.has(each))
        .toList();
  }

  boolean hasWarning() {
    return distance > 0 || suspects.stream().anyMatch(each -> each.severity() != Severity.NOTE);
  }
}
