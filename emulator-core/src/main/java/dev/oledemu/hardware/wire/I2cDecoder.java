package dev.oledemu.hardware.wire;

import static dev.oledemu.hardware.wire.Minima.NEVER;

import dev.oledemu.hardware.i2c.I2c;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import java.util.function.IntPredicate;

/**
 * I2C. A byte is complete at its eighth rising edge. Acknowledges are ignored, because some modules
 * never drive them. SDA moving in the same sample as SCL counts as moving while SCL is low.
 */
final class I2cDecoder extends WireDecoder {
  private static final long SCL = Pin.SCL.mask();
  private static final long SDA = Pin.SDA.mask();

  private static final int ACKNOWLEDGE = 8;

  private enum Phase {
    /** No START or STOP has been seen yet. */
    UNKNOWN,
    FREE,
    ADDRESS,
    WRITE,
    READ
  }

  private final I2cAudit audit;
  private Phase phase;
  private int address;
  private int bits;
  private boolean justAddressed;
  private boolean acknowledged;
  private int shifter;
  private long skippedClocks;

  /** While the bus is free: the clocks since SDA fell with SCL, or -1 if it did not. */
  private int clocksSinceBlurredStart = -1;

  private long riseNs = NEVER;
  private long fallNs = NEVER;
  private long dataNs = NEVER;
  private long startNs = NEVER;
  private long stopNs = NEVER;

  I2cDecoder(Probes probes, Traffic traffic, Leftovers leftovers) {
    super(probes, traffic, leftovers);
    audit = new I2cAudit(leftovers);
    phase = probes.afterStart() ? Phase.ADDRESS : Phase.UNKNOWN;
  }

  @Override
  int pendingBits() {
    // One clock after an acknowledge may be the lead-in to a STOP.
    return bits > 1 && bits < ACKNOWLEDGE ? bits : 0;
  }

  @Override
  public long skippedClocks() {
    return skippedClocks;
  }

  @Override
  public boolean pullsDataLow(IntPredicate answers, int status) {
    if ((phase != Phase.WRITE && phase != Phase.READ) || !answers.test(address)) {
      return false;
    }
    if (bits == ACKNOWLEDGE) {
      return phase == Phase.WRITE || justAddressed;
    }
    return phase == Phase.READ && acknowledged && (status << bits & 0x80) == 0;
  }

  @Override
  void decode(long timeNs, long before, long after) {
    boolean dataMoved = ((before ^ after) & SDA) != 0;
    boolean dataHigh = (after & SDA) != 0;
    if ((before & after & SCL) != 0) {
      if (dataMoved && dataHigh) {
        stop(timeNs);
      } else if (dataMoved) {
        start(timeNs);
      }
      return;
    }
    if ((before & SCL) != 0) {
      minima.clockHigh.see(timeNs - riseNs);
      minima.startHold.see(timeNs - startNs);
      fallNs = timeNs;
    }
    if (dataMoved) {
      if (phase == Phase.FREE
          && !dataHigh
          && clocksSinceBlurredStart < 0
          && isBlurredStart(timeNs)) {
        clocksSinceBlurredStart = 0;
      }
      dataNs = timeNs;
      // Around an acknowledge, it may be the device that moves SDA.
      if (bits > 0 && bits < ACKNOWLEDGE && phase != Phase.READ) {
        minima.dataHold.see(timeNs - fallNs);
      }
    }
    if ((after & SCL) != 0) {
      rise(timeNs, dataHigh);
    }
  }

  @Override
  void abandon(long timeNs) {
    if (phase == Phase.WRITE) {
      markPlace();
      traffic.i2cStop(timeNs);
    }
    phase = Phase.FREE;
    clocksSinceBlurredStart = -1;
    shifter = -1;
    bits = 0;
    riseNs = NEVER;
  }

  @Override
  void settleAccounts() {
    audit.end();
  }

