package dev.oledemu.check;

import dev.oledemu.bus.BusObserver;
import dev.oledemu.chip.ChipObserver;

/** Watches for a few related mistakes. */
interface Check extends ChipObserver, BusObserver {
  /** Judges the traffic so far as if it ended here. It may be asked many times. */
  default void conclude(Findings verdict) {}
}
