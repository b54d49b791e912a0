package dev.oledemu.diagnosis.check;

import dev.oledemu.model.Change;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gathers the changes of many cases. Those of a loop are evenly spaced, and take no more room. */
final class Changes {
  private static final int MOST = 4096;

  /** What a remedy comes to on a chip that lacks its commands. */
  private static final Operation NOTHING = new Operation.Replace(List.of(), List.of());

  private final List<Change> changes = new ArrayList<>();
  private final Map<Operation, Integer> latest = new HashMap<>();
  private boolean overflowed;

  Changes copy() {
    Changes copy = new Changes();
    copy.changes.addAll(changes);
    copy.latest.putAll(latest);
    copy.overflowed = overflowed;
    return copy;
  }

  /** Adds those of one case. One that an earlier case has already made is not made twice. */
  void add(List<Change> ofOneCase) {
    int earlier = changes.size();
    for (Change change : ofOneCase) {
      if (!change.operation().equals(NOTHING)) {
        add(change, earlier);
      }
    }
  }

  private void add(Change change, int earlier) {
    Integer index = latest.get(change.operation());
    Change last = index == null || change.times() > 1 ? null : changes.get(index);
    if (index != null
        && last != null
        && index < earlier
        && change.at() == last.at() + (last.times() - 1) * last.stride()) {
      return;
    }
    long stride = last == null ? 0 : last.times() > 1 ? last.stride() : change.at() - last.at();
    if (index != null
        && last != null
        && stride > 0
        && change.at() == last.at() + last.times() * stride) {
      changes.set(index, new Change(last.at(), last.times() + 1, stride, last.operation()));
    } else if (changes.size() < MOST) {
      latest.put(change.operation(), changes.size());
      changes.add(change);
    } else {
      overflowed = true;
    }
  }

  /** Nothing if there are no changes, or were too many to hold. */
  Optional<Edit> toEdit() {
    return changes.isEmpty() || overflowed ? Optional.empty() : Optional.of(new Edit(changes));
  }

  boolean overflowed() {
    return overflowed;
  }

  /** The first of them, for its words. */
  Edit sample() {
    return new Edit(changes.subList(0, 1));
  }
}
