package dev.oledemu.cli.output.terminal;

import dev.oledemu.Display;
import dev.oledemu.cli.output.time.Relay;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts a running program's traffic on a display whose time goes on without it.
 *
 * <p>Traffic that is early waits for its time. Traffic that is late, because the program was
 * silent, lands at once, and all that follows is put off as much, so that the program's own
 * intervals hold. A {@code wait} or {@code at} that only reports the silence is not waited for a
 * second time.
 */
final class LiveFeed {
  private final Display display;
  private final Supplier<Relay.@Nullable Parcel> arrivals;
  private Relay.@Nullable Parcel early;
  private long latenessNs;

  /** The supplier gives null while the program is silent. */
  LiveFeed(Display display, Supplier<Relay.@Nullable Parcel> arrivals) {
    this.display = display;
    this.arrivals = arrivals;
  }

  /** Delivers what is due by a time, and tells whether anything that has arrived is left. */
  boolean deliverUntil(long timeNs) {
    Relay.Parcel event = early == null ? arrivals.get() : early;
    for (; event != null; event = arrivals.get()) {
      long dueNs = Math.max(display.timeNs(), event.timeNs() + latenessNs);
      if (dueNs > timeNs) {
        break;
      }
      if (!event.pause()) {
        latenessNs = dueNs - event.timeNs();
      }
      event.delivery().accept(dueNs);
    }
    early = event;
    return early != null;
  }
}
