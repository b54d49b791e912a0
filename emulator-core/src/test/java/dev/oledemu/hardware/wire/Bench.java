package dev.oledemu.hardware.wire;

import dev.oledemu.model.Bus;
import dev.oledemu.model.BusTiming;
import dev.oledemu.model.Pin;
import dev.oledemu.model.Traffic;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Wiggles the pins of a decoder, so that a test reads like a timing diagram. */
final class Bench implements Traffic {
  static final long RESOLUTION_NS = 10;
  static final long STEP_NS = 100;

  final WireDecoder decoder;
  final List<Long> times = new ArrayList<>();
  final Map<BusTiming, Long> minima = new EnumMap<>(BusTiming.class);
  private final List<String> events = new ArrayList<>();
  private LevelListener front;
  private long levels;
  private long nowNs;
  private long stepNs = STEP_NS;

  /** Starts with RES# and the given pins high. */
  Bench(Bus bus, Pin... high) {
    decoder = WireDecoder.of(bus, new WireDecoder.Probes(-1, RESOLUTION_NS, 0, false), this);
    front = decoder;
    levels = mask(high) | Pin.RES.mask();
    front.begin(levels);
  }

  GlitchFilter filter(long widthNs, boolean sparesTrains) {
    GlitchFilter filter = new GlitchFilter(Pin.SCL.mask(), widthNs, sparesTrains, decoder);
    filter.begin(levels);
    front = filter;
    return filter;
  }

  /** The next change comes after this time instead of a step. */
  Bench after(long ns) {
    stepNs = ns;
    return this;
  }

  Bench high(Pin... pins) {
    return to(levels | mask(pins));
  }

  Bench low(Pin... pins) {
    return to(levels & ~mask(pins));
  }

  Bench flip(Pin... pins) {
    return to(levels ^ mask(pins));
  }

  Bench dataLines(int word) {
    return to((levels & ~(0xFFFFL << Pin.D0.bit())) | (long) word << Pin.D0.bit());
  }

  Bench data(int bit) {
    return (bit & 1) == 0 ? low(Pin.SDA) : high(Pin.SDA);
  }

  /** Each bit is: clock low, data, clock high. */
  Bench bits(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      low(Pin.SCL).data(value >> bit).high(Pin.SCL);
    }
    return this;
  }

  String end() {
    front.end(nowNs + STEP_NS);
    return String.join(" ", events);
  }

  private Bench to(long next) {
    nowNs += stepNs;
    stepNs = STEP_NS;
    if (next != levels) {
      levels = next;
      front.change(nowNs, levels, nowNs);
    }
    return this;
  }

  private static long mask(Pin... pins) {
    long mask = 0;
    for (Pin pin : pins) {
      mask |= pin.mask();
    }
    return mask;
  }

  private void add(long timeNs, String format, Object... values) {
    times.add(timeNs);
    events.add(format.formatted(values));
  }

  @Override
  public void write(long timeNs, boolean data, int word) {
    add(timeNs, "%s:%02X", data ? "data" : "cmd", word);
  }

  @Override
  public void read(long timeNs, boolean data, int expected) {
    add(timeNs, "%s:%02X", data ? "read" : "status", expected);
  }

  @Override
  public void i2cStart(long timeNs, int address) {
    add(timeNs, "start:%02X", address);
  }

  @Override
  public void i2cWrite(long timeNs, int value) {
    add(timeNs, "%02X", value);
  }

  @Override
  public void i2cStop(long timeNs) {
    add(timeNs, "stop");
  }

  @Override
  public void i2cRead(long timeNs, int address, int expected) {
    add(timeNs, "read:%02X:%02X", address, expected);
  }

  @Override
  public void reset(long timeNs, long widthNs) {
    add(timeNs, "reset:%d", widthNs);
  }

  @Override
  public void idle(long timeNs) {
    times.add(timeNs);
  }

  @Override
  public void measured(BusTiming timing, long measuredNs, long resolutionNs) {
    minima.put(timing, measuredNs);
  }
}
