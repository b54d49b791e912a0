package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.util.stream.IntStream;

/**
 * Finds the channels of a simulation that tick evenly and never stop: its clocks, and their
 * dividers. They are so busy that a search which followed them would see little else.
 */
final class SystemClocks implements LevelListener {
  private static final int CHANGES = 1 << 18;
  private static final int FEWEST_CYCLES = 100;

  private final long[] riseNs = new long[Long.SIZE];
  private final long[] cycleNs = new long[Long.SIZE];
  private final int[] rises = new int[Long.SIZE];
  private final long toleranceNs;
  private long uneven;
  private long previous;
  private long nowNs;
  private int changes;

  private SystemClocks(long toleranceNs) {
    this.toleranceNs = toleranceNs;
  }

  /** A set of channels. */
  static long in(Waveform waveform) throws IOException {
    SystemClocks clocks = new SystemClocks(waveform.tickNs());
    waveform.scan(IntStream.range(0, waveform.channels().size()).toArray(), clocks);
    long found = 0;
    for (int channel : Clues.indexes(~clocks.uneven)) {
      boolean running = clocks.nowNs - clocks.riseNs[channel] <= 2 * clocks.cycleNs[channel];
      found |= running && clocks.rises[channel] > FEWEST_CYCLES ? 1L << channel : 0;
    }
    return found;
  }

  @Override
  public void begin(long levels) {
    previous = levels;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    for (long rest = levels & ~previous & ~uneven; rest != 0; rest &= rest - 1) {
      int channel = Long.numberOfTrailingZeros(rest);
      long sinceNs = timeNs - riseNs[channel];
      // The first cycle may be stretched by the bench's reset.
      if (++rises[channel] > 3 && Math.abs(sinceNs - cycleNs[channel]) > toleranceNs) {
        uneven |= 1L << channel;
      }
      cycleNs[channel] = sinceNs;
      riseNs[channel] = timeNs;
    }
    previous = levels;
    nowNs = timeNs;
    changes++;
  }

  @Override
  public boolean isSatisfied() {
    return changes >= CHANGES;
  }
}
