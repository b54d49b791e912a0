package dev.oledemu.diagnosis.check;

import dev.oledemu.model.Change;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers suspicions, and folds the cases of each mistake into the worst. */
public final class Findings {
  private static final class Tally {
    private Suspicion worst;
    private long count;
    private final List<Changes> edits = new ArrayList<>();
    private final List<String> advice = new ArrayList<>();

    Tally(Suspicion first) {
      worst = first;
    }

    Tally copy() {
      Tally copy = new Tally(worst);
      copy.count = count;
      edits.forEach(changes -> copy.edits.add(changes.copy()));
      copy.advice.addAll(advice);
      return copy;
    }
  }

  private final Map<Suspect.Key, Tally> tallies = new LinkedHashMap<>();

  public void add(Suspicion suspicion) {
    Tally tally =
        tallies.computeIfAbsent(
            new Suspect.Key(suspicion.rule, suspicion.subject), key -> new Tally(suspicion));
    int order = suspicion.severity.compareTo(tally.worst.severity);
    if (order > 0 || (order == 0 && suspicion.size > tally.worst.size)) {
      tally.worst = suspicion;
    }
    tally.count++;
    for (int rank = 0; rank < suspicion.remedies.size(); rank++) {
      Suspicion.Remedy remedy = suspicion.remedies.get(rank);
      if (rank == tally.edits.size()) {
        tally.edits.add(new Changes());
        tally.advice.add(remedy.advice());
      }
      tally.edits.get(rank).add(remedy.changes());
    }
  }

  /**
   * Counts one more case of a mistake that is already known, if it is. That spares a rule which
   * working drivers break in every frame from putting each case into words.
   */
  public boolean countAgain(Rule rule, int subject) {
    Tally tally = tallies.get(new Suspect.Key(rule, subject));
    if (tally != null) {
      tally.count++;
    }
    return tally != null;
  }

  /** Adds changes to the edits of a mistake, by their rank, if it has been found. */
  public void extend(Rule rule, int subject, List<List<Change>> changes) {
    Tally tally = tallies.get(new Suspect.Key(rule, subject));
    for (int rank = 0; tally != null && rank < changes.size(); rank++) {
      tally.edits.get(rank).add(changes.get(rank));
    }
  }

  /** Takes back cases that the driver's later habits have shown to be deliberate. */
  public void withdraw(Rule rule, int subject) {
    tallies.remove(new Suspect.Key(rule, subject));
  }

  public long count(Rule rule, int subject) {
    Tally tally = tallies.get(new Suspect.Key(rule, subject));
    return tally == null ? 0 : tally.count;
  }

  public boolean hasWarning() {
    return tallies.values().stream()
        .anyMatch(
            tally ->
                tally.worst.severity != Severity.NOTE && tally.count >= tally.worst.fewestCases);
  }

  /** Takes over mistakes of other rules. */
  public void addAll(Findings other) {
    other.tallies.forEach((key, tally) -> tallies.put(key, tally.copy()));
  }

  /** In order of time. */
  public List<Suspect> toList() {
    List<Suspect> suspects = new ArrayList<>();
    tallies.forEach(
        (key, tally) -> {
          if (tally.count >= tally.worst.fewestCases) {
            suspects.add(suspect(key, tally));
          }
        });
    suspects.sort(Comparator.comparingLong(suspect -> suspect.finding().timeNs()));
    return suspects;
  }

  private static Suspect suspect(Suspect.Key key, Tally tally) {
    Suspicion worst = tally.worst;
    List<Suspect.Fix> fixes = new ArrayList<>();
    String advice = worst.advice;
    for (int rank = 0; rank < tally.edits.size(); rank++) {
      Changes changes = tally.edits.get(rank);
      String text = tally.advice.get(rank);
      changes
          .toEdit()
          .filter(edit -> fixes.stream().noneMatch(fix -> fix.edit().equals(edit)))
          .ifPresent(edit -> fixes.add(Suspect.Fix.of(edit, text)));
      if (changes.overflowed() && advice.isEmpty()) {
        advice = Suspect.Fix.of(changes.sample(), "Do the like in each case. " + text).text();
      }
    }
    Finding finding =
        new Finding(
            key.rule(),
            worst.severity,
            worst.site.timeNs(),
            worst.site.place(),
            tally.count,
            worst.cause,
            worst.symptom,
            fixes.isEmpty() ? advice : fixes.get(0).text(),
            worst.traits.contains(Suspicion.Trait.HARMLESS),
            fixes.stream().findFirst().map(Suspect.Fix::edit),
            Proof.UNTRIED,
            List.of(),
            List.of());
    return new Suspect(key, finding, worst.site.span(), fixes, worst.traits);
  }
}
