package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Suspect;
import dev.oledemu.model.Change;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An edit for the search to try.
 *
 * @param changes the edit, which may be empty
 * @param blamed the finding whose own edit it is a variant of, or null
 */
record Candidate(List<Change> changes, @Nullable Suspect blamed) {
  static Candidate of(List<Change> changes) {
    return new Candidate(changes, null);
  }

  static Candidate of(Change... changes) {
    return of(List.of(changes));
  }
}
