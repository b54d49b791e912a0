package dev.oledemu.hardware.wire;

/** Hears of the clocks that a decoder could not make part of a whole word. */
public interface Leftovers {
  /** Takes no notice, as a chip does. */
  Leftovers IGNORED = (kind, clocks, place, lossy) -> {};

  /** What became of some clocks. */
  enum Kind {
    /** They came outside any transfer. */
    STRAY,
    /** Their transfer ended in mid-word. */
    CUT,
    /** D/C# moved in mid-word, with no CS# to show whether the count of clocks is right. */
    SLIPPED,
    /** They followed a START that the samples garbled, and were decoded all the same. */
    RECOVERED
  }

  /**
   * Called between transfers.
   *
   * @param lossy whether words for the display may be missing or wrong because of it
   */
  void found(Kind kind, long clocks, long place, boolean lossy);
}
