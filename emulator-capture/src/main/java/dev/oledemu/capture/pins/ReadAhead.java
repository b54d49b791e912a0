package dev.oledemu.capture.pins;

import dev.oledemu.hardware.wire.LevelListener;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Reads a capture on a second thread, a few batches of changes ahead of the listener. Unpacking and
 * parsing cost about as much as decoding, so a long pass gains from both cores.
 */
final class ReadAhead {
  /** A pass over a capture. */
  @FunctionalInterface
  interface Scan {
    void into(LevelListener listener) throws IOException;
  }

  private static final int BATCHES = 4;

  private static final int BATCH_LENGTH = 16_384;

  /**
   * Memory is slow to pass between cores, so a change is one word where it fits: the levels, and
   * how far its time and place are from those before. Any other is this mark and three words.
   */
  private static final long WIDE = -1;

  private static final int LEVEL_BITS = 25;
  private static final int TIME_BITS = 22;
  private static final int PLACE_BITS = 16;

  private static final long NOT_ENDED = -1;

  private static final class Batch {
    private final long[] changes = new long[BATCH_LENGTH];
    private int length;
    private boolean last;
  }

  private final BlockingQueue<Batch> empty = new ArrayBlockingQueue<>(BATCHES);
  private final BlockingQueue<Batch> full = new ArrayBlockingQueue<>(BATCHES);
  private volatile boolean abandoned;

  // The reader writes these, and handing over a batch publishes them.
  private long firstLevels;
  private long endNs = NOT_ENDED;

  private long deliveredNs;
  private long deliveredPlace;

  private ReadAhead() {
    for (int i = 0; i < BATCHES; i++) {
      empty.add(new Batch());
    }
  }

  /** Has the effect of {@code scan.into(listener)}. The listener stays on the calling thread. */
  static void run(Scan scan, LevelListener listener) throws IOException {
    ReadAhead ahead = new ReadAhead();
    FutureTask<Boolean> reading = new FutureTask<>(() -> ahead.read(scan));
    Thread reader = new Thread(reading, "capture reader");
    reader.setDaemon(true);
    reader.start();
    try {
      ahead.deliver(listener);
      reading.get();
      listener.end(ahead.endNs);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      rethrow(e.getCause());
    }
  }

  private static void rethrow(@Nullable Throwable failure) throws IOException {
    if (failure instanceof IOException checked) {
      throw checked;
    }
    if (failure instanceof Error error) {
      throw error;
    }
    throw failure instanceof RuntimeException unchecked
        ? unchecked
        : new IllegalStateException(failure);
  }

  private boolean read(Scan scan) throws IOException {
    Filler filler = new Filler(empty.remove());
    try {
      scan.into(filler);
      return true;
    } finally {
      filler.handOver(true);
    }
  }

  /** If the listener throws, the reader is stopped before the file can be used again. */
  private void deliver(LevelListener listener) throws InterruptedException {
    Batch batch = full.take();
    try {
      listener.begin(firstLevels);
      replay(batch, listener);
      while (!batch.last) {
        empty.add(batch);
        batch = full.take();
        replay(batch, listener);
      }
    } finally {
      abandoned = true;
      while (!batch.last) {
        empty.add(batch);
        batch = full.take();
      }
    }
  }

  private void replay(Batch batch, LevelListener listener) {
    long[] changes = batch.changes;
    int length = batch.length;
    long timeNs = deliveredNs;
    long place = deliveredPlace;
    int next = 0;
    while (next < length) {
      long word = changes[next++];
      long levels = word & ((1L << LEVEL_BITS) - 1);
      timeNs += word >> LEVEL_BITS & ((1L << TIME_BITS) - 1);
      place += word >> (LEVEL_BITS + TIME_BITS);
      if (word == WIDE) {
        timeNs = changes[next++];
        levels = changes[next++];
        place = changes[next++];
      }
      listener.change(timeNs, levels, place);
    }
    deliveredNs = timeNs;
    deliveredPlace = place;
  }

  /** Fills memory of its own, as one copy into a batch is far cheaper than many small stores. */
  private final class Filler implements LevelListener {
    private Batch batch;
    private final long[] changes = new long[BATCH_LENGTH];
    private int length;
    private long lastNs;
    private long lastPlace;

    Filler(Batch first) {
      batch = first;
    }

    @Override
    public void begin(long levels) {
      firstLevels = levels;
    }

    @Override
    public void change(long timeNs, long levels, long place) {
      long ns = timeNs - lastNs;
      long places = place - lastPlace;
      lastNs = timeNs;
      lastPlace = place;
      if ((levels >>> LEVEL_BITS | ns >>> TIME_BITS | places >>> PLACE_BITS) == 0) {
        changes[length++] = (places << TIME_BITS | ns) << LEVEL_BITS | levels;
      } else {
        putWide(timeNs, levels, place);
      }
      if (length > BATCH_LENGTH - 4) {
        nextBatch();
      }
    }

    @Override
    public void end(long timeNs) {
      endNs = timeNs;
    }

    @Override
    public boolean isSatisfied() {
      return abandoned;
    }

    private void putWide(long timeNs, long levels, long place) {
      changes[length++] = WIDE;
      changes[length++] = timeNs;
      changes[length++] = levels;
      changes[length++] = place;
    }

    void handOver(boolean last) {
      System.arraycopy(changes, 0, batch.changes, 0, length);
      batch.length = length;
      batch.last = last;
      full.add(batch);
    }

    private void nextBatch() {
      try {
        Batch next = empty.take();
        handOver(false);
        batch = next;

        length = 0;
      } catch (InterruptedException e) {
        throw new CancellationException("interrupted");
      }
    }
  }
}
