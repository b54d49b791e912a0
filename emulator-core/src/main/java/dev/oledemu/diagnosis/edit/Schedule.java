package dev.oledemu.diagnosis.edit;

import dev.oledemu.model.Change;
import dev.oledemu.model.Edit;
import dev.oledemu.model.Operation;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/** The changes of an edit, each time that they are made, in the order of their places. */
final class Schedule {
  private record Due(long at, long timesLeft, int order, Change change) implements Comparable<Due> {
    @Override
    public int compareTo(Due other) {
      return at != other.at ? Long.compare(at, other.at) : Integer.compare(order, other.order);
    }
  }

  private final Queue<Due> queue = new PriorityQueue<>();
  private long nextAt;

  Schedule(Edit edit) {
    for (Change change : edit.changes()) {
      queue.add(new Due(change.at(), change.times(), queue.size(), change));
    }
    nextAt = queue.element().at();
  }

  /** The place of the next change, or {@link Long#MAX_VALUE}. */
  long nextAt() {
    return nextAt;
  }

  /** Takes the first few changes, and tells what they cover. */
  List<Span> first(int most) {
    List<Span> spans = new ArrayList<>();
    while (spans.size() < most && !queue.isEmpty()) {
      long at = nextAt;
      Operation operation = take();
      spans.add(new Span(operation.actsOnTransfers(), at, operation.length()));
    }
    return spans;
  }

  Operation peek() {
    return queue.element().change().operation();
  }

  Operation take() {
    Due due = queue.remove();
    if (due.timesLeft() > 1) {
      queue.add(
          new Due(
              due.at() + due.change().stride(), due.timesLeft() - 1, due.order(), due.change()));
    }
    nextAt = queue.isEmpty() ? Long.MAX_VALUE : queue.element().at();
    return due.change().operation();
  }
}
