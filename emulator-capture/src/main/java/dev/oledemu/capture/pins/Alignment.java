package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;

/**
 * Finds where the first whole SPI word begins, in a capture that does not show CS# falling before
 * it. Whatever tends to happen between words votes for the count of clocks at which it happened.
 */
final class Alignment implements LevelListener {
  private static final long SCLK = Pin.SCL.mask();
  private static final long SDIN = Pin.SDA.mask();
  private static final long DC = Pin.DC.mask();
  private static final long CS = Pin.CS.mask();
  private static final int ENOUGH_CLOCKS = 4096;

  private static final int DESELECT_VOTES = 100;
  private static final int DC_VOTES = 60;
  private static final int LONG_PAUSE_VOTES = 16;
  private static final int QUIET_START_VOTES = 10;

  private final int wordClocks;
  private final long reset;
  private final long cycleNs;
  private final long[] votes;

  /** For each position in a 9-bit word, how much it behaves like D/C#: steady, and mostly high. */
  private final long[] steadiness;

  private final boolean mayBeMarked;
  private boolean marked;
  private boolean over;
  private long previous;
  private long clocks;
  private long riseNs;
  private int recentBits;

  Alignment(BusWiring wiring, long cycleNs) {
    wordClocks = wiring.bus().clocksPerWord();
    reset = wiring.connected() & Pin.RES.mask();
    mayBeMarked = (wiring.connected() & (DC | CS)) != 0;
    this.cycleNs = Math.max(1, cycleNs);
    votes = new long[wordClocks];
    steadiness = new long[wordClocks];
  }

  @Override
  public void begin(long levels) {
    previous = levels;
    over = (levels & CS) != 0;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    long before = previous;
    previous = levels;
    if (isSatisfied()) {
      return;
    }
    if ((levels & before & reset) != reset) {
      over = clocks > 0;
      return;
    }
    if ((levels & ~before & SCLK) != 0) {
      rise(timeNs, (levels & SDIN) != 0 ? 1 : 0);
    }
    if (((levels ^ before) & DC) != 0 && clocks > 0) {
      votes[phase()] += DC_VOTES;
      marked = true;
    }
    if ((levels & CS) != 0) {
      votes[phase()] += DESELECT_VOTES;
      over = true;
    }
  }

  @Override
  public boolean isSatisfied() {
    return over || (clocks >= ENOUGH_CLOCKS && (marked || !mayBeMarked));
  }

  /** The clocks before the first whole word, or 0 if {@link #isKnown} is false. */
  int leadingClocks() {
    return (int) Math.min(clocks, Math.max(0, winner()));
  }

  boolean isKnown() {
    return clocks == 0 || winner() >= 0;
  }

  private int phase() {
    return (int) (clocks % wordClocks);
  }

  private void rise(long timeNs, int bit) {
    long pauseNs = timeNs - riseNs;
    if (clocks == 0) {
      votes[0] += pauseNs / cycleNs >= wordClocks ? QUIET_START_VOTES : 0;
    } else if (pauseNs - cycleNs > cycleNs / 2) {
      votes[phase()] += Math.min(pauseNs / cycleNs, LONG_PAUSE_VOTES);
    }
    boolean flipped = clocks >= wordClocks && ((recentBits >> (wordClocks - 1)) & 1) != bit;
    steadiness[phase()] += flipped ? bit - 4 : bit;
    recentBits = recentBits << 1 | bit;
    riseNs = timeNs;
    clocks++;
  }

  private int winner() {
    long[] total = votes.clone();
    if (wordClocks == Bus.SPI3.clocksPerWord()) {
      int steadiest = clearBest(steadiness, 16);
      if (steadiest >= 0) {
        total[steadiest] += DC_VOTES;
      }
    }
    return clearBest(total, 2);
  }

  /** The index of the value that leads all others by {@code margin}, or -1. */
  private static int clearBest(long[] values, int margin) {
    int best = 0;
    for (int i = 1; i < values.length; i++) {
      best = values[i] > values[best] ? i : best;
    }
    for (int i = 0; i < values.length; i++) {
      if (i != best && values[best] - values[i] < margin) {
        return -1;
      }
    }
    return best;
  }
}
