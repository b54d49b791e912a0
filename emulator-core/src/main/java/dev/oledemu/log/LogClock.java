package dev.oledemu.log;

import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/** The log format's rules of time. The reader and the writer share them, so they cannot differ. */
final class LogClock {
  static final long NS_PER_SECOND = 1_000_000_000;

  private static final long BY_CLOCK = -1;

  private final Cadence cadence = new Cadence();
  private final int clocksPerWord;
  private long paceNs = BY_CLOCK;

  LogClock(Bus bus) {
    clocksPerWord = bus.clocksPerWord();
    cadence.setStep(clocksPerWord, bus.defaultClockHz());
  }

  long nowNs() {
    return cadence.nowNs();
  }

  long hz() {
    return cadence.hz();
  }

  void setHz(long hz) {
    cadence.setStep(clocksPerWord, hz);
  }

  /** Makes each word take this long, as {@code +TIME} does. */
  void setPace(long wordNs) {
    paceNs = wordNs;
  }

  /** Goes back to the bus clock, as the end of a statement does. */
  void clearPace() {
    paceNs = BY_CLOCK;
  }

  boolean isPaced() {
    return paceNs != BY_CLOCK;
  }

  /** When the next word would land. */
  long nextWordNs() {
    return isPaced() ? nowNs() + paceNs : cadence.after(1);
  }

  /** Lets one word pass, and returns the time at which it lands. */
  long word() {
    return isPaced() ? pause(paceNs) : bounded(cadence.step());
  }

  long pause(long durationNs) {
    cadence.pauseUntil(bounded(nowNs() + durationNs));
    return nowNs();
  }

  void jumpTo(long timeNs) {
    cadence.moveTo(timeNs, 0);
  }

  private static long bounded(long timeNs) {
    if (timeNs > Traffic.MAX_TIME_NS) {
      throw new PastLimitException();
    }
    return timeNs;
  }

  /** Time has run past {@link Traffic#MAX_TIME_NS}. */
  static final class PastLimitException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    PastLimitException() {
      super("the time here is past the limit of 100 years; shorten the waits");
    }
  }
}
