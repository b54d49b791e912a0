package dev.oledemu.hardware.wire;

/**
 * Takes short pulses out of one line, the clock. It holds changes back until the pulses around them
 * are known, and passes them on with their own times.
 */
public final class GlitchFilter implements LevelListener {
  private static final int CAPACITY = 256;

  /** Nearly the 16 edges of a byte. No real clock comes in shorter trains. */
  private static final int TRAIN_EDGES = 14;

  private final long clock;
  private final long widthNs;
  private final boolean sparesTrains;
  private final LevelListener next;
  private final HeldChanges held;
  private int heldEdges;
  private boolean holdsShortPulse;
  private boolean inTrain;
  private int longPulsesInRow;
  private long lastEdgeNs = Minima.NEVER;
  private long received;
  private long dropped;

  /**
   * Creates a filter in front of {@code next}.
   *
   * @param clock the mask of the line to filter
   * @param widthNs the longest pulse to drop
   * @param sparesTrains whether to keep short pulses that come in every cycle for a whole byte:
   *     those are a clock that has become faster
   */
  public GlitchFilter(long clock, long widthNs, boolean sparesTrains, LevelListener next) {
    this.clock = clock;
    this.widthNs = widthNs;
    this.sparesTrains = sparesTrains;
    this.next = next;
    held = new HeldChanges(CAPACITY, next);
  }

  /** The pulses dropped so far. */
  public long dropped() {
    return dropped;
  }

  @Override
  public void begin(long levels) {
    received = levels;
    held.begin(levels);
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    if (((levels ^ received) & clock) != 0) {
      endPulse(timeNs - lastEdgeNs <= widthNs);
      lastEdgeNs = timeNs;
    }
    received = levels;
    if (held.isFull()) {
      release();
    }
    held.add(timeNs, levels, place);
  }

  @Override
  public void end(long timeNs) {
    release();
    next.end(timeNs);
  }

  @Override
  public boolean isSatisfied() {
    return next.isSatisfied();
  }

  private void endPulse(boolean isShort) {
    if (isShort) {
      holdsShortPulse = true;
      longPulsesInRow = 0;
      inTrain |= sparesTrains && heldEdges + 1 >= TRAIN_EDGES;
    } else if (!holdsShortPulse) {
      release();
      inTrain = false;
    } else if (!sparesTrains || ++longPulsesInRow == 2) {
      // One long pulse may be the other half of a lopsided clock; two end the train.
      release();
      inTrain = false;
    }
    heldEdges++;
  }

  private void release() {
    boolean scrub = holdsShortPulse && !inTrain;
    for (int i = 0; i < held.count(); i++) {
      if (scrub && (held.moved(i) & clock) != 0) {
        flatten(i);
      }
      held.pass(i);
    }
    held.clear();
    heldEdges = 0;
    holdsShortPulse = false;
  }

  /**
   * Turns the cluster of close edges from {@code first} on into one edge or none. A ringing edge
   * counts as low while it rings, since that is when data may move.
   */
  private void flatten(int first) {
    int last = first;
    int edges = 1;
    for (int i = first + 1;
        i < held.count() && held.timeNs(i) - held.timeNs(last) <= widthNs;
        i++) {
      if ((held.moved(i) & clock) != 0) {
        last = i;
        edges++;
      }
    }
    long level = edges % 2 == 0 ? held.before(first) & clock : 0;
    for (int i = first; i < last; i++) {
      held.amend(i, (held.after(i) & ~clock) | level);
    }
    if (edges > 1) {
      dropped += edges / 2;
      next.glitchDropped();
    }
  }
}
