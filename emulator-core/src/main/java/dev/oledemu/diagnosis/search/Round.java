package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.edit.Editor;
import dev.oledemu.diagnosis.edit.Tape;
import dev.oledemu.diagnosis.rules.Rules;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tries every edit that is proposed for some traffic, and picks the one that explains most. */
final class Round {
  /** How many edits that bring new findings are followed up. */
  private static final int MOST_FOLLOWED = 3;

  private static final int MOST_HUNCHES = 32;

  private final Lab lab;
  private final Replayable traffic;
  private final Outcome before;
  private final Set<Suspect.Key> tried = new HashSet<>();
  private final List<Attempt> confirmed = new ArrayList<>();
  private final List<Attempt> uncovering = new ArrayList<>();

  Round(Lab lab, Replayable traffic, Outcome before) {
    this.lab = lab;
    this.traffic = traffic;
    this.before = before;
  }

  /** The traffic with an edit made, in memory if it fits. */
  static Replayable edited(Lab lab, Replayable traffic, Edit edit) throws IOException {
    Replayable edited = Editor.apply(edit, lab.link, traffic);
    if (!(traffic instanceof Tape)) {
      return edited;
    }
    Tape tape = new Tape(Lab.MOST_HELD);
    edited.play(tape);
    return tape.overflowed() ? edited : tape;
  }

  /** The findings whose edits were tried. */
  Set<Suspect.Key> tried() {
    return tried;
  }

  /**
   * The best confirmed edit. One fault can hide another, so an edit that brings new findings is
   * confirmed too if up to {@code depth} more edits clear those; they are then returned with it.
   */
  List<Attempt> bestChain(int depth) throws IOException {
    tryAll();
    List<Attempt> best = confirmed.isEmpty() ? List.of() : List.of(confirmed.get(0));
    for (Attempt attempt : depth == 0 ? List.<Attempt>of() : uncovering) {
      if (best.isEmpty() || best.get(0).isLastResort() || explainsMore(attempt, best.get(0))) {
        List<Attempt> chain = followUp(attempt, depth);
        best =
            !chain.isEmpty() && (best.isEmpty() || last(chain).weight() <= last(best).weight())
                ? chain
                : best;
      }
    }
    return best;
  }

  private static boolean explainsMore(Attempt attempt, Attempt other) {
    boolean deeper =
        Rules.depth(attempt.suspect().key().rule()) < Rules.depth(other.suspect().key().rule());
    boolean clearsIt = !other.isHunch() && !attempt.after().has(other.suspect());
    return attempt.after().distance() <= other.after().distance()
        && (attempt.after().weight() < other.after().weight()
            || (deeper && clearsIt && other.after().hasWarning()));
  }

  private static Outcome last(List<Attempt> chain) {
    return chain.get(chain.size() - 1).after();
  }

  private List<Attempt> followUp(Attempt first, int depth) throws IOException {
    List<Attempt> chain = new ArrayList<>(List.of(first));
    Replayable mended = traffic;
    while (chain.size() <= depth && !last(chain).newSince(before).isEmpty()) {
      mended = edited(lab, mended, chain.get(chain.size() - 1).fix().edit());
      List<Attempt> next = new Round(lab, mended, last(chain)).bestChain(0);
      if (next.isEmpty()) {
        break;
      }
      chain.addAll(next);
    }
    return last(chain).newSince(before).isEmpty() && !last(chain).has(first.suspect())
        ? chain
        : List.of();
  }

  private void tryAll() throws IOException {
    boolean held = traffic instanceof Tape;
    List<Suspect> suspects = new ArrayList<>(before.suspects());
    suspects.removeIf(
        suspect ->
            suspect.finding().harmless()
                || (!held
                    && suspect.severity() == Severity.NOTE
                    && suspect.key().rule() != Rule.MISSING_PARAMETER));
    suspects.sort(Comparator.comparingInt(suspect -> Rules.depth(suspect.key().rule())));
    if (held && before.hasWarning() && !lab.ranOut()) {
      before.checks().hunches(lab.ending).stream().limit(MOST_HUNCHES).forEach(suspects::add);
    }
    Set<Edit> seen = new HashSet<>();
    for (Suspect suspect : suspects) {
      for (Suspect.Fix fix : suspect.fixes()) {
        if ((seen.add(fix.edit()) || before.suspects().contains(suspect))
            && (held || confirmed.isEmpty())
            && lab.afford(traffic, true)) {
          tried.add(suspect.key());
          keep(attempt(suspect, fix));
        }
      }
    }
  }

  /** Traffic that has to be read again is quoted as it passes, to spare another reading. */
  private Attempt attempt(Suspect suspect, Suspect.Fix fix) throws IOException {
    List<Quote> diff = new ArrayList<>();
    Outcome after =
        lab.replay(
            traffic instanceof Tape
                ? Editor.apply(fix.edit(), lab.link, traffic)
                : out -> diff.addAll(Editor.diff(fix.edit(), lab.link, traffic, out)));
    return new Attempt(suspect, fix, before, after, diff);
  }

  private void keep(Attempt attempt) {
    List<Attempt> kept = attempt.isConfirmed() ? confirmed : uncovering;
    if (attempt.isConfirmed() || (attempt.works() && !attempt.isHunch())) {
      kept.add(attempt);
      kept.sort(Attempt.BEST_FIRST);
      kept.subList(Math.min(kept.size(), MOST_FOLLOWED), kept.size()).clear();
    }
  }
}
