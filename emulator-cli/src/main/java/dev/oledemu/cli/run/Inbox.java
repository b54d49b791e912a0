package dev.oledemu.cli.run;

import java.util.List;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Messages on their way from the threads that read them. A full one holds the program up. */
public final class Inbox {
  /** With the size of a read, this bounds the memory. */
  private static final int BATCHES = 512;

  static final int READ_BYTES = 1 << 14;

  /** Messages that follow one another on one connection. */
  record Batch(BridgeSender sender, List<String> messages) {}

  private final BlockingQueue<Batch> batches = new ArrayBlockingQueue<>(BATCHES);
  private volatile boolean closed;

  @Nullable Batch take(long timeoutNs) throws InterruptedException {
    return batches.poll(timeoutNs, TimeUnit.NANOSECONDS);
  }

  boolean isEmpty() {
    return batches.isEmpty();
  }

  /** Later messages are dropped. */
  void close() {
    closed = true;
    batches.clear();
  }

  void post(Batch batch) throws InterruptedException {
    if (!closed && !batch.messages().isEmpty()) {
      batches.put(batch);
    }
  }
}
