package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.mend.Fix;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;

/**
 * The mistakes that one rule has found. Those of a variant are folded into their worst, in constant
 * memory.
 */
public final class Mistakes {
  private static final class Tally {
    private Mistake worst;
    private Mistake latest;
    private long count;
    private final Map<String, JoinedFix> fixes = new LinkedHashMap<>();

    Tally(Mistake first) {
      worst = first;
      latest = first;
    }
  }

  private final Rule rule;
  private final int depth;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();

  Mistakes(Rule rule, int depth) {
    this.rule = rule;
    this.depth = depth;
  }

  public void add(Mistake mistake) {
    Tally tally = tallies.computeIfAbsent(mistake.variant, variant -> new Tally(mistake));
    int order = mistake.severity.compareTo(tally.worst.severity);
    if (mistake.times > 0
        && (tally.count == 0 || order > 0 || (order == 0 && mistake.size > tally.worst.size))) {
      tally.worst = mistake;
    }
    tally.latest = mistake;
    tally.count += mistake.times;
    mistake.fixes.forEach(
        (way, fix) ->
            tally.fixes.computeIfAbsent(way, key -> new JoinedFix(fix)).add(fix.changes()));
  }

  /** Whether a mistake of this variant has been found. */
  public boolean has(String variant) {
    return tallies.containsKey(variant);
  }

  /**
   * Counts one more mistake of a variant if one has been found, and returns whether it has. That
   * spares a rule from putting the same mistake into words in every frame.
   */
  public boolean countAgain(String variant) {
    Tally tally = tallies.get(variant);
    if (tally != null) {
      tally.count++;
    }
    return tally != null;
  }

  /** An empty one for the same rule. */
  Mistakes blank() {
    return new Mistakes(rule, depth);
  }

  /** A copy, for what a verdict adds. */
  Mistakes copy() {
    Mistakes copy = blank();
    for (Tally tally : tallies.values()) {
      Tally twin = new Tally(tally.worst);
      twin.latest = tally.latest;
      twin.count = tally.count;
      tally.fixes.forEach((way, fix) -> twin.fixes.put(way, fix.copy()));
      copy.tallies.put(tally.worst.variant, twin);
    }
    return copy;
  }

  /**
   * Adds to a list the suspicions that the evidence bears out; or else those that are only
   * doubtful.
   */
  void foldInto(List<Suspicion> suspicions, boolean sure) {
    for (Tally tally : tallies.values()) {
      BooleanSupplier condition = tally.latest.condition;
      if ((sure ? tally.count >= tally.worst.fewest : tally.count == 0)
          && (condition == null || condition.getAsBoolean())) {
        suspicions.add(fold(tally));
      }
    }
  }

  /** The mistake that is shown puts its own fixes first, in its own words. */
  private Suspicion fold(Tally tally) {
    Set<String> ways = new LinkedHashSet<>(tally.worst.fixes.keySet());
    ways.addAll(tally.fixes.keySet());
    List<Fix> fixes = new ArrayList<>();
    String advice = tally.worst.advice;
    for (String way : ways) {
      JoinedFix joined = Objects.requireNonNull(tally.fixes.get(way));
      Fix shown = tally.worst.fixes.getOrDefault(way, joined.first());
      List<Change> changes = joined.changes();
      if (joined.overflowed()) {
        advice = advice.isEmpty() ? shown.text() + " Do the like in each case." : advice;
      } else if (!changes.isEmpty()
          && fixes.stream().noneMatch(other -> other.changes().equals(changes))) {
        fixes.add(new Fix(way, shown.advice(), changes));
      }
    }
    return new Suspicion(rule, depth, tally.worst, Math.max(1, tally.count), fixes, advice);
  }
}
