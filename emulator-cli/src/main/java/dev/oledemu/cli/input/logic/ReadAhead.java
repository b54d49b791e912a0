package dev.oledemu.cli.input.logic;

import dev.oledemu.wire.LevelListener;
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
 * parsing cost about as much as decoding, so this nearly halves a long pass.
 */
final class ReadAhead implements LevelListener {
  /** A pass over a capture. */
  @FunctionalInterface
  interface Scan {
    void into(LevelListener listener) throws IOException;
  }

  private static final int BATCHES = 4;

  /** The time, the levels and the place of each change. */
  private static final int BATCH_LENGTH = 3 * 8192;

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
  private Batch filling = new Batch();
  private long firstLevels;
  private long endNs = NOT_ENDED;

  private ReadAhead() {
    for (int i = 1; i < BATCHES; i++) {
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
    try {
      scan.into(this);
      return true;
    } finally {
      filling.last = true;
      full.add(filling);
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

  private static void replay(Batch batch, LevelListener listener) {
    long[] changes = batch.changes;
    for (int i = 0; i < batch.length; i += 3) {
      listener.change(changes[i], changes[i + 1], changes[i + 2]);
    }
  }

  @Override
  public void begin(long levels) {
    firstLevels = levels;
  }

  @Override
  public void change(long timeNs, long levels, long place) {
    Batch batch = filling;
    int at = batch.length;
    batch.changes[at] = timeNs;
    batch.changes[at + 1] = levels;
    batch.changes[at + 2] = place;
    batch.length = at + 3;
    if (batch.length == BATCH_LENGTH) {
      handOver();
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

  private void handOver() {
    try {
      Batch next = empty.take();
      next.length = 0;
      full.add(filling);
      filling = next;
    } catch (InterruptedException e) {
      throw new CancellationException("interrupted");
    }
  }
}
