package dev.oledemu.diagnosis.rules.bus;

import dev.oledemu.diagnosis.check.Mistake;
import dev.oledemu.diagnosis.mend.Changes;
import dev.oledemu.diagnosis.observe.FirstBytes;
import dev.oledemu.diagnosis.observe.PanelState;
import dev.oledemu.diagnosis.observe.TrafficSoFar;
import dev.oledemu.model.Bus;
import dev.oledemu.model.BusFault;

/** SPI sends the least significant bit first, or a parallel bus is wired in reverse. */
public record BitOrder(PanelState panel, TrafficSoFar traffic) implements GarbledWords {
  @Override
  public boolean isPossible() {
    return traffic.bus() != Bus.I2C && traffic.bus().wordBits() == Byte.SIZE;
  }

  @Override
  public FirstBytes meant() {
    return traffic.firstCommands().reversed();
  }

  @Override
  public Mistake mistake() {
    String cause =
        "The bit order is reversed, LSB first: the chip gets %s where %s is meant."
            .formatted(traffic.firstCommands(), meant());
    String advice =
        traffic.bus().isParallel()
            ? "The eight data lines are wired, or probed, in reverse."
            : "Set the SPI bit order to MSB first.";
    return Mistake.error(traffic.firstWord(), cause, SpiMode.GARBLED)
        .fix(advice, Changes.rewire(BusFault.LSB_FIRST, traffic));
  }
}
