package dev.oledemu.hardware.drive;

/** The COM pins that one scan line selects, in a byte: a pin's number, two pins, or none. */
public final class ComCode {
  /** How many codes there are. */
  public static final int COUNT = 256;

  public static final int NONE = COUNT - 1;

  /** In dual COM mode, a line selects two pins that are this far apart. */
  public static final int DUAL_DISTANCE = 64;

  private static final int DUAL = 0x80;

  private ComCode() {}

  /** The code for a pin, or the one below it, together with its twin. */
  public static int dual(int pin) {
    return DUAL | pin % DUAL_DISTANCE;
  }

  /** The lower of the pins, or -1. */
  public static int pin(int code) {
    return code == NONE ? -1 : code & ~DUAL;
  }

  /** The second pin, or {@link #NONE}. */
  public static int twin(int code) {
    return code < DUAL || code == NONE ? NONE : pin(code) + DUAL_DISTANCE;
  }
}
