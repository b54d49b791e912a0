package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.check.Trust;
import dev.oledemu.diagnosis.edit.Tape;
import dev.oledemu.diagnosis.rules.Rules;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds one root cause after another, and mends the traffic as it goes. */
public final class Investigation {
  private static final int MOST_ROOTS = 12;

  /** How many edits in a row may each bring a finding to light that the next one clears. */
  private static final int DEEPEST = 2;

  private final Lab lab;
  private final Replayable original;
  private final Outcome first;
  private final List<Attempt> steps = new ArrayList<>();
  private final Set<Suspect.Key> refuted = new HashSet<>();
  private final List<Finding> roots = new ArrayList<>();
  private final List<Finding> remaining = new ArrayList<>();

  public Investigation(Lab lab, Replayable input) throws IOException {
    this.lab = lab;
    Tape tape = new Tape(Lab.MOST_HELD);
    first = lab.first(input, tape);
    original = tape.overflowed() ? input : tape;
    if (!overrule(first.suspects().stream().map(Suspect::finding).toList())) {
      followRules();
      if (last().distance() > 0 && (search(false) || search(true))) {
        followRules();
      }
      undoStepsAway();
      report();
      overrule(Stream.concat(roots.stream(), remaining.stream()).toList());
    }
  }

  /** Each edit counts its places in the traffic that those before it leave. */
  public List<Finding> roots() {
    return roots;
  }

  /** The findings that are left once the edits are made. */
  public List<Finding> remaining() {
    return remaining;
  }

  public Picture before() {
    return first.picture();
  }

  public Picture after() {
    return last().picture();
  }

  public boolean ranOutOfBudget() {
    return lab.ranOut();
  }

  /** Leaves only the verdict on the input, if that is too damaged to bear these findings. */
  private boolean overrule(List<Finding> findings) {
    Optional<Finding> verdict = Trust.overruling(findings);
    if (verdict.isPresent()) {
      steps.clear();
      roots.clear();
      remaining.clear();
      remaining.add(verdict.get());
    }
    return verdict.isPresent();
  }

  private Outcome last() {
    return outcomeAfter(steps.size());
  }

  private Outcome outcomeAfter(int count) {
    return count == 0 ? first : steps.get(count - 1).after();
  }

  private Replayable trafficAfter(int count) throws IOException {
    Replayable traffic = original;
    for (Attempt step : steps.subList(0, count)) {
      traffic = Round.edited(lab, traffic, step.fix().edit());
    }
    return traffic;
  }

  /** Reading a long input again is not worth it for a note. */
  private void followRules() throws IOException {
    while (steps.size() < MOST_ROOTS
        && (last().hasWarning() || (original instanceof Tape && last().weight() > 0))) {
      Round round = new Round(lab, trafficAfter(steps.size()), last());
      List<Attempt> found = round.bestChain(DEEPEST);
      refuted.clear();
      if (found.isEmpty()
          || (last().distance() == 0 && found.get(found.size() - 1).after().distance() > 0)) {
        refuted.addAll(round.tried());
        return;
      }
      steps.addAll(found);
    }
  }

  /** A rule's edit can be right in kind and wrong in detail, so the search may replace it. */
  private boolean search(boolean thorough) throws IOException {
    for (int kept = 0; kept <= steps.size(); kept++) {
      Optional<Attempt> found =
          trafficAfter(kept) instanceof Tape tape
              ? new Search(lab, tape, outcomeAfter(kept)).find(thorough)
              : Optional.empty();
      if (found.isPresent()) {
        steps.subList(kept, steps.size()).clear();
        steps.add(found.get());
        refuted.clear();
        return true;
      }
    }
    return false;
  }

  /** An edit may lead away from the expected picture only if later ones lead back. */
  private void undoStepsAway() {
    int nearest =
        IntStream.rangeClosed(0, steps.size())
            .map(count -> outcomeAfter(count).distance())
            .min()
            .orElseThrow();
    while (last().distance() > nearest) {
      refuted.add(steps.remove(steps.size() - 1).suspect().key());
    }
  }

  private void report() throws IOException {
    Replayable traffic = original;
    for (Attempt step : steps) {
      roots.add(Evidence.root(lab, traffic, step));
      traffic = Round.edited(lab, traffic, step.fix().edit());
    }
    List<Suspect> left =
        last().suspects().stream()
            .sorted(
                Comparator.comparingInt((Suspect each) -> -Outcome.weight(each))
                    .thenComparingInt(each -> Rules.depth(each.key().rule())))
            .toList();
    List<List<Quote>> quotes = Evidence.culprits(lab, traffic, left);
    for (int i = 0; i < left.size(); i++) {
      remaining.add(
          Evidence.unproven(
              left.get(i),
              refuted.contains(left.get(i).key()) ? Proof.REFUTED : Proof.UNTRIED,
              quotes.get(i)));
    }
    first.asides().forEach(aside -> remaining.add(aside.finding()));
    if (last().distance() > 0) {
      remaining.add(
          (int) left.stream().filter(each -> each.severity() != Severity.NOTE).count(),
          Evidence.difference(
              lab,
              last(),
              steps.isEmpty() ? "" : "with those edits ",
              "No small edit was found that gives the expected picture. The traffic may not hold all its bytes."));
    }
  }
}
