package dev.oledemu.hardware.state;

/**
 * A time that moves in equal steps of some clocks of an oscillator, and never drifts.
 *
 * <p>A step is rarely a whole number of nanoseconds, so the remainder is carried in units of 1/hz
 * ns. {@link #nowNs} is the exact time rounded down.
 */
public final class Cadence {
  /** The fastest clock. It keeps every product of two remainders within 64 bits. */
  public static final long MAX_HZ = 1_000_000_000;

  private static final long NS_PER_SECOND = 1_000_000_000;

  private long hz = 1;
  private long clocks;
  private long stepNs;
  private long stepRemainder;
  private double stepsPerNs = Double.POSITIVE_INFINITY;

  private long nowNs;
  private long remainder;

  /** Makes a step {@code clocks} long, or instant for 0. A new frequency drops the remainder. */
  public void setStep(long clocks, long hz) {
    if (hasStep(clocks, hz)) {
      return;
    }
    if (hz != this.hz) {
      remainder = 0;
    }
    this.hz = hz;
    this.clocks = clocks;
    stepNs = clocks * NS_PER_SECOND / hz;
    stepRemainder = clocks * NS_PER_SECOND % hz;
    stepsPerNs = (double) hz / (double) (clocks * NS_PER_SECOND);
  }

  public boolean hasStep(long clocks, long hz) {
    return clocks == this.clocks && hz == this.hz;
  }

  public boolean hasWholeSteps() {
    return stepRemainder == 0;
  }

  /** Jumps to a time, plus a remainder in units of 1/hz ns. */
  public void moveTo(long timeNs, long remainder) {
    this.nowNs = timeNs;
    this.remainder = remainder;
  }

  /** Lets time pass between steps. The remainder is kept, so pauses add no error. */
  public void pauseUntil(long timeNs) {
    nowNs = timeNs;
  }

  public long nowNs() {
    return nowNs;
  }

  public long remainder() {
    return remainder;
  }

  public long hz() {
    return hz;
  }

  /** Takes one step and returns the new time. */
  public long step() {
    nowNs += stepNs;
    if (stepRemainder != 0) {
      remainder += stepRemainder;
      if (remainder >= hz) {
        remainder -= hz;
        nowNs++;
      }
    }
    return nowNs;
  }

  /** Takes many steps at once and returns the new time. */
  public long step(long steps) {
    long arrival = after(steps);
    // The products may overflow, but the true result is below hz, so the wrapped one is exact.
    remainder += steps * stepRemainder - (arrival - nowNs - steps * stepNs) * hz;
    nowNs = arrival;
    return arrival;
  }

  /** The time that some more steps would reach. */
  public long after(long steps) {
    long whole = nowNs + steps * stepNs;
    if (stepRemainder == 0) {
      return whole;
    }
    if (steps <= MAX_HZ) {
      return whole + (remainder + steps * stepRemainder) / hz;
    }
    return whole + steps / hz * stepRemainder + (remainder + steps % hz * stepRemainder) / hz;
  }

  /** The time that a few steps would reach after {@link #setStep} with these values. */
  public long afterAtPace(int steps, int clocks, long hz) {
    return nowNs + ((hz == this.hz ? remainder : 0) + NS_PER_SECOND * steps * clocks) / hz;
  }

  /** The most steps, up to {@code limit}, that end no later than {@code timeNs}. */
  public long stepsUntil(long timeNs, long limit) {
    if (timeNs < nowNs) {
      return 0;
    }
    if (limit <= MAX_HZ && stepNs <= MAX_HZ && nowNs + limit * (stepNs + 1) <= timeNs) {
      return limit;
    }
    // Floating point only guesses, to spare a 128-bit division; the integer loops decide.
    long steps = Math.min(limit, (long) ((double) (timeNs - nowNs + 1) * stepsPerNs));
    while (after(steps) > timeNs) {
      steps--;
    }
    while (steps < limit && after(steps + 1) <= timeNs) {
      steps++;
    }
    return steps;
  }

  public void persist(State state) {
    long savedRemainder = state.of(remainder);
    setStep(state.of(clocks), state.of(hz));
    moveTo(state.of(nowNs), savedRemainder);
  }
}
