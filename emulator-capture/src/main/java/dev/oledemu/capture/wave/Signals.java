package dev.oledemu.capture.wave;

import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;

/** Levels over time, which can be gone through many times. */
public interface Signals {
  /** Stands for a line that no channel is on. It reads low. */
  int NO_CHANNEL = -1;

  /** The most channels that one scan follows. */
  int MAX_CHANNELS = Long.SIZE;

  /**
   * Tells {@code listener} of every change from the start, until it is satisfied.
   *
   * @param lines for each bit of the levels, the index of the channel to put there
   */
  void scan(int[] lines, LevelListener listener) throws IOException;
}
