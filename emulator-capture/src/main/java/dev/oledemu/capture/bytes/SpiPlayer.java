package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Traffic;

/** Plays one of a file's SPI buses. */
final class SpiPlayer implements SpiSink {
  private final Traffic traffic;
  private final Timeline timeline;
  private final String name;
  private final Bus bus;
  private boolean onBus;

  SpiPlayer(Input input, Traffic traffic, String name, Bus bus) {
    this.traffic = traffic;
    this.timeline = new Timeline(input, bus, traffic);
    this.name = name;
    this.bus = bus;
  }

  @Override
  public void from(long line, String bus) {
    onBus = name.equals(bus);
    timeline.place(line);
  }

  @Override
  public void span(long startNs, long durationNs) throws BadInputException {
    if (onBus) {
      timeline.span(startNs, durationNs);
    }
  }

  /** The chip samples the D/C# pin on the eighth clock, which is MISO's lowest bit. */
  @Override
  public void word(int mosi, int miso) throws BadInputException {
    if (onBus) {
      boolean data = bus == Bus.SPI3 ? mosi > 0xFF : miso % 2 == 1;
      traffic.write(timeline.word(), data, mosi & 0xFF);
    }
  }
}
