package dev.oledemu.hardware.wire;

/** Follows up to 64 lines through time. Each line is one bit of {@code levels}, set for high. */
public interface LevelListener {
  /** The levels at time 0. Comes first, and once. */
  void begin(long levels);

  /**
   * At least one line has changed. Times never decrease.
   *
   * @param place the sample or line of the input that says so
   */
  void change(long timeNs, long levels, long place);

  /** Nothing more will come. */
  default void end(long timeNs) {}

  /** A filter has taken a pulse out just here, so the edges nearby may be out of place. */
  default void glitchDropped() {}

  /** Whether the listener has seen enough. The source may then stop, without {@link #end}. */
  default boolean isSatisfied() {
    return false;
  }
}
