package dev.oledemu.cli.output.time;

import dev.oledemu.Display;
import dev.oledemu.text.Units;
import java.util.function.DoubleConsumer;

/** A stretch of emulated time. */
public record TimeSpan(long fromNs, long toNs) {
  public long lengthNs() {
    return toNs - fromNs;
  }

  /** Reports how much of it a display has scanned. No frame in it is skipped then. */
  public void follow(Display display, DoubleConsumer progress) {
    display
        .monitor()
        .onFrame(
            fromNs, toNs, glass -> progress.accept((double) (glass.endNs() - fromNs) / lengthNs()));
  }

  /** Refuses a span that is too long for an output, such as "a report". */
  public void requireAtMost(long limitNs, String output) {
    if (lengthNs() > limitNs) {
      throw new IllegalArgumentException(
          "%s is limited to %s of emulated time, and this is %s; choose a part with --from and --to"
              .formatted(output, Units.time(limitNs), Units.time(lengthNs())));
    }
  }
}
