package dev.oledemu.cli.output.time;

import dev.oledemu.text.Units;

/** A stretch of emulated time. */
public record Span(long fromNs, long toNs) {
  public long lengthNs() {
    return toNs - fromNs;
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
