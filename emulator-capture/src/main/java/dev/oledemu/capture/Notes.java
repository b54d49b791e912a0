package dev.oledemu.capture;

import dev.oledemu.capture.file.Ledger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The notes on a capture. Every pass over it makes the same ones, so repeats are dropped. */
final class Notes implements Consumer<String> {
  private final Set<String> notes = new LinkedHashSet<>();
  private final Consumer<String> listener;
  private final Ledger ledger = new Ledger();

  Notes(Consumer<String> listener) {
    this.listener = listener;
  }

  @Override
  public synchronized void accept(String note) {
    if (notes.add(note)) {
      listener.accept(note);
    }
  }

  /** What the readers could not use, which becomes one note at the end of a pass. */
  Ledger ledger() {
    return ledger;
  }

  synchronized List<String> all() {
    return List.copyOf(notes);
  }
}
