package dev.oledemu.capture.format.source;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something that the code does, or that is to be said about it. */
sealed interface Event {
  int line();

  enum Kind {
    COMMAND,
    DATA,
    /** With a 7-bit address. */
    START,
    /** The first byte of a transfer, or any byte for another device. */
    FRAMING,
    /** A later byte of a transfer to the display. */
    PAYLOAD,
    STOP,
    /** In nanoseconds. */
    PAUSE,
    /** A level on RES#. */
    RESET,
    /** A level on D/C#. */
    DC
  }

  record Signal(Kind kind, long value, int line) implements Event {
    boolean isByte() {
      return kind == Kind.COMMAND || kind == Kind.DATA || kind == Kind.PAYLOAD;
    }
  }

  /**
   * A call that does not say what its bytes are. Its like may, taken together.
   *
   * @param pins the levels of the pins that are not known by name
   * @param columns the bytes of each argument
   * @param dc the level that the function's body gave D/C#
   */
  record Unsure(String name, String pins, List<List<Value>> columns, @Nullable Boolean dc, int line)
      implements Event {}

  record Lost(String why, int line) implements Event {}

  record Remark(String text, int line) implements Event {}

  /** A call of a function that is out of sight, and does not seem to be for the display. */
  record PassedOver(String name, int line) implements Event {}
}
