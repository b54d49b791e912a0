package dev.oledemu.diagnosis.check;

import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Finding;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * All the cases of one mistake.
 *
 * @param key what they have in common
 * @param finding the worst of them, with the likeliest edit
 * @param span the words that it is about
 * @param fixes every edit, the likeliest first
 * @param traits what a replay has to allow for
 */
public record Suspect(
    Key key, Finding finding, Span span, List<Fix> fixes, Set<Suspicion.Trait> traits) {
  /** Identifies a mistake from one replay to the next. */
  public record Key(Rule rule, int subject) {
    // Java takes some 30 ms to link the first of the methods that it generates, in every run.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key && key.rule == rule && key.subject == subject;
    }

    @Override
    public int hashCode() {
      return 31 * rule.hashCode() + subject;
    }
  }

  /** An edit, and what to tell the user with it. */
  public record Fix(Edit edit, String text) {
    /** The edit's own words, and then the advice. */
    public static Fix of(Edit edit, String advice) {
      return new Fix(edit, (edit.describe() + " " + advice).strip());
    }
  }

  public Severity severity() {
    return finding.severity();
  }

  public boolean is(Suspicion.Trait trait) {
    return traits.contains(trait);
  }
}
