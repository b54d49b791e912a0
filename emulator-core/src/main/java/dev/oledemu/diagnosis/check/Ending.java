package dev.oledemu.diagnosis.check;

/** What is known of the traffic after the point at which a verdict is asked for. */
public enum Ending {
  /** A program is driving the display, and may send more. */
  SO_FAR,
  /** There is none. */
  WHOLE,
  /** It was not captured. */
  CUT_OFF
}
