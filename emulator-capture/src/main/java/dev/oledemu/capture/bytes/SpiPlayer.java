package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;
import java.util.Set;

/** Plays one of a file's SPI buses. */
final class SpiPlayer extends BusPlayer implements SpiSink {
  private final Traffic traffic;
  private final Bus bus;

  SpiPlayer(Input input, Traffic traffic, String name, Set<String> known, Bus bus) {
    super(input, new Timeline(input, bus, traffic), name, known);
    this.traffic = traffic;
    this.bus = bus;
  }

  /** The chip samples the D/C# pin on the eighth clock, which is MISO's lowest bit. */
  @Override
  public void word(int mosi, int miso) throws BadInputException {
    if (isOnBus()) {
      boolean data = bus == Bus.SPI3 ? mosi > 0xFF : miso % 2 == 1;
      traffic.write(timeline.word(), data, mosi & 0xFF);
    }
  }
}
