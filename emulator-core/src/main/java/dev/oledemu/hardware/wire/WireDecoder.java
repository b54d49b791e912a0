package dev.oledemu.hardware.wire;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import java.util.function.IntPredicate;

/**
 * Decodes the levels of the pins, each at its {@link Pin#bit}, into traffic. This class handles
 * RES#, which all buses share; a subclass handles one kind of bus.
 */
public abstract sealed class WireDecoder implements LevelListener
    permits I2cDecoder, SpiDecoder, ParallelDecoder {
  private static final long RES = Pin.RES.mask();
  private static final long HIGH_WHEN_ABSENT = RES | Pin.RD.mask();

  final Traffic traffic;
  final Minima minima;
  final Leftovers leftovers;
  final long resolutionNs;
  private final long tiedHigh;
  private long levels;
  private long place;
  private long resetStartNs = Minima.NEVER;
  private long resetPlace = 1;
  private long earliestNs;
  private int bitsCutOff;

  /**
   * How the pins were observed.
   *
   * @param connected the masks of the pins that are there. The others rest at the level that lets
   *     writes through
   * @param resolutionNs the sample period, or 0 for exact times
   * @param leadingClocks on SPI, the clocks at the start that belong to no whole word
   * @param afterStart on I2C, whether a START came just before time 0
   */
  public record Probes(long connected, long resolutionNs, int leadingClocks, boolean afterStart) {}

  WireDecoder(Probes probes, Traffic traffic, Leftovers leftovers) {
    this.leftovers = leftovers;
    this.traffic = traffic;
    resolutionNs = probes.resolutionNs();
    minima = new Minima(traffic, resolutionNs);
    tiedHigh = HIGH_WHEN_ABSENT & ~probes.connected();
  }

  /** A decoder that sends what it finds on {@code bus} to {@code traffic}. */
  public static WireDecoder of(Bus bus, Probes probes, Traffic traffic) {
    return of(bus, probes, traffic, Leftovers.IGNORED);
  }

  /** The same, for a capture in which every clock must be accounted for. */
  public static WireDecoder of(Bus bus, Probes probes, Traffic traffic, Leftovers leftovers) {
    if (bus == Bus.I2C) {
      return new I2cDecoder(probes, traffic, leftovers);
    }
    return bus.isParallel()
        ? new ParallelDecoder(bus, probes, traffic)
        : new SpiDecoder(bus, probes, traffic, leftovers);
  }

  @Override
  public final void begin(long first) {
    levels = first | tiedHigh;
  }

  @Override
  public final void change(long timeNs, long observed, long where) {
    long before = levels;
    long after = observed | tiedHigh;
    levels = after;
    place = where;
    long nowNs = Math.max(timeNs, earliestNs);
    if ((before & after & RES) != 0) {
      decode(nowNs, before, after);
    } else if ((before & RES) != 0) {
      abandon(nowNs);
      minima.discard();
      resetStartNs = nowNs;
      resetPlace = where;
    } else if ((after & RES) != 0) {
      leaveReset(nowNs);
    }
  }

  @Override
  public final void end(long timeNs) {
    long nowNs = Math.max(timeNs, earliestNs);
    if (isInReset()) {
      reportReset(Traffic.UNKNOWN_WIDTH);
    }
    bitsCutOff = pendingBits();
    abandon(nowNs);
    settleAccounts();
    traffic.idle(nowNs);
  }

  @Override
  public final void glitchDropped() {
    minima.doubt();
  }

  /** Whether RES# is low. */
  public final boolean isInReset() {
    return (levels & RES) == 0;
  }

  /** The bits of the word that {@link #end} cut short. */
  public final int bitsCutOff() {
    return bitsCutOff;
  }

  /** The clocks that were passed over before the first word, because its start was not seen. */
  public abstract long skippedClocks();

  /**
   * Whether a chip should pull SDA low for the I2C clock that begins now, as SCL has just fallen.
   *
   * @param answers tells which addresses the chip acknowledges
   * @param status the byte that it gives to a read
   */
  public boolean pullsDataLow(IntPredicate answers, int status) {
    return false;
  }

  /** Whether a parallel read cycle is open, so that the chip should drive the data lines. */
  public boolean isReading() {
    return false;
  }

  final long levels() {
    return levels;
  }

  /** The bits received of a word that is not yet complete. */
  abstract int pendingBits();

  /** Takes one change of the pins, out of reset. */
  abstract void decode(long timeNs, long before, long after);

  /** Gives up the transfer that is under way, if any. */
  abstract void abandon(long timeNs);

  /** Reports the leftovers that only the end of the capture decides. */
  void settleAccounts() {}

  final long place() {
    return place;
  }

  /** Tells the traffic where in the input the next event is. */
  final void markPlace() {
    traffic.place(place);
  }

  private void leaveReset(long timeNs) {
    if (resetStartNs == Minima.NEVER) {
      reportReset(Traffic.UNKNOWN_WIDTH);
      traffic.idle(timeNs);
    } else {
      earliestNs = Math.min(timeNs + resolutionNs, Traffic.MAX_TIME_NS);
      reportReset(earliestNs - resetStartNs);
    }
  }

  private void reportReset(long widthNs) {
    traffic.place(resetPlace);
    traffic.reset(Math.max(0, resetStartNs), widthNs);
  }
}
