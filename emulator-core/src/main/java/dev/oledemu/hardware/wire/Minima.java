package dev.oledemu.hardware.wire;

import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Traffic;

/**
 * The shortest interval of each kind. An interval counts only once it proves to belong to a whole
 * word for the display, so that pins waking up and other devices raise no alarm.
 */
final class Minima {
  /** The time of an edge that has not happened. An interval from it is never the shortest. */
  static final long NEVER = Long.MIN_VALUE / 2;

  final Minimum cycle = new Minimum(BusTiming.CYCLE);
  final Minimum clockLow = new Minimum(BusTiming.CLOCK_LOW);
  final Minimum clockHigh = new Minimum(BusTiming.CLOCK_HIGH);
  final Minimum dataSetup = new Minimum(BusTiming.DATA_SETUP);
  final Minimum dataHold = new Minimum(BusTiming.DATA_HOLD);
  final Minimum addressSetup = new Minimum(BusTiming.ADDRESS_SETUP);
  final Minimum addressHold = new Minimum(BusTiming.ADDRESS_HOLD);
  final Minimum selectSetup = new Minimum(BusTiming.SELECT_SETUP);
  final Minimum selectHold = new Minimum(BusTiming.SELECT_HOLD);
  final Minimum startHold = new Minimum(BusTiming.START_HOLD);
  final Minimum stopSetup = new Minimum(BusTiming.STOP_SETUP);
  final Minimum idle = new Minimum(BusTiming.IDLE);
  final Minimum startSetup = new Minimum(BusTiming.START_SETUP);
  final Minimum readPulse = new Minimum(BusTiming.READ_PULSE);
  final Minimum readPause = new Minimum(BusTiming.READ_PAUSE);
  final Minimum selectHigh = new Minimum(BusTiming.SELECT_HIGH);

  private final Traffic traffic;
  private final long resolutionNs;
  private final Minimum[] all;
  private boolean anyPending;
  private int doubtfulWords;

  /** The shortest interval of one kind. */
  final class Minimum {
    private final BusTiming kind;
    private long reportedNs = Traffic.MAX_TIME_NS;
    private long pendingNs = Traffic.MAX_TIME_NS;

    private Minimum(BusTiming kind) {
      this.kind = kind;
    }

    void see(long intervalNs) {
      if (intervalNs < pendingNs) {
        pendingNs = intervalNs;
        anyPending = true;
      }
    }
  }

  Minima(Traffic traffic, long resolutionNs) {
    this.traffic = traffic;
    this.resolutionNs = resolutionNs;
    all =
        new Minimum[] {
          cycle,
          clockLow,
          clockHigh,
          dataSetup,
          dataHold,
          addressSetup,
          addressHold,
          selectSetup,
          selectHold,
          startHold,
          stopSetup,
          idle,
          startSetup,
          readPulse,
          readPause,
          selectHigh
        };
  }

  /** Reports the new minima among the intervals seen since the last word. */
  void confirm() {
    if (doubtfulWords > 0) {
      doubtfulWords--;
      discard();
    } else if (anyPending) {
      report();
    }
  }

  void discard() {
    if (anyPending) {
      anyPending = false;
      for (Minimum minimum : all) {
        minimum.pendingNs = minimum.reportedNs;
      }
    }
  }

  /** Leaves out this word, and the next, which shares an edge with it. */
  void doubt() {
    doubtfulWords = 2;
  }

  private void report() {
    anyPending = false;
    for (Minimum minimum : all) {
      if (minimum.pendingNs < minimum.reportedNs) {
        minimum.reportedNs = minimum.pendingNs;
        traffic.measured(minimum.kind, minimum.reportedNs, resolutionNs);
      }
    }
  }
}
