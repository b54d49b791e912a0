package dev.oledemu.capture.pins;

import dev.oledemu.model.Bus;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts events, spelled as in {@link Heard}, on wires the way that firmware does. */
final class Driver {
  interface Manner {}

  /** How drivers and probes differ. */
  enum Habit implements Manner {
    MODE_3,
    SELECT_EACH_WORD,
    NO_SELECT,
    PAUSE_AFTER_WORD,
    GLITCHES
  }

  /** What drivers get wrong. */
  enum Fault implements Manner {
    MODE_1,
    MODE_2,
    DC_INVERTED,
    LSB_FIRST,
    CLOCK_BEFORE_WORD,
    CLOCK_AFTER_WORD,
    EARLY_DESELECT
  }

  private static final int QUIET = 300;

  private final Bus bus;
  private final Set<Manner> habits;
  private final int half;
  private final Map<String, BitSet> lines = new LinkedHashMap<>();
  private final Map<String, Integer> highSince = new LinkedHashMap<>();
  private int now;
  private int clocks;
  private char lastKind;
  private boolean endsTransfer;

  private Driver(Bus bus, Set<Manner> habits) {
    this.bus = bus;
    this.habits = habits;
    half = habits.contains(Habit.GLITCHES) ? 7 : 2;
  }

  /** An event "other" is a byte for another device on the same SPI bus. */
  static Wires drive(Bus bus, List<String> events, Manner... habits) {
    Driver driver = new Driver(bus, Set.of(habits));
    driver.powerUp();
    for (int i = 0; i < events.size(); i++) {
      driver.endsTransfer =
          i + 1 == events.size() || events.get(i + 1).charAt(0) != events.get(i).charAt(0);
      driver.send(events.get(i));
    }
    driver.deselect();
    driver.now += QUIET;
    List.copyOf(driver.lines.keySet()).forEach(name -> driver.set(name, false));
    Wires wires =
        new Wires(
            new ArrayList<>(driver.lines.keySet()),
            new ArrayList<>(driver.lines.values()),
            driver.now);
    return driver.habits.contains(Habit.NO_SELECT) ? wires.without("CS") : wires;
  }

  private void powerUp() {
    if (bus == Bus.I2C) {
      set("SCL", true).set("SDA", true);
    } else if (bus.isParallel()) {
      for (int bit = 0; bit < bus.wordBits(); bit++) {
        set("D" + bit, false);
      }
      set(is6800() ? "E" : "WR", !is6800()).set(is6800() ? "RW" : "RD", !is6800());
    } else {
      set("CLK", idlesHigh()).set("MOSI", false);
    }
    if (bus != Bus.I2C && bus != Bus.SPI3) {
      set("DC", false);
    }
    set("RES", true).deselect().pause(QUIET);
  }

  private void send(String event) {
    char kind = event.charAt(0);
    int value = "SWCD".indexOf(kind) >= 0 ? Integer.parseInt(event.substring(1), 16) : 0;
    switch (kind) {
      case 'r' -> deselect().set("RES", false).pause(QUIET).set("RES", true).pause(QUIET);
      case 'o' -> deselect().spiBits(clocks * 37 / 8, 8);
      case 'S' -> pause(4 * half).set("SDA", false).pause(half).i2cByte(value << 1);
      case 'W' -> i2cByte(value);
      case 'P' -> clock("SCL", "SDA", false).set("SDA", true).pause(half);
      default -> word(kind, value);
    }
    lastKind = kind;
  }

  private void word(char kind, int value) {
    if (kind != lastKind || habits.contains(Habit.SELECT_EACH_WORD)) {
      deselect();
      if (bus != Bus.SPI3) {
        set("DC", kind == 'D' ^ habits.contains(Fault.DC_INVERTED)).pause(half);
      }
      set("CS", false).pause(half);
    }
    if (bus.isParallel()) {
      String strobe = is6800() ? "E" : "WR";
      set(strobe, is6800());
      for (int bit = 0; bit < bus.wordBits(); bit++) {
        set("D" + bit, (value >> bit & 1) != 0);
      }
      pulse(strobe, is6800()).pulse(strobe, !is6800());
    } else {
      spiWord(kind == 'D' ? value | 0x100 : value);
    }
    pause(habits.contains(Habit.PAUSE_AFTER_WORD) ? 5 * half : 0);
  }

  private void spiWord(int value) {
    if (habits.contains(Fault.CLOCK_BEFORE_WORD) || habits.contains(Fault.CLOCK_AFTER_WORD)) {
      spiBits((value & 0xFF) << (habits.contains(Fault.CLOCK_AFTER_WORD) ? 1 : 0), 9);
    } else if (habits.contains(Fault.EARLY_DESELECT) && endsTransfer) {
      spiBits(value >> 3, 5);
      set("CS", true).spiBits(value, 3);
    } else {
      spiBits(
          habits.contains(Fault.LSB_FIRST) ? Integer.reverse(value << 24) : value,
          bus.clocksPerWord());
    }
  }

  private boolean idlesHigh() {
    return habits.contains(Habit.MODE_3) || habits.contains(Fault.MODE_2);
  }

  private void spiBits(int value, int count) {
    for (int bit = count - 1; bit >= 0; bit--) {
      boolean level = (value >> bit & 1) != 0;
      if (habits.contains(Fault.MODE_1)) {
        set("CLK", true).pause(1).set("MOSI", level).pause(half - 1).pulse("CLK", false);
      } else if (habits.contains(Fault.MODE_2)) {
        set("MOSI", level).pulse("CLK", true).pulse("CLK", false);
      } else {
        clock("CLK", "MOSI", level);
      }
    }
    set("CLK", idlesHigh());
  }

  private void i2cByte(int value) {
    for (int bit = 8; bit >= 0; bit--) {
      clock("SCL", "SDA", (value << 1 >> bit & 1) != 0);
    }
  }

  private Driver clock(String clock, String data, boolean level) {
    return set(data, level).pulse(clock, false).pulse(clock, true);
  }

  private Driver pulse(String line, boolean level) {
    set(line, level);
    if (habits.contains(Habit.GLITCHES) && ++clocks % 101 == 0) {
      return pause(3).set(line, !level).pause(1).set(line, level).pause(half - 4);
    }
    clocks += habits.contains(Habit.GLITCHES) ? 0 : 1;
    return pause(half);
  }

  private Driver deselect() {
    return bus == Bus.I2C ? this : pause(now == 0 ? 0 : half).set("CS", true).pause(half);
  }

  private boolean is6800() {
    return bus.id().startsWith("6800");
  }

  private Driver pause(int samples) {
    now += samples;
    return this;
  }

  private Driver set(String name, boolean high) {
    BitSet line = lines.computeIfAbsent(name, unused -> new BitSet());
    if (high) {
      highSince.putIfAbsent(name, now);
    } else if (highSince.containsKey(name)) {
      line.set(highSince.remove(name), now);
    }
    return this;
  }
}
