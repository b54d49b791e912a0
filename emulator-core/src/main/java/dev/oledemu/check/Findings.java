package dev.oledemu.check;

import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Gathers findings, and folds the repeats of each into its first at the highest severity. */
final class Findings {
  private record Key(Rule rule, int subject) {}

  private static final class Tally {
    private final Severity severity;
    private final Moment first;
    private final Explanation explanation;
    private long count;

    Tally(Severity severity, Moment first, Explanation explanation, long count) {
      this.severity = severity;
      this.first = first;
      this.explanation = explanation;
      this.count = count;
    }
  }

  private final Map<Key, Tally> tallies = new LinkedHashMap<>();

  void add(Rule rule, Severity severity, Moment moment, Explanation explanation) {
    add(rule, 0, severity, moment, () -> explanation);
  }

  /** Findings of one rule stay apart if their {@code subject}, such as an opcode, differs. */
  void add(
      Rule rule, int subject, Severity severity, Moment moment, Supplier<Explanation> explanation) {
    Key key = new Key(rule, subject);
    Tally tally = tallies.get(key);
    if (tally == null || severity.compareTo(tally.severity) > 0) {
      tally = new Tally(severity, moment, explanation.get(), tally == null ? 0 : tally.count);
      tallies.put(key, tally);
    }
    tally.count++;
  }

  void addAll(Findings other) {
    other.tallies.forEach(
        (key, tally) ->
            tallies.put(
                key, new Tally(tally.severity, tally.first, tally.explanation, tally.count)));
  }

  /** In order of time. */
  List<Finding> toList() {
    return tallies.entrySet().stream()
        .map(entry -> finding(entry.getKey().rule(), entry.getValue()))
        .sorted(Comparator.comparingLong(Finding::timeNs))
        .toList();
  }

  private static Finding finding(Rule rule, Tally tally) {
    return new Finding(
        rule,
        tally.severity,
        tally.first.timeNs(),
        tally.first.place(),
        tally.count,
        tally.explanation.message(),
        tally.explanation.symptom(),
        tally.explanation.fix());
  }
}
