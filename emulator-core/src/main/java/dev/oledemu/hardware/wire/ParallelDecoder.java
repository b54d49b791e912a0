package dev.oledemu.hardware.wire;

import static dev.oledemu.hardware.wire.Minima.NEVER;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;

/**
 * The 6800 and 8080 buses. A 6800 cycle ends when E falls. An 8080 cycle ends when its strobe rises
 * (form 1) or when CS# does (form 2).
 *
 * <p>Hold times are far shorter than setup times, so a cycle latches the levels from just before
 * the sample that ends it.
 */
final class ParallelDecoder extends WireDecoder {
  private static final long E = Pin.E.mask();
  private static final long RW = Pin.RW.mask();
  private static final long WR = Pin.WR.mask();
  private static final long RD = Pin.RD.mask();
  private static final long DC = Pin.DC.mask();
  private static final long CS = Pin.CS.mask();
  private static final int DATA_SHIFT = Pin.D0.bit();

  private final boolean is6800;
  private final long dataLines;
  private long openNs = NEVER;
  private long latchNs = NEVER;
  private long writeNs = NEVER;
  private long dataNs = NEVER;
  private long dcNs = NEVER;
  private long selectNs = NEVER;
  private long deselectNs = NEVER;

  ParallelDecoder(Bus bus, Probes probes, Traffic traffic) {
    super(probes, traffic, Leftovers.IGNORED);
    is6800 = Pin.clockOf(bus) == Pin.E;
    dataLines = ((1L << bus.wordBits()) - 1) << DATA_SHIFT;
  }

  @Override
  int pendingBits() {
    return 0;
  }

  @Override
  public long skippedClocks() {
    return 0;
  }

  @Override
  public boolean isReading() {
    return isOpen(levels()) && isRead(levels());
  }

  @Override
  void decode(long timeNs, long before, long after) {
    long moved = before ^ after;
    boolean latches = isOpen(before) && closes(before, after);
    if (latches) {
      latch(timeNs, before);
    } else if ((before & after & CS) != 0
        && isOpen(before & ~CS)
        && closes(before, after & ~CS)
        && !isRead(before)) {
      markPlace();
      traffic.missed(timeNs, BusFault.CS_HIGH, (before & DC) != 0, wordOf(before));
    }
    if (isOpen(after) && (latches || !isOpen(before))) {
      (is6800 ? minima.clockLow : minima.clockHigh).see(timeNs - latchNs);
      if (isRead(after)) {
        minima.readPause.see(timeNs - latchNs);
      }
      openNs = timeNs;
    }
    if ((moved & dataLines) != 0) {
      minima.dataHold.see(timeNs - writeNs);
      dataNs = timeNs;
    }
    if ((moved & DC) != 0) {
      minima.addressHold.see(timeNs - latchNs);
      dcNs = timeNs;
    }
    if ((moved & CS) != 0) {
      selectMoved(timeNs, (after & CS) == 0, latches);
    }
  }

  /** CS# has a hold time after a write, and none after a read. */
  private void selectMoved(long timeNs, boolean selected, boolean latches) {
    if (selected) {
      minima.selectHigh.see(timeNs - deselectNs);
      selectNs = timeNs;
      return;
    }
    if (!latches && writeNs == latchNs) {
      minima.selectHold.see(timeNs - latchNs);
    }
    deselectNs = latchNs == NEVER ? NEVER : timeNs;
  }

  private int wordOf(long levels) {
    return (int) ((levels & dataLines) >> DATA_SHIFT) & ((levels & DC) != 0 ? -1 : 0xFF);
  }

  @Override
  void abandon(long timeNs) {
    openNs = NEVER;
    latchNs = NEVER;
    writeNs = NEVER;
  }

  private boolean isOpen(long levels) {
    return (levels & CS) == 0 && (is6800 ? (levels & E) != 0 : (~levels & (WR | RD)) != 0);
  }

  private boolean closes(long before, long after) {
    return is6800 ? (after & E) == 0 : (after & (CS | (isRead(before) ? RD : WR))) != 0;
  }

  private boolean isRead(long levels) {
    return (levels & (is6800 ? RW : WR)) != 0;
  }

  private void latch(long timeNs, long levels) {
    boolean data = (levels & DC) != 0;
    int word = wordOf(levels);
    minima.cycle.see(timeNs - latchNs);
    (isRead(levels) ? minima.readPulse : is6800 ? minima.clockHigh : minima.clockLow)
        .see(timeNs - openNs);
    minima.addressSetup.see(timeNs - dcNs);
    minima.selectSetup.see(timeNs - selectNs);
    latchNs = timeNs;
    markPlace();
    if (isRead(levels)) {
      traffic.read(timeNs, data, word);
    } else {
      minima.dataSetup.see(timeNs - dataNs);
      writeNs = timeNs;
      traffic.write(timeNs, data, word);
    }
    minima.confirm();
  }
}
