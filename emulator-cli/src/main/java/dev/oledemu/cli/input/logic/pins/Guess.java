package dev.oledemu.cli.input.logic.pins;

/**
 * A wiring that fits the signals.
 *
 * @param wiring the wiring
 * @param score how well it fits; it is only compared
 * @param confidence how much more of the capture must be seen before it is believed
 */
record Guess(Wiring wiring, double score, Confidence confidence) {
  enum Confidence {
    /** Believed only if the whole capture shows nothing better. */
    POSSIBLE,
    /** Believed once it has stayed the best for a while. */
    LIKELY,
    CERTAIN
  }

  boolean beats(Guess other) {
    int order = confidence.compareTo(other.confidence);
    return order == 0 ? score > other.score : order > 0;
  }
}
