package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.model.Change;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** One case of a mistake, as a rule states it. */
public final class Suspicion {
  /**
   * One way to mend it.
   *
   * @param advice what to change in the driver, beyond what the changes say; may be empty
   * @param changes the edit
   */
  record Remedy(String advice, List<Change> changes) {}

  /** What a replay has to allow for. */
  public enum Trait {
    /** A note on something that working drivers also do. */
    HARMLESS,
    /** A note that is a warning if its edit changes the picture. */
    MATTERS_IF_VISIBLE,
    /** It spoils the way to the last picture, which its edit must leave as it is. */
    KEEPS_PICTURE,
    /** Its edit would cover up other causes, so it is made when theirs have been. */
    LAST_RESORT,
    /** No rule can judge what comes after it, so its edit may bring other findings to light. */
    HIDES_OTHERS
  }

  final Rule rule;
  final Severity severity;
  final Site site;
  final String cause;
  final String symptom;
  final List<Remedy> remedies = new ArrayList<>();
  final Set<Trait> traits = EnumSet.noneOf(Trait.class);
  String advice = "";
  int subject;
  long size;
  int fewestCases = 1;

  /** Takes the cause, and what shows on the glass, as whole sentences. */
  public Suspicion(Rule rule, Severity severity, Site site, String cause, String symptom) {
    this.rule = rule;
    this.severity = severity;
    this.site = site;
    this.cause = cause;
    this.symptom = symptom;
  }

  /** Cases of one rule stay apart if their subject, such as an opcode, differs. */
  public Suspicion about(int newSubject) {
    subject = newSubject;
    return this;
  }

  /** Of two cases of one severity, the one of greater size is shown. */
  public Suspicion size(long newSize) {
    size = newSize;
    return this;
  }

  /** It is reported only if there are this many cases. */
  public Suspicion atLeast(int cases) {
    fewestCases = cases;
    return this;
  }

  public Suspicion with(Trait trait) {
    traits.add(trait);
    return this;
  }

  /** Makes it harmless, if it is a note. */
  public Suspicion harmlessAsNote() {
    return severity == Severity.NOTE ? with(Trait.HARMLESS) : this;
  }

  /** What to do where no edit can. */
  public Suspicion advice(String text) {
    advice = text;
    return this;
  }

  /**
   * Adds an edit, the likeliest first. The edits of all cases are joined by their rank, so each
   * case gives the same kinds in the same order, with no changes for a kind that does not apply.
   */
  public Suspicion fix(String text, List<Change> changes) {
    remedies.add(new Remedy(text, changes));
    return this;
  }

  public Suspicion fix(String text, Change... changes) {
    return fix(text, List.of(changes));
  }
}
