package dev.oledemu.capture.wave;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** An opened pin-level file. */
public interface Waveform extends Signals, Closeable {
  /** The logic channels, in the order of the indexes that {@link #scan} takes. */
  List<Channel> channels();

  /** The unit of the file's times, rounded up to a nanosecond. */
  long tickNs();

  /** Whether a tick is the sample period. If not, the file does not say how it was sampled. */
  default boolean ticksAreSamples() {
    return true;
  }

  /** Whether it comes from an HDL simulator, and so holds the design's inner signals too. */
  default boolean isSimulation() {
    return false;
  }

  /** What the places in a scan count. */
  default String placeUnit() {
    return "sample";
  }

  @Override
  default void close() throws IOException {}
}
