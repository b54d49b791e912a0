package dev.oledemu.diagnosis.mend;

import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Change;
import dev.oledemu.model.Operation;
import java.util.List;

/** Short ways to write the commonest changes. */
public final class Changes {
  private Changes() {}

  /** Inserts command bytes before a word. */
  public static Change insert(long word, List<Integer> bytes) {
    return new Change(word, new Operation.Replace(List.of(), bytes));
  }

  /** Leaves out the command bytes that start at a word. */
  public static Change remove(long word, List<Integer> bytes) {
    return new Change(word, new Operation.Replace(bytes, List.of()));
  }

  /** Leaves out some words of any kind. */
  public static Change drop(long word, long count) {
    return new Change(word, new Operation.Drop(count));
  }

  /** Inserts data words of 0 before a word. */
  public static Change blanks(long word, long count) {
    return new Change(word, new Operation.Blanks(count));
  }

  /** Mends a fault of the bus that spoils every word. */
  public static Change rewire(BusFault fault, TrafficSoFar traffic) {
    return new Change(0, new Operation.Rewire(fault, traffic.words()));
  }
}
