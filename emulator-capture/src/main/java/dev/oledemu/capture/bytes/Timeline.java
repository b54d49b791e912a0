package dev.oledemu.capture.bytes;

import dev.oledemu.hardware.state.Cadence;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/** Gives each word a time: the file's own where it has one, and else the bus's default clock. */
public final class Timeline {
  public static final String GOES_BACK =
      "the time goes back; sort the rows by time, or export them again";

  /** A first time beyond this, a year, is a date rather than a time since the capture began. */
  private static final long LATEST_START_NS = Traffic.MAX_TIME_NS / 100;

  private static final long UNSET = Long.MIN_VALUE;

  private final Input input;
  private final Traffic traffic;
  private final Cadence clock = new Cadence();
  private long originNs = UNSET;
  private long lastStartNs = UNSET;
  private boolean timedByFile;
  private long place;

  public Timeline(Input input, Bus bus, Traffic traffic) {
    this.input = input;
    this.traffic = traffic;
    clock.setStep(bus.clocksPerWord(), bus.defaultClockHz());
  }

  public void place(long place) {
    this.place = place;
    traffic.place(place);
  }

  /** Places the next words at an analyser's time, which is kept unless negative or a date. */
  public void span(long startNs, long durationNs) throws BadInputException {
    if (startNs < lastStartNs) {
      throw input.error(place, GOES_BACK);
    }
    if (originNs == UNSET) {
      originNs = startNs < 0 || startNs > LATEST_START_NS ? startNs : 0;
    }
    lastStartNs = startNs;
    timedByFile = true;
    advanceTo(bounded(startNs - originNs) + Math.max(0, durationNs));
  }

  /** Starts the next words no earlier than a log's time stamp. The first stamp is time 0. */
  public void stamp(long stampNs) throws BadInputException {
    if (originNs == UNSET) {
      originNs = stampNs;
    }
    advanceTo(stampNs - originNs);
  }

  public void pause(long durationNs) throws BadInputException {
    advanceTo(nowNs() + durationNs);
    traffic.idle(nowNs());
  }

  /** The time at which the next word lands. */
  public long word() throws BadInputException {
    return timedByFile ? nowNs() : bounded(clock.step());
  }

  public long nowNs() {
    return clock.nowNs();
  }

  private void advanceTo(long timeNs) throws BadInputException {
    clock.pauseUntil(Math.max(nowNs(), bounded(timeNs)));
  }

  private long bounded(long timeNs) throws BadInputException {
    if (timeNs > Traffic.MAX_TIME_NS) {
      throw input.error(place, "the time is past the limit of 100 years; check this line");
    }
    return timeNs;
  }
}
