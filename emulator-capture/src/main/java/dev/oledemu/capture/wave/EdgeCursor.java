package dev.oledemu.capture.wave;

import java.io.Closeable;
import java.io.IOException;

/** Walks one channel of a format that stores each channel apart. */
public interface EdgeCursor extends Closeable {
  /** What {@link #nextEdge} gives at the end. */
  long NO_EDGE = Long.MAX_VALUE;

  /** The next sample at which the level flips. The channel is low before its first edge. */
  long nextEdge() throws IOException;

  /** The sample after the last. It is known once there are no more edges. */
  long end();

  /** The share of the channel that has been read. */
  double progress();
}
