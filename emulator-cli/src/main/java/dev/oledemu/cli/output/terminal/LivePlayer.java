package dev.oledemu.cli.output.terminal;

import dev.oledemu.Display;
import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Relay;
import dev.oledemu.cli.session.Session;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Follows a running program in the terminal. One thread reads, and only the caller's touches the
 * display. A program that outruns its bus is held up by the full queue, as it is by a real bus.
 */
public final class LivePlayer {
  /** More than a beat's worth of a fast SPI bus. */
  private static final int QUEUED_EVENTS = 1 << 16;

  private final BlockingQueue<Relay.Parcel> queue = new ArrayBlockingQueue<>(QUEUED_EVENTS);
  private final Display display;
  private final FutureTask<Boolean> reading;

  public LivePlayer(Session session, Display display) {
    this.display = display;
    reading =
        new FutureTask<>(
            () -> {
              session.play(new Relay(display.traffic(), this::enqueue), Long.MAX_VALUE);
              return true;
            });
  }

  /** Plays until {@code endNs}; or else until the program ends, and the display has settled. */
  public void play(Console console, Painter painter, double speed, @Nullable Long endNs)
      throws IOException {
    Thread reader = new Thread(reading, "oledemu input");
    reader.setDaemon(true);
    reader.start();
    try (Playback playback = Playback.live(console, painter, speed)) {
      LiveFeed feed = new LiveFeed(display, queue::poll);
      long limitNs = Objects.requireNonNullElse(endNs, Long.MAX_VALUE);
      long nowNs = 0;
      for (boolean more = true; more; ) {
        boolean ended = reading.isDone();
        if (!feed.deliverUntil(nowNs) && ended) {
          reportBadInput();
          more = endNs != null;
        }
        if (more) {
          display.advanceTo(nowNs);
          more = nowNs < limitNs;
        } else {
          display.settle();
        }
        Frame picture = display.glass().frame(painter.look().source());
        nowNs = Math.min(limitNs, playback.show(display.timeNs(), picture));
      }
    } catch (Playback.Over over) {
      return;
    } finally {
      reading.cancel(true);
    }
  }

  private void enqueue(Relay.Parcel event) {
    try {
      queue.put(event);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the play has ended");
    }
  }

  private void reportBadInput() throws IOException {
    try {
      reading.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException badInput) {
        throw badInput;
      }
      throw new IllegalStateException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
