package dev.oledemu.diagnosis.mend;

import dev.oledemu.model.Change;
import dev.oledemu.model.Edit;
import java.util.List;

/**
 * One way to mend a mistake.
 *
 * @param way its name among the rule's fixes. When a mistake repeats, the changes of the fixes with
 *     one name are joined into one edit
 * @param advice what to change in the driver, beyond what the changes say; may be empty
 * @param changes what to change in the traffic; with none, the fix is not offered
 */
public record Fix(String way, String advice, List<Change> changes) {
  public Edit edit() {
    return new Edit(changes);
  }

  /** What to tell the user: the edit in words, and then the advice. */
  public String text() {
    return (edit().describe() + " " + advice).strip();
  }
}
