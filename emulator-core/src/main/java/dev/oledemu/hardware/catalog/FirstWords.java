package dev.oledemu.hardware.catalog;

import dev.oledemu.hardware.chip.ChipObserver;
import dev.oledemu.hardware.chip.Controller;
import dev.oledemu.hardware.chip.DriveDecoder;
import dev.oledemu.hardware.chip.Origins;
import dev.oledemu.model.Bus;
import java.util.Arrays;
import java.util.List;

/** The first words that a driver sends. They tell its module, and what other modules would show. */
public final class FirstWords {
  /** Enough for any set-up, and for the first picture or two on all but the largest chip. */
  private static final int USUAL_WORDS = 26_000;

  /** The same for a driver whose pictures are longer than half of that. */
  private static final int MOST_WORDS = 100_000;

  private static final int DATA_FLAG = 1 << 20;

  private final Bursts bursts = new Bursts();
  private int[] words = new int[USUAL_WORDS];
  private int count;

  /** Takes a word, unless it {@linkplain #isFull is full}. */
  public void add(boolean data, int word) {
    words[count++] = word | (data ? DATA_FLAG : 0);
    bursts.add(data, word);
    if (bursts.latestData() == USUAL_WORDS / 2 && words.length < MOST_WORDS) {
      words = Arrays.copyOf(words, MOST_WORDS);
    }
  }

  public boolean isFull() {
    return count == words.length;
  }

  public int count() {
    return count;
  }

  /** The first few as bytes, whether commands or data. */
  public List<Integer> bytes(int length) {
    return Arrays.stream(words, 0, length).mapToObj(word -> word & 0xFF).toList();
  }

  public Bursts bursts() {
    return bursts;
  }

  /** A panel's chip after these words, from power-on or else from the panel's usual set-up. */
  Controller playedOn(PanelSpec panel, Bus bus, boolean running) {
    Controller chip = new Controller(panel.chipSpec(), bus, DriveDecoder.INTERNAL_OSCILLATOR, 0);
    chip.send(running ? new UsualSetup(panel).running() : List.of());
    // The chip tracks origins only for an observer.
    chip.watch(new ChipObserver() {});
    chip.origins().markAll(running ? Origins.UNKNOWN : Origins.NEVER_WRITTEN);
    for (int i = 0; i < count; i++) {
      if ((words[i] & DATA_FLAG) != 0) {
        chip.intake().take(0, words[i] & ~DATA_FLAG);
      } else {
        chip.command(0, words[i]);
      }
    }
    return chip;
  }
}
