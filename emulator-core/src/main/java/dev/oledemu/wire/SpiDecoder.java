package dev.oledemu.wire;

import static dev.oledemu.wire.Minima.NEVER;

import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;

/**
 * 3-wire and 4-wire SPI. The chip shifts on rising edges, so modes 0 and 3 are alike to it.
 *
 * <p>Changes within one sample are taken in the order in which a driver makes them: CS# falls, data
 * moves, the clock rises, D/C# moves, CS# rises.
 */
final class SpiDecoder extends WireDecoder {
  private static final long SCLK = Pin.SCL.mask();
  private static final long SDIN = Pin.SDA.mask();
  private static final long DC = Pin.DC.mask();
  private static final long CS = Pin.CS.mask();

  private final int wordClocks;
  private final boolean hasDcPin;
  private final int leadingClocks;
  private int skippedClocks;
  private int bits;
  private int shifter;
  private long riseNs = NEVER;
  private long fallNs = NEVER;
  private long dataNs = NEVER;
  private long dcNs = NEVER;
  private long selectNs = NEVER;
  private long wordNs = NEVER;

  SpiDecoder(Bus bus, Probes probes, Traffic traffic) {
    super(probes, traffic);
    wordClocks = bus.clocksPerWord();
    hasDcPin = bus == Bus.SPI4;
    leadingClocks = probes.leadingClocks();
  }

  @Override
  int pendingBits() {
    return bits;
  }

  @Override
  public long skippedClocks() {
    return skippedClocks;
  }

  @Override
  void decode(long timeNs, long before, long after) {
    if ((before & after & CS) != 0) {
      return;
    }
    long moved = before ^ after;
    if ((before & CS) != 0) {
      selectNs = timeNs;
    }
    if ((moved & SDIN) != 0) {
      minima.dataHold.see(timeNs - riseNs);
      dataNs = timeNs;
    }
    if ((moved & after & SCLK) != 0) {
      rise(timeNs, (after & SDIN) != 0, (before & DC) != 0);
    } else if ((moved & SCLK) != 0) {
      minima.clockHigh.see(timeNs - riseNs);
      fallNs = timeNs;
    }
    if ((moved & DC) != 0 && hasDcPin) {
      minima.addressHold.see(timeNs - wordNs);
      dcNs = timeNs;
    }
    if ((after & CS) != 0) {
      deselect(timeNs);
    }
  }

  @Override
  void abandon(long timeNs) {
    minima.discard();
    bits = 0;
    riseNs = NEVER;
    fallNs = NEVER;
    wordNs = NEVER;
  }

  private void deselect(long timeNs) {
    if (bits == 0 && wordNs != NEVER) {
      minima.selectHold.see(timeNs - wordNs);
      minima.confirm();
    }
    abandon(timeNs);
  }

  private void rise(long timeNs, boolean bit, boolean dcHigh) {
    if (skippedClocks < leadingClocks) {
      skippedClocks++;
      return;
    }
    minima.cycle.see(timeNs - riseNs);
    minima.clockLow.see(timeNs - fallNs);
    minima.dataSetup.see(timeNs - dataNs);
    minima.selectSetup.see(timeNs - selectNs);
    riseNs = timeNs;
    shifter = shifter << 1 | (bit ? 1 : 0);
    if (++bits == wordClocks) {
      bits = 0;
      wordNs = timeNs;
      minima.addressSetup.see(timeNs - dcNs);
      markPlace();
      traffic.write(timeNs, hasDcPin ? dcHigh : (shifter & 0x100) != 0, shifter & 0xFF);
      minima.confirm();
    }
  }
}
