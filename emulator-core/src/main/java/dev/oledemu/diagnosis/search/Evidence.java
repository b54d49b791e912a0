package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.edit.Editor;
import dev.oledemu.diagnosis.edit.Fork;
import dev.oledemu.diagnosis.edit.Quoter;
import dev.oledemu.diagnosis.edit.Tape;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Proof;
import dev.oledemu.model.Quote;
import dev.oledemu.model.Replayable;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import dev.oledemu.model.Traffic;
import dev.oledemu.text.Text;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes what the replays have shown into findings. */
final class Evidence {
  private Evidence() {}

  /** A finding whose edit is confirmed, with those that it clears beneath it. */
  static Finding root(Lab lab, Replayable traffic, Attempt attempt) throws IOException {
    Suspect suspect = attempt.suspect();
    List<Finding> consequences = new ArrayList<>();
    attempt.cleared().stream()
        .filter(each -> each.key().rule() != Rule.TEARING)
        .sorted(Comparator.comparingInt(each -> -Outcome.weight(each)))
        .forEach(each -> consequences.add(each.finding()));
    if (attempt.givesPicture() && suspect.key().rule() != Rule.PICTURE_DIFFERS) {
      consequences.add(0, difference(lab, attempt.before(), "", "Mend its cause."));
    }
    Finding own = suspect.finding();
    Severity severity =
        suspect.is(Suspicion.Trait.MATTERS_IF_VISIBLE) && attempt.changesPicture()
            ? Severity.WARNING
            : own.severity();
    for (Finding consequence : consequences) {
      severity = consequence.severity().compareTo(severity) > 0 ? consequence.severity() : severity;
    }
    if (severity == Severity.WARNING
        && attempt.before().picture().isDark()
        && !attempt.after().picture().isDark()) {
      severity = Severity.ERROR;
    }
    boolean understated =
        !consequences.isEmpty()
            && consequences.get(0).severity().compareTo(own.severity()) > 0
            && own.severity() == Severity.NOTE;
    List<Quote> quotes = new ArrayList<>(attempt.diff());
    if (traffic instanceof Tape) {
      quotes.addAll(culprits(lab, traffic, List.of(suspect)).get(0));
      quotes.addAll(Editor.diff(attempt.fix().edit(), lab.link, traffic, new Tape(0)));
    }
    return new Finding(
        own.rule(),
        severity,
        own.timeNs(),
        placeOf(own, quotes),
        own.count(),
        own.message(),
        understated ? consequences.get(0).symptom() : own.symptom(),
        attempt.fix().text(),
        false,
        Optional.of(attempt.fix().edit()),
        Proof.CONFIRMED,
        quotes,
        consequences);
  }

  static Finding unproven(Suspect suspect, Proof proof, List<Quote> quotes) {
    Finding own = suspect.finding();
    return new Finding(
        own.rule(),
        own.severity(),
        own.timeNs(),
        placeOf(own, quotes),
        own.count(),
        own.message(),
        own.symptom(),
        own.fix(),
        own.harmless(),
        own.edit(),
        proof,
        quotes,
        List.of());
  }

  /** The finding that the picture is not the expected one. */
  static Finding difference(Lab lab, Outcome outcome, String condition, String fix) {
    int wrong = outcome.picture().distance(Objects.requireNonNull(lab.expected));
    Site end = outcome.checks().bench().lastWord();
    return new Finding(
        Rule.PICTURE_DIFFERS,
        Severity.ERROR,
        end.timeNs(),
        end.place(),
        1,
        "Against the expected one, the picture "
            + condition
            + new Likeness(lab.expected, outcome.picture()).name()
            + ".",
        Text.count(wrong, "pixel") + (wrong == 1 ? " is" : " are") + " wrong.",
        fix);
  }

  /** The offending words of each finding, from one pass over traffic that is in memory. */
  static List<List<Quote>> culprits(Lab lab, Replayable traffic, List<Suspect> suspects)
      throws IOException {
    List<Quoter> quoters = new ArrayList<>();
    Traffic all = null;
    for (Suspect suspect : suspects) {
      Quoter quoter = new Quoter(lab.link, Quote.Side.CULPRIT, List.of(suspect.span()));
      quoters.add(quoter);
      if (!suspect.finding().harmless() && suspect.span().count() > 0) {
        all = all == null ? quoter : new Fork(all, quoter);
      }
    }
    if (all != null && traffic instanceof Tape) {
      traffic.play(all);
    }
    return quoters.stream().map(quoter -> quoter.finish().stream().limit(2).toList()).toList();
  }

  /** A rule knows where an update starts; the quote knows the line of the very word. */
  private static long placeOf(Finding finding, List<Quote> quotes) {
    return quotes.stream()
        .filter(quote -> quote.side() == Quote.Side.CULPRIT)
        .mapToLong(Quote::place)
        .findFirst()
        .orElse(finding.place());
  }
}
