package dev.oledemu.hardware.chip;

import dev.oledemu.hardware.drive.LineSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A chip's observers, and the numbers that they know its words by. */
final class Watchers {
  ChipObserver[] all = {};
  WordObserver[] ofWords = {};
  @Nullable Origins origins;
  private final LineSet noRows = new LineSet();
  private long words;

  void add(ChipObserver observer) {
    all = with(all, observer);
    if (observer instanceof WordObserver wordObserver) {
      ofWords = with(ofWords, wordObserver);
    }
  }

  /** Words are counted from 0 again. */
  void track(Origins started) {
    origins = started;
    words = 0;
  }

  /** Returns the number of the first of these words. */
  long count(int arrived) {
    long first = words;
    words += arrived;
    if (origins != null) {
      origins.wordArrived(first);
    }
    return first;
  }

  /** The RAM rows that the latest words changed. */
  LineSet changedRows() {
    return origins == null ? noRows : origins.changedRows();
  }

  private static <T> T[] with(T[] array, T added) {
    T[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = added;
    return longer;
  }
}
