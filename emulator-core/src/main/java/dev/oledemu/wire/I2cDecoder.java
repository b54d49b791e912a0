package dev.oledemu.wire;

import static dev.oledemu.wire.Minima.NEVER;

import dev.oledemu.i2c.I2c;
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

  private Phase phase;
  private int address;
  private int bits;
  private boolean justAddressed;
  private boolean acknowledged;
  private int shifter;
  private long skippedClocks;
  private long riseNs = NEVER;
  private long fallNs = NEVER;
  private long dataNs = NEVER;
  private long startNs = NEVER;
  private long stopNs = NEVER;

  I2cDecoder(Probes probes, Traffic traffic) {
    super(probes, traffic);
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
    bits = 0;
    riseNs = NEVER;
  }

  private void start(long timeNs) {
    abandon(timeNs);
    minima.discard();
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
    abandon(timeNs);
    stopNs = addressed ? timeNs : NEVER;
  }

  private void rise(long timeNs, boolean dataHigh) {
    if (phase == Phase.UNKNOWN) {
      skippedClocks++;
      return;
    }
    if (phase == Phase.FREE) {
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
