package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.edit.Editor;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.edit.Tape;
import dev.oledemu.diagnosis.edit.TransferIndex;
import dev.oledemu.diagnosis.intent.History;
import dev.oledemu.model.Change;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import java.io.IOException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one small edit that gives the expected picture, where no rule's does. Only an exact
 * match counts, and the edits bring in no pixel that the traffic does not hold.
 */
final class Search {
  /** An edit can give the picture and leave a warning, where the true mend leaves none. */
  private static final int TRIES_FOR_A_BETTER = 200;

  private final Lab lab;
  private final Tape tape;
  private final Outcome before;

  Search(Lab lab, Tape tape, Outcome before) {
    this.lab = lab;
    this.tape = tape;
    this.before = before;
  }

  /** Of the first few edits that give the picture, the one that leaves the fewest findings. */
  Optional<Attempt> find(boolean thorough) throws IOException {
    Set<Edit> seen = new HashSet<>();
    Attempt best = null;
    int triesLeft = Integer.MAX_VALUE;
    for (Supplier<Stream<Candidate>> kind : kinds(thorough)) {
      for (Iterator<Candidate> each = kind.get().iterator(); each.hasNext(); ) {
        Candidate candidate = each.next();
        Edit edit = candidate.changes().isEmpty() ? null : new Edit(candidate.changes());
        if (edit == null || !seen.add(edit)) {
          continue;
        }
        if (triesLeft-- == 0 || !lab.afford(tape, false)) {
          return Optional.ofNullable(best);
        }
        Attempt attempt = attempt(candidate, edit);
        if (attempt != null && (best == null || attempt.after().weight() < best.after().weight())) {
          best = attempt;
          triesLeft = attempt.after().hasWarning() ? Math.min(triesLeft, TRIES_FOR_A_BETTER) : 0;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** The kinds that have few edits each; or if {@code thorough}, those that try every value. */
  private List<Supplier<Stream<Candidate>>> kinds(boolean thorough) {
    Picture expected = Objects.requireNonNull(lab.expected);
    Blame blame = new Blame(before, expected);
    SettingEdits settings = new SettingEdits(blame);
    CommandEdits commands = new CommandEdits(blame);
    DataEdits data = new DataEdits(blame);
    if (thorough) {
      return List.of(
          commands::addedAddressing,
          commands::changedValues,
          settings::rowCounts,
          () -> commands.addedParameters(before.checks().hunches(lab.ending)));
    }
    return List.of(
        data::movedFixes,
        settings::switches,
        () -> settings.shifts(new Likeness(expected, before.picture())),
        data::layouts,
        data::strayBytes,
        commands::omissions,
        () -> data.joins(transfers()));
  }

  private TransferIndex transfers() {
    TransferIndex index = new TransferIndex(lab.link);
    tape.play(index);
    return index;
  }

  private @Nullable Attempt attempt(Candidate candidate, Edit edit) throws IOException {
    Replayable edited = Editor.apply(edit, lab.link, tape);
    if (lab.distanceAfter(edited) > 0) {
      return null;
    }
    Outcome after = lab.replay(edited);
    Suspect suspect = candidate.blamed() != null ? candidate.blamed() : blameThePicture(edit);
    Attempt attempt =
        new Attempt(
            suspect,
            Suspect.Fix.of(edit, "That gives the expected picture."),
            before,
            after,
            List.of());
    return attempt.works() ? attempt : null;
  }

  private Suspect blameThePicture(Edit edit) {
    Change first = edit.changes().get(0);
    Span span =
        new Span(
            first.operation().actsOnTransfers(),
            first.at(),
            Math.max(1, first.operation().length()));
    Finding difference = Evidence.difference(lab, before, "", "");
    History history = before.checks().bench().history;
    long timeNs =
        span.ofTransfers() || history.isEmpty()
            ? difference.timeNs()
            : history.siteOf(span.first(), 1).timeNs();
    Finding finding =
        new Finding(
            difference.rule(),
            difference.severity(),
            timeNs,
            difference.place(),
            1,
            difference.message(),
            difference.symptom(),
            "");
    return new Suspect(
        new Suspect.Key(Rule.PICTURE_DIFFERS, 0), finding, span, List.of(), Set.of());
  }
}
