package dev.oledemu.hardware.spec;

import dev.oledemu.model.BusTiming;
import java.util.EnumMap;
import java.util.Map;

/** The minimum times of one bus, in nanoseconds, as a datasheet's table lists them. */
final class Timing {
  private final Map<BusTiming, Integer> minimumNs = new EnumMap<>(BusTiming.class);

  private Timing() {}

  static Timing cycle(int ns) {
    return new Timing().min(BusTiming.CYCLE, ns);
  }

  /** The fast-mode limits, which all of Solomon Systech's datasheets give. */
  static Timing ofI2c() {
    return cycle(2500)
        .min(BusTiming.DATA_SETUP, 100)
        .min(BusTiming.DATA_HOLD, 300)
        .min(BusTiming.START_HOLD, 600)
        .min(BusTiming.START_SETUP, 600)
        .min(BusTiming.STOP_SETUP, 600)
        .min(BusTiming.IDLE, 1300);
  }

  /** What most chips' 6800 tables have, with their own cycle time. */
  static Timing of6800(int cycleNs) {
    return strobes(cycleNs).min(BusTiming.SELECT_HIGH, 60);
  }

  /** What most chips' 8080 tables have, with their own cycle time. */
  static Timing of8080(int cycleNs) {
    return strobes(cycleNs).min(BusTiming.ADDRESS_SETUP, 10).min(BusTiming.SELECT_HOLD, 20);
  }

  private static Timing strobes(int cycleNs) {
    return cycle(cycleNs).min(BusTiming.CLOCK_LOW, 60).min(BusTiming.CLOCK_HIGH, 60);
  }

  Timing min(BusTiming interval, int ns) {
    minimumNs.put(interval, ns);
    return this;
  }

  /** 0 where the table gives none. */
  int minimumNs(BusTiming interval) {
    return minimumNs.getOrDefault(interval, 0);
  }
}
