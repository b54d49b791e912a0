package dev.oledemu.bench;

import dev.oledemu.Display;
import dev.oledemu.hardware.wire.WireDecoder;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.util.ArrayList;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** 1024 data bytes through each bus: as words, and as pin edges through its decoder. */
@State(Scope.Thread)
public class BusBenchmark {
  private static final long EDGE_NS = 1500;

  @Param({"I2C", "SPI4", "SPI3", "PARALLEL_6800", "PARALLEL_8080"})
  public Bus bus;

  private final Pictures pictures = new Pictures(4, 1024);
  private final List<Long> levels = new ArrayList<>();
  private long[] edges;
  private Display display;
  private WireDecoder decoder;

  @Setup
  public void putAPictureOnWires() {
    display = Pictures.running("ssd1306-128x64", bus);
    long idle = bus == Bus.I2C ? Pin.SCL.mask() | Pin.SDA.mask() : 0;
    if (bus == Bus.I2C) {
      levels.add(Pin.SCL.mask());
      word(0x3C << 1);
      word(0x40);
    }
    for (byte value : pictures.next()) {
      word(value & 0xFF);
    }
    if (bus == Bus.I2C) {
      levels.addAll(List.of(0L, Pin.SCL.mask(), idle));
    }
    long steady = Pin.RES.mask() | Pin.RD.mask() | Pin.DC.mask();
    edges = levels.stream().mapToLong(level -> level | steady).toArray();
    decoder = WireDecoder.of(bus, new WireDecoder.Probes(-1, 0, 0, false), display.traffic());
    decoder.begin(edges[edges.length - 1]);
  }

  private void word(int value) {
    long data = (long) value << Pin.D0.bit();
    switch (bus) {
      case I2C -> serial(value << 1, 9);
      case SPI4 -> serial(value, 8);
      case SPI3 -> serial(0x100 | value, 9);
      case PARALLEL_6800 -> levels.addAll(List.of(data | Pin.E.mask(), data));
      default -> levels.addAll(List.of(data, data | Pin.WR.mask()));
    }
  }

  private void serial(int value, int bits) {
    for (int bit = bits - 1; bit >= 0; bit--) {
      long data = (value >> bit & 1) * Pin.SDA.mask();
      levels.addAll(List.of(data, data | Pin.SCL.mask()));
    }
  }

  @Benchmark
  public long words() {
    display.data(pictures.next());
    return display.timeNs();
  }

  @Benchmark
  public long edges() {
    long timeNs = display.timeNs();
    for (long edge : edges) {
      timeNs += EDGE_NS;
      decoder.change(timeNs, edge, 0);
    }
    return display.timeNs();
  }
}
