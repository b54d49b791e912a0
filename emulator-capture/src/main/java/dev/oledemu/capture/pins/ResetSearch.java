package dev.oledemu.capture.pins;

import dev.oledemu.capture.bytes.CommandRuns;
import dev.oledemu.capture.wave.Signals;
import dev.oledemu.hardware.catalog.SetUpScore;
import dev.oledemu.hardware.wire.Leftovers;
import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.util.Arrays;

/**
 * Finds RES# among the channels left over. A false one would blank the picture, so the evidence
 * must be strong: the line is high for every word, and set-up commands follow each time it rises.
 */
final class ResetSearch extends WordReceiver implements LevelListener {
  private static final int COMMANDS_TO_SET_UP = 48;

  /** A driver may fill the RAM before it turns the display on. */
  private static final int WORDS_TO_SET_UP = 16_384;

  private static final int WORDS_TO_BELIEVE = 2048;

  private final int[] channels;
  private final LevelListener decoder;
  private final boolean skipsIdleLines;
  private final long[] riseWord = new long[Long.SIZE];
  private final long[] riseCommand = new long[Long.SIZE];
  private final long[] riseNs = new long[Long.SIZE];
  private final long[] fallNs = new long[Long.SIZE];
  private final int[] falls = new int[Long.SIZE];
  private final CommandRuns sinceChange = new CommandRuns();

  // Sets of candidates, by their index in channels.
  private long alive;
  private long high;
  private long moved;
  private long fell;
  private long awaitingSetup;
  private long confirmed;

  private long words;
  private long commands;

  private ResetSearch(Decoding decoding, long candidates, boolean skipsIdleLines) {
    int count = Math.min(Long.bitCount(candidates), Long.SIZE - BusWiring.PIN_LINES);
    channels = Arrays.copyOf(Clues.indexes(candidates), count);
    alive = (1L << count) - 1;
    decoder = decoding.decoder(this, Leftovers.IGNORED);
    this.skipsIdleLines = skipsIdleLines;
  }

  /** The channel of RES#, or {@link Signals#NO_CHANNEL}. */
  static int find(Signals signals, Decoding decoding, long candidates) throws IOException {
    if (candidates == 0) {
      return Signals.NO_CHANNEL;
    }
    ResetSearch search = new ResetSearch(decoding, candidates, true);
    search.run(signals, decoding);
    if (search.best() == Signals.NO_CHANNEL && Activity.anyMoves(signals, search.stillIdle())) {
      search = new ResetSearch(decoding, candidates, false);
      search.run(signals, decoding);
    }
    return search.best();
  }

  private void run(Signals signals, Decoding decoding) throws IOException {
    int[] lines = Arrays.copyOf(decoding.wiring().lines(), BusWiring.PIN_LINES + channels.length);
    System.arraycopy(channels, 0, lines, BusWiring.PIN_LINES, channels.length);
    signals.scan(lines, decoding.filtered(this));
  }

  @Override
  public void begin(long levels) {
    high = levels >>> BusWiring.PIN_LINES;
    decoder.begin(levels);
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    long now = levels >>> BusWiring.PIN_LINES;
    long changed = (now ^ high) & alive;
    high = now;
    moved |= changed;
    fell |= changed & ~now;
    awaitingSetup |= changed & now;
    for (long rest = changed; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      // A chip select that is active high also frames words, but not each time a set-up.
      if ((awaitingSetup & ~now & Long.lowestOneBit(rest)) != 0 && words > riseWord[index]) {
        alive &= ~Long.lowestOneBit(rest);
      }
      riseWord[index] = words;
      riseCommand[index] = commands;
      riseNs[index] = timeNs;
      sinceChange.clear();
      if ((now >>> index & 1) == 0) {
        falls[index]++;
        fallNs[index] = timeNs;
      }
    }
    decoder.change(timeNs, levels, place);
  }

  @Override
  public boolean isSatisfied() {
    // A line that has only risen may be a slow signal, which falls later in mid-traffic.
    boolean believed = (alive & confirmed & fell & ~awaitingSetup) != 0;
    boolean allIdle = skipsIdleLines && (alive & moved) == 0;
    return alive == 0 || (words >= WORDS_TO_BELIEVE && (believed || allIdle));
  }

  @Override
  void word(boolean data, int value) {
    words++;
    commands += data ? 0 : 1;
    alive &= high;
    awaitingSetup &= alive;
    sinceChange.add(data, value);
    if (!data && awaitingSetup != 0 && SetUpScore.ofRuns(sinceChange.runs()).startsSetUp()) {
      confirmed |= awaitingSetup;
      awaitingSetup = 0;
    }
    for (long rest = awaitingSetup; rest != 0; rest &= rest - 1) {
      int index = Long.numberOfTrailingZeros(rest);
      if (words - riseWord[index] >= WORDS_TO_SET_UP
          || commands - riseCommand[index] >= COMMANDS_TO_SET_UP) {
        alive &= ~Long.lowestOneBit(rest);
      }
    }
  }

  private long stillIdle() {
    long idle = 0;
    for (int index : Clues.indexes(alive & ~moved)) {
      idle |= 1L << channels[index];
    }
    return idle;
  }

  private int best() {
    int best = -1;
    for (int index : Clues.indexes(alive & confirmed)) {
      best = best < 0 || isLikelier(index, best) ? index : best;
    }
    return best < 0 ? Signals.NO_CHANNEL : channels[best];
  }

  /**
   * Prefers a whole pulse to a mere rise, few pulses to many, and then the one nearest the set-up.
   */
  private boolean isLikelier(int one, int other) {
    if (rank(one) != rank(other)) {
      return rank(one) < rank(other);
    }
    return falls[one] == falls[other] ? riseNs[one] > riseNs[other] : fallNs[one] > fallNs[other];
  }

  /**
   * Any pin may fall once as it is made an output, a lamp's too. So two falls are as few as one.
   */
  private int rank(int index) {
    return falls[index] == 0 ? Integer.MAX_VALUE : Math.max(2, falls[index]);
  }
}
