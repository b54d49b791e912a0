package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.CaptureReliability;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.edit.EarlierEdits;
import dev.oledemu.diagnosis.observe.Site;
import dev.oledemu.log.Tape;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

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

  /** The picture on the driver's own module, if it has been ported and is right there. */
  private @Nullable Picture atHome;

  /** Whether a port has been tried, and makes no difference. */
  private boolean isPortIdle;

  private Investigation(Lab lab, Replayable original, Outcome first) {
    this.lab = lab;
    this.original = original;
    this.first = first;
  }

  /** Diagnoses some traffic. */
  public static Conclusion of(Lab lab, Replayable input) throws IOException {
    Tape tape = new Tape(Lab.MOST_HELD);
    Outcome first = lab.first(input, tape);
    Replayable traffic = tape.overflowed() ? input : tape;
    Investigation plain = new Investigation(lab, traffic, first);
    return (CaptureReliability.overruling(first.suspicions()).isEmpty() ? plain.orPorted() : plain)
        .conclude();
  }

  /**
   * Follows the rules, or ports the driver, whichever leaves fewer faults. Faults that the rules
   * can mend are likelier slips, unless the traffic speaks for another module.
   */
  private Investigation orPorted() throws IOException {
    Homes homes = new Homes(lab, original, first);
    Optional<Homes.Ported> port = homes.isEvident() ? homes.port() : Optional.empty();
    if (port.filter(Homes.Ported::isEvident).isPresent()) {
      return after(port.get());
    }
    isPortIdle = homes.isEvident() && port.isEmpty() && !lab.ranOut();
    followRules();
    if (!homes.isEvident()
        && last().doubtsPicture()
        && !first.checks().traffic().settings().scrolled()) {
      port = homes.port();
    }
    Investigation ported = port.isPresent() ? after(port.get()) : this;
    return ported.faults() < faults()
            || (!proofs().provesPicture() && ported.proofs().provesPicture())
        ? ported
        : this;
  }

  private long faults() {
    return steps.stream().filter(Attempt::clearsWarning).count()
        + last().suspicions().stream().filter(Suspicion::isSerious).count();
  }

  private Investigation after(Homes.Ported port) throws IOException {
    Investigation ported = new Investigation(lab, original, first);
    ported.steps.add(port.attempt());
    ported.atHome = port.meant();
    ported.followRules();
    return ported;
  }

  private Proofs proofs() {
    return new Proofs(lab, first, steps, atHome);
  }

  /** An input that is too damaged to bear the findings gets only the verdict on itself. */
  private Conclusion conclude() throws IOException {
    FindingWriter writer = new FindingWriter(lab, original);
    Optional<Finding> overruling = CaptureReliability.overruling(first.suspicions());
    List<Suspicion> left = List.of();
    if (overruling.isEmpty()) {
      if (last().distance() > 0 && (search(false) || search(true))) {
        followRules();
      }
      undoStepsAway();
      left = left(writer);
      List<Suspicion> all = new ArrayList<>(left);
      steps.forEach(step -> all.add(writer.asRoot(step)));
      overruling = CaptureReliability.overruling(all);
    }
    Proofs proofs = proofs();
    overruling = overruling.or(() -> foreignDriver(proofs.provesPicture()));
    if (overruling.isPresent()) {
      Picture same = first.picture();
      return new Conclusion(List.of(), List.of(overruling.get()), same, same, false, lab.ranOut());
    }
    List<Finding> roots = new ArrayList<>();
    List<Edit> made = new ArrayList<>();
    for (Attempt step : steps) {
      roots.add(writer.root(step, proofs.of(step), new EarlierEdits(made)));
      made.add(step.fix().edit());
    }
    List<Finding> remaining =
        new ArrayList<>(writer.unproven(left, refuted, new EarlierEdits(made)));
    // That a driver is for another size is worth saying even once its scan is mended.
    boolean resized =
        last().scannedRows() != first.scannedRows()
            && steps.stream().noneMatch(step -> step.fix().isMove());
    for (Suspicion aside : (resized ? first : last()).asides()) {
      if (!aside.isSerious() && atHome == null) {
        Suspicion idle = aside.shown(Severity.NOTE, "It does no harm here.", Trait.HARMLESS);
        remaining.add((isPortIdle ? idle : aside).finding());
      }
    }
    return new Conclusion(
        roots, remaining, first.picture(), last().picture(), proofs.provesPicture(), lab.ranOut());
  }

  /** The one finding on a driver that cannot be ported, with all the others beneath it. */
  private Optional<Finding> foreignDriver(boolean isProved) {
    List<Finding> others =
        first.suspicions().stream().filter(Suspicion::isSerious).map(Suspicion::finding).toList();
    return first.asides().stream()
        .filter(aside -> aside.isSerious() && (!isProved || aside.is(Trait.VOIDS_PROOF)))
        .findFirst()
        .map(aside -> aside.finding(Proof.UNTRIED, List.of(), others));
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
          "Look at what the program draws: no small edit gives the expected picture, so the traffic may not hold all its bytes.";
      Site end = last().checks().traffic().lastWord();
      Suspicion differs =
          writer.difference(last(), end, steps.isEmpty() ? "" : "with those edits ", advice);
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
        steps.stream().map(step -> step.after().distance()).reduce(first.distance(), Math::min);
    while (last().distance() > nearest) {
      refuted.add(steps.remove(steps.size() - 1).suspicion().key());
    }
  }
}
