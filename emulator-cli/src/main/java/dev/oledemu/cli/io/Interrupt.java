package dev.oledemu.cli.io;

import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;

/** Ctrl-C. It ends the process tidily, unless the command has an ending of its own. */
public final class Interrupt {
  private final CountDownLatch requested = new CountDownLatch(1);
  private final CompletableFuture<Integer> status = new CompletableFuture<>();
  private final Deque<Runnable> tidying = new ConcurrentLinkedDeque<>();
  private volatile boolean deferred;
  private volatile boolean aborted;

  /** Lasts until it is closed. */
  public interface Scope extends AutoCloseable {
    @Override
    void close();
  }

  /** Runs the process's work, and exits with its status. */
  public void guard(IntSupplier work) {
    Runtime.getRuntime().addShutdownHook(new Thread(this::shutDown, "oledemu interrupt"));
    try {
      status.complete(work.getAsInt());
    } finally {
      status.complete(2);
    }
    System.exit(status.join());
  }

  /** Runs an action when the scope ends, or when the process is interrupted within it. */
  public Scope finallyRun(Runnable action) {
    tidying.push(action);
    return () -> {
      action.run();
      tidying.remove(action);
    };
  }

  /** While this is on, the command is to watch {@link #isRequested}, and may then finish. */
  public void defer(boolean on) {
    deferred = on;
  }

  public boolean isRequested() {
    return requested.getCount() == 0;
  }

  /** A child hears Ctrl-C a moment before Java tells of it. */
  public boolean isRequestedWithin(Duration time) throws InterruptedException {
    return requested.await(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  /** Whether files are being taken from under the command, so that its errors mean nothing. */
  boolean isAborted() {
    return aborted;
  }

  private void shutDown() {
    if (status.isDone()) {
      return;
    }
    aborted = !deferred;
    requested.countDown();
    if (!aborted) {
      Runtime.getRuntime().halt(status.join());
    }
    tidying.forEach(Runnable::run);
  }
}
