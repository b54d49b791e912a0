package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.CaptureReliability;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Tape;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Replayable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds one root cause after another, and mends the traffic as it goes. */
public final class Investigation {
  /** No user can take in more at once. */
  private static final int MOST_ROOTS = 12;

  /** How many edits in a row may each bring a finding to light that the next one clears. */
  private static final int DEEPEST = 2;

  private final Lab lab;
  private final Replayable original;
  private final Outcome first;
  private final List<Attempt> steps = new ArrayList<>();
  private final Set<String> refuted = new HashSet<>();

  private Investigation(Lab lab, Replayable original, Outcome first) {
    this.lab = lab;
    this.original = original;
    this.first = first;
  }

  /** Diagnoses some traffic. */
  public static Conclusion of(Lab lab, Replayable input) throws IOException {
    Tape tape = new Tape(Lab.MOST_HELD);
    Outcome first = lab.first(input, tape);
    return new Investigation(lab, tape.overflowed() ? input : tape, first).conclude();
  }

  /** An input that is too damaged to bear the findings gets only the verdict on itself. */
  private Conclusion conclude() throws IOException {
    FindingWriter writer = new FindingWriter(lab);
    Optional<Finding> overruling = CaptureReliability.overruling(first.suspicions());
    List<Suspicion> left = List.of();
    if (overruling.isEmpty()) {
      followRules();
      if (last().distance() > 0 && (search(false) || search(true))) {
        followRules();
      }
      undoStepsAway();
      left = left(writer);
      List<Suspicion> all = new ArrayList<>(left);
      steps.forEach(step -> all.add(writer.confirmed(step)));
      overruling = CaptureReliability.overruling(all);
    }
    if (overruling.isPresent()) {
      return new Conclusion(
          List.of(), List.of(overruling.get()), first.picture(), first.picture(), lab.ranOut());
    }
    List<Finding> roots = new ArrayList<>();
    Replayable traffic = original;
    for (Attempt step : steps) {
      roots.add(writer.root(step, traffic));
      traffic = Round.edited(lab, traffic, step.fix().edit());
    }
    List<Finding> remaining = new ArrayList<>(writer.unproven(left, refuted, traffic));
    first.asides().forEach(aside -> remaining.add(aside.finding()));
    return new Conclusion(roots, remaining, first.picture(), last().picture(), lab.ranOut());
  }

  /**
   * What the edits leave, the worst first. A picture that still differs comes after the warnings,
   * which may explain it.
   */
  private List<Suspicion> left(FindingWriter writer) {
    List<Suspicion> left = new ArrayList<>(last().suspicions());
    left.sort(Outcome.WORST_FIRST);
    if (last().distance() > 0) {
      String advice =
          "No small edit was found that gives the expected picture. The traffic may not hold all its bytes.";
      Suspicion differs =
          writer.difference(
              last(),
              last().checks().traffic().lastWord(),
              steps.isEmpty() ? "" : "with those edits ",
              advice);
      left.add((int) left.stream().filter(Suspicion::isSerious).count(), differs);
    }
    return left;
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
      refuted.add(steps.remove(steps.size() - 1).suspicion().key());
    }
  }
}
