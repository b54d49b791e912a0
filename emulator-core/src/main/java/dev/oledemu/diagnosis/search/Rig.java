package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.model.Traffic;

/** A display that has just been powered on, for one replay. */
public interface Rig {
  Traffic traffic();

  /** Only if it was built with checks. */
  Checks checks();

  /** Lets the display run on to the moment that is to be looked at, and looks. */
  Picture picture();
}
