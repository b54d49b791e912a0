package dev.oledemu.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The mistakes that the checks look for. */
public enum Rule {
  /** The picture is never shown, or the display was left off. */
  DISPLAY_OFF,
  /** A pump-fed panel is on with no supply. */
  CHARGE_PUMP_OFF,
  /** A panel with no IREF resistor is on without the internal reference. */
  NO_IREF,
  /** The pin layout, multiplex ratio or offset does not suit the glass. */
  COM_MISMATCH,
  /** The picture is flipped along one axis only. */
  MIRRORED_PICTURE,
  /** The segment remap changed after the picture was written. */
  REMAP_WITHOUT_REDRAW,
  /** The glass shows RAM that was never written. */
  UNINITIALISED_RAM,
  /** Part of the picture is in RAM that the glass does not show. */
  DRAWN_OFF_GLASS,
  /** Data for one page ran past its last column. */
  COLUMN_OVERRUN,
  /** RAM or the scroll set-up was touched while scrolling. */
  WRITE_DURING_SCROLL,
  /** Single scroll steps came less than two frames apart. */
  CONTENT_SCROLL_TOO_FAST,
  /** An I2C control byte has low bits set. */
  BAD_CONTROL_BYTE,
  /** The traffic goes to an I2C address that the chip does not answer. */
  WRONG_ADDRESS,
  /** Data arrived while a command waited for its parameters. */
  PARAMETER_AS_DATA,
  /** A command never got all its parameters. */
  INCOMPLETE_COMMAND,
  /** An opcode is not in this chip's table. */
  UNKNOWN_COMMAND,
  /** A parameter is outside what the datasheet lists. */
  INVALID_PARAMETER,
  /** Traffic was ignored because of the command lock. */
  COMMAND_LOCKED,
  /** A read gave another value than the input says. */
  READ_MISMATCH,
  /** A read was made that the bus cannot do. */
  READ_UNSUPPORTED,
  /** Traffic came while the drawing engine was busy. */
  GAC_BUSY,
  /** The bus is faster than the datasheet allows. */
  BUS_TIMING,
  /** A pulse on RES# is shorter than the datasheet allows. */
  SHORT_RESET,
  /** A frame showed parts of two pictures. */
  TEARING;

  /** Finds a rule by its {@link #id}, in any letter case. */
  public static Optional<Rule> withId(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The stable name in reports, such as {@code display-off}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
