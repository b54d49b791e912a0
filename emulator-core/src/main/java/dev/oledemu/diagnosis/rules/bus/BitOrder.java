package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Bench;
import dev.oledemu.diagnosis.check.Suspicion;
import dev.oledemu.diagnosis.intent.FirstBytes;
import dev.oledemu.diagnosis.intent.Site;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;
import dev.oledemu.model.Rule;
import dev.oledemu.model.Severity;

/** SPI sends the least significant bit first. */
public final class BitOrder extends OtherWay {
  public BitOrder(Bench bench) {
    super(bench);
  }

  @Override
  boolean applies() {
    return bench.bus.bus() != Bus.I2C && bench.bus.bus().wordBits() == Byte.SIZE;
  }

  @Override
  FirstBytes commands() {
    return bench.firstCommands.reversed();
  }

  @Override
  Suspicion suspicion(Site site) {
    boolean parallel = bench.bus.bus().isParallel();
    return new Suspicion(
            Rule.BIT_ORDER,
            Severity.ERROR,
            site,
            "The bit order is reversed, LSB first: the chip gets "
                + bench.firstCommands
                + " where "
                + commands()
                + " is meant.",
            "It runs other commands, so the panel is dark or garbled.")
        .fix(
            parallel
                ? "D0 to D7 are wired, or probed, in reverse."
                : "Set the SPI bit order to MSB first.",
            mending(BusFault.LSB_FIRST));
  }
}
