package dev.oledemu.hardware.wire;

import static dev.oledemu.hardware.wire.Minima.NEVER;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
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

  /** Fewer clocks than this before the first word are pins waking up. Later, one is. */
  private static final int FEWEST_LOSSY_CLOCKS = 3;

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

  /** The time between the last two rising edges within a word, and the last edge of all. */
  private long cycleNs;

  private long clockNs = NEVER;
  private BusFault missing = BusFault.CS_HIGH;
  private int bitsAtDeselect;
  private long cutPlace;
  private boolean dcMovedInWord;
  private boolean sawWord;
  private int slips;
  private boolean slippedInPause;

  SpiDecoder(Bus bus, Probes probes, Traffic traffic, Leftovers leftovers) {
    super(probes, traffic, leftovers);
    wordClocks = bus.clocksPerWord();
    hasDcPin = bus == Bus.SPI4;
    leadingClocks = probes.leadingClocks();
  }

  @Override
  int pendingBits() {
    return (levels() & CS) == 0 ? bits : 0;
  }

  @Override
  public long skippedClocks() {
    return skippedClocks;
  }

  @Override
  void decode(long timeNs, long before, long after) {
    long moved = before ^ after;
    if ((before & after & CS) != 0) {
      if ((moved & after & SCLK) != 0) {
        riseDeselected(timeNs, (after & SDIN) != 0, (before & DC) != 0);
      }
      return;
    }
    if ((before & CS) != 0) {
      settleCut();
      bits = 0;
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
      dcMovedInWord = bits > 0;
    }
    if ((after & CS) != 0) {
      deselect(timeNs);
    }
  }

  @Override
  void abandon(long timeNs) {
    settleCut();
    bits = 0;
    forgetEdges();
  }

  /** With no CS# to count the clocks by, only D/C# shows that they have slipped. */
  @Override
  void settleAccounts() {
    for (; slips > 0; slips--) {
      leftovers.found(Leftovers.Kind.SLIPPED, 0, cutPlace, slippedInPause);
    }
  }

  private void forgetEdges() {
    minima.discard();
    riseNs = NEVER;
    fallNs = NEVER;
    wordNs = NEVER;
    dcMovedInWord = false;
  }

  /** The bits of an unfinished word are kept, as the clock may run on and finish it. */
  private void deselect(long timeNs) {
    if (bits == 0 && wordNs != NEVER) {
      minima.selectHold.see(timeNs - wordNs);
      minima.confirm();
    }
    if (bits > 0 && bits < (sawWord ? 2 : FEWEST_LOSSY_CLOCKS) && wordNs == NEVER) {
      leftovers.found(Leftovers.Kind.STRAY, bits, place(), false);
      bits = 0;
    }
    bitsAtDeselect = bits;
    cutPlace = place();
    slips = 0;
    slippedInPause = false;
    missing = bits > 0 ? BusFault.CS_EARLY : BusFault.CS_HIGH;
    forgetEdges();
  }

  private void settleCut() {
    if (bitsAtDeselect > 0) {
      leftovers.found(Leftovers.Kind.CUT, bitsAtDeselect, cutPlace, true);
      bitsAtDeselect = 0;
    }
  }

  private boolean followsPause(long timeNs) {
    return timeNs - clockNs > cycleNs + cycleNs / 2 + resolutionNs;
  }

  private void riseDeselected(long timeNs, boolean bit, boolean dcHigh) {
    if (missing == BusFault.CS_EARLY && followsPause(timeNs)) {
      settleCut();
      bits = 0;
      missing = BusFault.CS_HIGH;
    }
    if (shift(timeNs, bit)) {
      bitsAtDeselect = 0;
      traffic.missed(timeNs, missing, isData(dcHigh), shifter & 0xFF);
    }
  }

  /** Says whether the bit completes a word. */
  private boolean shift(long timeNs, boolean bit) {
    cycleNs = bits > 0 ? timeNs - clockNs : cycleNs;
    clockNs = timeNs;
    shifter = shifter << 1 | (bit ? 1 : 0);
    if (++bits < wordClocks) {
      return false;
    }
    bits = 0;
    markPlace();
    return true;
  }

  private boolean isData(boolean dcHigh) {
    return hasDcPin ? dcHigh : (shifter & 0x100) != 0;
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
    if (dcMovedInWord) {
      // A driver that moves D/C# too soon does so while the clock runs.
      slippedInPause |= followsPause(timeNs);
      cutPlace = slips++ == 0 ? place() : cutPlace;
    }
    dcMovedInWord = false;
    if (shift(timeNs, bit)) {
      wordNs = timeNs;
      sawWord = true;
      minima.addressSetup.see(timeNs - dcNs);
      traffic.write(timeNs, isData(dcHigh), shifter & 0xFF);
      minima.confirm();
    }
  }
}
