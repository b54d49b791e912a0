package dev.oledemu.capture.pins;

import dev.oledemu.model.Pin;

/**
 * A wiring that fits the signals.
 *
 * @param wiring the wiring
 * @param score how well it fits; it is only compared
 * @param confidence how much more of the capture must be seen before it is believed
 * @param onlyCommands whether its D/C# is just some channel, or a ninth bit, that has stayed low
 */
record Guess(BusWiring wiring, double score, Confidence confidence, boolean onlyCommands) {
  enum Confidence {
    /** Believed only if the whole capture shows nothing better. */
    POSSIBLE,
    /** Believed once it has been the best in several stretches. */
    LIKELY,
    CERTAIN
  }

  /** Whether the two agree on all but CS#, which may not move in every stretch. */
  boolean agreesWith(Guess other) {
    return sharesBits(other) && channel(Pin.DC) == other.channel(Pin.DC);
  }

  /** Whether this guess, from a later stretch, should replace {@code earlier}. */
  boolean supersedes(Guess earlier) {
    boolean dcMovesAtLast = sharesBits(earlier) && earlier.onlyCommands && !onlyCommands;
    return confidence == Confidence.CERTAIN
        || (dcMovesAtLast && confidence == Confidence.LIKELY)
        || score > earlier.score;
  }

  private boolean sharesBits(Guess other) {
    return channel(Pin.SCL) == other.channel(Pin.SCL) && channel(Pin.SDA) == other.channel(Pin.SDA);
  }

  private int channel(Pin pin) {
    return wiring.lines()[pin.bit()];
  }
}
