package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.rules.Rules;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Severity;
import java.util.Comparator;
import java.util.List;

/**
 * An edit that was tried.
 *
 * @param suspect the finding that proposed it
 * @param fix the edit
 * @param before the replay without it
 * @param after the replay with it
 * @param diff the lines that it changes, if the replay quoted them
 */
record Attempt(Suspect suspect, Suspect.Fix fix, Outcome before, Outcome after, List<Quote> diff) {
  /** The nearer picture wins, then the fewer findings, then the deeper cause. */
  static final Comparator<Attempt> BEST_FIRST =
      Comparator.<Attempt>comparingInt(attempt -> attempt.after.distance())
          .thenComparing(Attempt::isLastResort)
          .thenComparingInt(attempt -> attempt.after.weight())
          .thenComparingInt(attempt -> Rules.depth(attempt.suspect.key().rule()));

  /** Whether no rule reported it, so that it has to explain what they did. */
  boolean isHunch() {
    return !before.suspects().contains(suspect);
  }

  boolean isLastResort() {
    return suspect.is(Suspicion.Trait.LAST_RESORT);
  }

  /** Whether it brings the expected picture about. */
  boolean givesPicture() {
    return before.distance() > 0 && after.distance() == 0;
  }

  boolean changesPicture() {
    return after.picture().distance(before.picture()) > 0;
  }

  /** The findings that go, other than its own. */
  List<Suspect> cleared() {
    return before.suspects().stream()
        .filter(each -> !each.key().equals(suspect.key()) && !after.has(each))
        .toList();
  }

  /** Whether it does what it was proposed for, whatever else it does. */
  boolean works() {
    if (suspect.is(Suspicion.Trait.KEEPS_PICTURE) && changesPicture()) {
      return false;
    }
    if (isHunch()) {
      boolean clearsWarning = cleared().stream().anyMatch(each -> each.severity() != Severity.NOTE);
      return givesPicture() || (clearsWarning && after.distance() <= before.distance());
    }
    return !after.has(suspect);
  }

  boolean isConfirmed() {

    return works()
        && (after.newSince(before).isEmpty()
            || suspect.is(Suspicion.Trait.HIDES_OTHERS)
            || (givesPicture() && after.weight() <= before.weight()));
  }
}