  /** Whether SDA falls within a sample of SCL's first fall. Exact times have no such doubt. */
  private boolean isBlurredStart(long timeNs) {
    return resolutionNs > 0 && shifter == -1 && timeNs - fallNs <= resolutionNs;
  }

  /** A START or a STOP ends what went before. */
  private void close(long timeNs) {
    Phase closed = phase;
    int clocks = bits;
    boolean blurred = clocksSinceBlurredStart >= 0;
    boolean dataMoved = Integer.bitCount(shifter & ((1 << clocks) - 1)) > 0;
    abandon(timeNs);
    switch (closed) {
      case UNKNOWN -> {}
      case FREE -> audit.freeEnded(blurred);
      case ADDRESS -> audit.addressCut(clocks, dataMoved, place());
      case WRITE, READ -> audit.transferEnded(address, clocks, place());
    }
  }

  private void start(long timeNs) {
    boolean repeated = (phase == Phase.WRITE || phase == Phase.READ) && bits == 1;
    long setupNs = timeNs - riseNs;
    close(timeNs);
    minima.discard();
    if (repeated) {
      minima.startSetup.see(setupNs);
    }
    minima.idle.see(timeNs - stopNs);
    phase = Phase.ADDRESS;
    startNs = timeNs;
    stopNs = NEVER;
  }

  private void stop(long timeNs) {
    boolean addressed = phase == Phase.WRITE || phase == Phase.READ;
    if (addressed && bits == 1) {
      minima.stopSetup.see(timeNs - riseNs);
      markPlace();
      settleTiming();
    }
    close(timeNs);
    stopNs = addressed ? timeNs : NEVER;
  }

  private void rise(long timeNs, boolean dataHigh) {
    if (phase == Phase.UNKNOWN) {
      skippedClocks++;
      return;
    }
    if (phase == Phase.FREE) {
      riseOnFreeBus(timeNs, dataHigh);
      return;
    }
    minima.cycle.see(timeNs - riseNs);
    minima.clockLow.see(timeNs - fallNs);
    riseNs = timeNs;
    if (bits == ACKNOWLEDGE) {
      acknowledged = !dataHigh;
      bits = 0;
      return;
    }
    if (phase != Phase.READ) {
      minima.dataSetup.see(timeNs - dataNs);
    }
    shifter = shifter << 1 | (dataHigh ? 1 : 0);
    if (++bits == ACKNOWLEDGE) {
      deliver(timeNs, shifter & 0xFF);
    }
  }

  /**
   * A START is lost if SCL dips as SDA falls, or falls in the same sample. The display's address
   * then follows one clock, or none, and vouches for it.
   */
  private void riseOnFreeBus(long timeNs, boolean dataHigh) {
    audit.strayClock(dataHigh != ((shifter & 1) != 0), place());
    shifter = shifter << 1 | (dataHigh ? 1 : 0);
    if (clocksSinceBlurredStart < 0 || clocksSinceBlurredStart > ACKNOWLEDGE) {
      return;
    }
    if (++clocksSinceBlurredStart >= ACKNOWLEDGE && I2c.isDisplay((shifter & 0xFF) >> 1)) {
      audit.recovered();
      minima.doubt();
      phase = Phase.ADDRESS;
      bits = ACKNOWLEDGE;
      deliver(timeNs, shifter & 0xFF);
    }
  }

  private void deliver(long timeNs, int value) {
    justAddressed = phase == Phase.ADDRESS;
    markPlace();
    if (phase == Phase.WRITE) {
      traffic.i2cWrite(timeNs, value);
    } else if (phase == Phase.READ) {
      traffic.i2cRead(timeNs, address, value);
    } else {
      address = value >> 1;
      phase = (value & 1) == 0 ? Phase.WRITE : Phase.READ;
      if (phase == Phase.WRITE) {
        traffic.i2cStart(timeNs, address);
      }
    }
    settleTiming();
  }

  private void settleTiming() {
    if (I2c.isDisplay(address)) {
      minima.confirm();
    } else {
      minima.discard();
    }
  }
}
