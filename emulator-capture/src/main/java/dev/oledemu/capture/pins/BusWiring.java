package dev.oledemu.capture.pins;

import dev.oledemu.capture.wave.Signals;
import dev.oledemu.model.Bus;
import dev.oledemu.model.Pin;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;

/**
 * A bus and where its pins are.
 *
 * @param bus the bus
 * @param channels the index of the channel of each pin that was captured
 */
public record BusWiring(Bus bus, Map<Pin, Integer> channels) {
  /** The lines of a scan that the pins take up. */
  static final int PIN_LINES = Pin.D17.bit() + 1;

  static BusWiring serial(Bus bus, int clock, int data) {
    return new BusWiring(bus, Map.of()).with(Pin.SCL, clock).with(Pin.SDA, data);
  }

  /** This wiring and one more pin, unless its channel is {@link Signals#NO_CHANNEL}. */
  BusWiring with(Pin pin, int channel) {
    Map<Pin, Integer> more = new EnumMap<>(Pin.class);
    more.putAll(channels);
    if (channel != Signals.NO_CHANNEL) {
      more.put(pin, channel);
    }
    return new BusWiring(bus, more);
  }

  /** This wiring with one pin fewer. */
  BusWiring without(Pin pin) {
    Map<Pin, Integer> fewer = new EnumMap<>(Pin.class);
    fewer.putAll(channels);
    fewer.remove(pin);
    return new BusWiring(bus, fewer);
  }

  /** The channels of some pins, given by their masks, as a set of bits. */
  long channelsOf(long pins) {
    long set = 0;
    for (Map.Entry<Pin, Integer> entry : channels.entrySet()) {
      set |= (pins & entry.getKey().mask()) != 0 ? 1L << entry.getValue() : 0;
    }
    return set;
  }

  /** The masks of the pins that carry the bits of a command. */
  long dataPins() {
    return bus.isParallel() ? 0xFFL << Pin.D0.bit() : Pin.SDA.mask();
  }

  /** The channel of the clock or the write strobe as a set of bits, which may be empty. */
  long clock() {
    return channelsOf(Pin.clockOf(bus).mask());
  }

  /** What to scan so that each pin comes at its own bit. */
  public int[] lines() {
    int[] lines = new int[PIN_LINES];
    Arrays.fill(lines, Signals.NO_CHANNEL);
    for (Map.Entry<Pin, Integer> entry : channels.entrySet()) {
      lines[entry.getKey().bit()] = entry.getValue();
    }
    return lines;
  }

  /** The masks of the pins that were captured. */
  public long connected() {
    long mask = 0;
    for (Pin pin : channels.keySet()) {
      mask |= pin.mask();
    }
    return mask;
  }

  /** The channels in use, as a set of bits. */
  long taken() {
    return channelsOf(-1);
  }
}
