package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.LevelListener;
import java.util.Arrays;

/** How the other channels behave, seen from one that is taken for an SPI clock. */
final class Clocked implements LevelListener {
  /** Fewer clocks than this are pins waking up, and say nothing about words. */
  private static final int STRAY_CLOCKS = 2;

  /** A driver starts clocking within this many cycles of lowering CS# (assumed). */
  private static final int PROMPT_CYCLES = 64;

  /** More than a pin makes as it wakes up, or a driver between two words. */
  private static final int RESTLESS_CHANGES = 6;

  private final long clock;
  private final long cycleNs;
  private final Line[] lines = new Line[Long.SIZE];
  private long[] samples = new long[1024];
  private int clocks;
  private long previous;
  private long riseNs;
  private long movedWhileHigh;
  private long fellSinceRise;

  /** One channel's stretches: the times from one of its changes to the next. */
  static final class Line {
    private int changes;
    private int changesWhileHigh;
    private int clocksAtChange;
    private long changeNs;
    private int lowStretches;
    private int highStretches;
    private final int[] wholeLow = new int[2];
    private int wholeHigh;
    private boolean prompt;
    private int changesWithoutClock;
    private boolean restless;

    int changes() {
      return changes;
    }

    /** The low stretches that hold whole words, or -1 if too many do not. */
    int selections(int wordClocks) {
      return whole(wholeLow[wordClocks - 8], lowStretches);
    }

    /** The stretches of either level that hold whole bytes, or -1 if too many do not. */
    int byteStretches() {
      return whole(wholeLow[0] + wholeHigh, lowStretches + highStretches);
    }

    /** Whether clocks have promptly followed its falling. */
    boolean isPrompt() {
      return prompt;
    }

    /** Whether it goes on toggling while the clock rests, as PWM does and D/C# does not. */
    boolean isRestless() {
      return restless;
    }

    /** From 0 to 1: how well its changes keep to one half of the clock cycle, as data does. */
    double synchrony() {
      return Math.abs(1 - 2.0 * changesWhileHigh / Math.max(1, changes));
    }

    private static int whole(int whole, int all) {
      return whole * 4 >= all * 3 ? whole : -1;
    }

    private void endStretch(boolean low, int clocks) {
      int length = clocks - clocksAtChange;
      changesWithoutClock = length == 0 ? changesWithoutClock + 1 : 1;
      restless |= changesWithoutClock >= RESTLESS_CHANGES;
      if (changes++ > 0 && length > STRAY_CLOCKS) {
        int isBytes = length % 8 == 0 ? 1 : 0;
        if (low) {
          lowStretches++;
          wholeLow[0] += isBytes;
          wholeLow[1] += length % 9 == 0 ? 1 : 0;
        } else {
          highStretches++;
          wholeHigh += isBytes;
        }
      }
      clocksAtChange = clocks;
    }
  }

  Clocked(int clock, long cycleNs) {
    this.clock = 1L << clock;
    this.cycleNs = Math.max(1, cycleNs);
    for (int channel = 0; channel < lines.length; channel++) {
      lines[channel] = new Line();
    }
  }

  @Override
  public void begin(long levels) {
    previous = levels;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    long moved = (levels ^ previous) & ~clock;
    // As in the decoder, a line that falls does so before the clock, and one that rises after.
    endStretches(moved & previous, false, timeNs);
    fellSinceRise |= moved & previous;
    if ((levels & ~previous & clock) != 0) {
      rise(timeNs, levels & previous);
    } else if ((levels & clock) != 0) {
      movedWhileHigh |= moved;
    } else if ((previous & clock) != 0) {
      fall(timeNs);
    }
    endStretches(moved & levels, true, timeNs);
    previous = levels;
  }

  int clocks() {
    return clocks;
  }

  Line line(int channel) {
    return lines[channel];
  }

  /** The clocks at which a channel is high, leaving out strays. */
  int clocksWhileHigh(int channel) {
    int count = 0;
    for (int i = 0; i < clocks; i++) {
      count += (int) (samples[i] >>> channel) & 1;
    }
    return count > STRAY_CLOCKS ? count : 0;
  }

  /** Whether D/C# moves amid the clocks that {@code select} shuts out, as if they were ours. */
  boolean movesWhileDeselected(int dc, int select) {
    for (int i = 1; i < clocks; i++) {
      long deselected = (samples[i] & samples[i - 1]) >>> select;
      if ((deselected & ((samples[i] ^ samples[i - 1]) >>> dc) & 1) != 0) {
        return true;
      }
    }
    return false;
  }

  /** The channels that are low at just the clocks at which {@code select} is high. */
  long opposites(int select) {
    long opposite = -1;
    for (int i = STRAY_CLOCKS; i < clocks; i++) {
      opposite &= ((samples[i] >>> select) & 1) == 0 ? samples[i] : ~samples[i];
    }
    return opposite;
  }

  private void endStretches(long channels, boolean low, long timeNs) {
    for (long rest = channels; rest != 0; rest &= rest - 1) {
      Line line = lines[Long.numberOfTrailingZeros(rest)];
      line.endStretch(low, clocks);
      line.changeNs = timeNs;
    }
  }

  private void rise(long timeNs, long levels) {
    if (clocks == samples.length) {
      samples = Arrays.copyOf(samples, 2 * clocks);
    }
    samples[clocks++] = levels;
    riseNs = timeNs;
    for (long rest = fellSinceRise & ~levels; rest != 0; rest &= rest - 1) {
      Line line = lines[Long.numberOfTrailingZeros(rest)];
      line.prompt |= (timeNs - line.changeNs) / cycleNs <= PROMPT_CYCLES;
    }
    fellSinceRise = 0;
  }

  private void fall(long timeNs) {
    if (timeNs - riseNs <= cycleNs) {
      for (long rest = movedWhileHigh; rest != 0; rest &= rest - 1) {
        lines[Long.numberOfTrailingZeros(rest)].changesWhileHigh++;
      }
    }
    movedWhileHigh = 0;
  }
}
