package dev.oledemu.diagnosis.edit;

import dev.oledemu.model.BusFault;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Operation;
import dev.oledemu.model.Traffic;

/** Mends a {@link BusFault}, which changes every word that has it. */
final class BusEditor extends Editor {
  private final BusFault fault;

  BusEditor(Operation.Rewire rewire, Link link, Traffic out) {
    super(link, out);
    fault = rewire.fault();
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    switch (fault) {
      case DC_INVERTED -> out.write(at(timeNs), !data, word);
      case LSB_FIRST -> out.write(at(timeNs), data, Integer.reverse(word << 24) & 0xFF);
      case CS_HIGH, CS_EARLY -> out.write(at(timeNs), data, word);
      // The chip's reading gives way to the missed words, which are the driver's.
      case SPI_MODE, EXTRA_CLOCK -> at(timeNs);
    }
  }

  @Override
  public void missed(long timeNs, BusFault cause, boolean data, int word) {
    if (cause == fault) {
      out.write(at(timeNs), data, word);
    } else {
      super.missed(timeNs, cause, data, word);
    }
  }

  /** Data that moves on the other edge has other setup and hold times. */
  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    boolean moves = timing == BusTiming.DATA_SETUP || timing == BusTiming.DATA_HOLD;
    if (fault != BusFault.SPI_MODE || !moves) {
      super.measured(timing, measuredNs, resolutionNs);
    }
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    out.i2cStart(at(timeNs), address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    out.i2cWrite(at(timeNs), value);
  }

  @Override
  public void i2cStop(long timeNs) {
    out.i2cStop(at(timeNs));
  }

  @Override
  void flush() {}
}
