package dev.oledemu.model;

import dev.oledemu.text.Text;
import java.util.Arrays;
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
  TEARING,
  /** No byte reaches the display. */
  NOTHING_SENT,
  /** The display is on, but no pixel is ever set. */
  BLANK_PICTURE,
  /** The supply is set up after display on. */
  LATE_SUPPLY,
  /** The contrast is left at 0. */
  ZERO_CONTRAST,
  /** Entire Display ON hides the picture. */
  ALL_PIXELS_ON,
  /** An I2C control byte is parted from the bytes that it announces. */
  SPLIT_TRANSFER,
  /** Commands are sent as data. */
  COMMANDS_AS_DATA,
  /** A picture is sent as commands. */
  DATA_AS_COMMANDS,
  /** A command lacks a parameter, and takes the next command for it. */
  MISSING_PARAMETER,
  /** A byte among the commands belongs to none of them. */
  STRAY_BYTE,
  /** Commands that must be sent together are not. */
  INCOMPLETE_GROUP,
  /** An update starts wherever the pointer was left. */
  STALE_POINTER,
  /** A command moves the pointer away from where an update was aimed. */
  ADDRESSING_UNDONE,
  /** A picture is sent into a window or an addressing mode that is not its own. */
  WRONG_WINDOW,
  /** Width and height are exchanged. */
  SWAPPED_SIZE,
  /** An update has too few bytes for its window. */
  SHORT_UPDATE,
  /** An update has too many bytes for its window. */
  LONG_UPDATE,
  /** One page of a frame is sent unlike the others. */
  ODD_PAGE,
  /** I2C transfers are cut off at the size of a buffer. */
  TRUNCATED_TRANSFER,
  /** Pieces of data carry their own length. */
  LENGTH_BYTE,
  /** The picture's bytes are in another order than the chip takes. */
  DATA_LAYOUT,
  /** The data has another number of bytes a pixel than the colour format. */
  COLOUR_DEPTH,
  /** Drawing commands have 5-bit colours in the low bits. */
  UNSHIFTED_COLOUR,
  /** Red and blue are exchanged. */
  COLOUR_ORDER,
  /** The start line rolls a picture that was not drawn for it. */
  ROLLED_PICTURE,
  /** The glass shows a picture from before a reset. */
  OLD_PICTURE,
  /** The glass is cleared before each redraw. */
  CLEAR_FLICKER,
  /** The display is set up again and again. */
  REPEATED_SETUP,
  /** Scrolling starts before it is set up. */
  SCROLL_WITHOUT_SETUP,
  /** The vertical scroll area has more rows than are scanned. */
  SCROLL_AREA,
  /** A scroll set-up's dummy byte acts as a start column. */
  SCROLL_COLUMNS,
  /** The picture is not the expected one. */
  PICTURE_DIFFERS,
  /** Traffic is missing from the input. As an error, it stands in place of all other findings. */
  UNRELIABLE_CAPTURE,
  /** D/C# is high for commands and low for data. */
  DC_INVERTED,
  /** Bytes go out with the least significant bit first. */
  BIT_ORDER,
  /** Bytes go by while CS# is high. */
  CS_HIGH,
  /** Data changes on the clock edge at which the chip latches it. */
  SPI_MODE,
  /** There is a clock more than the bytes have bits. */
  EXTRA_CLOCK,
  /** The driver was written for another chip, or another module. */
  OTHER_CHIP,
  /** Only the first page is ever drawn. */
  ONE_PAGE,
  /** Pixels are sent one a byte, and wipe each other out. */
  WIPED_PIXELS,
  /** An update starts in the middle of another. */
  INTERLEAVED_UPDATES,
  /** Data is aimed at a column that RAM does not have. */
  COLUMN_PAST_END,
  /** RES# is wired, and is never pulsed. */
  NO_RESET,
  /** Parameters go with D/C# low, to a chip that wants it high. */
  PARAMETER_AS_COMMAND,
  /** Data is dropped, as no Write RAM command comes before it. */
  NO_WRITE_RAM,
  /** The grey pixels within each byte are in the wrong order. */
  NIBBLE_ORDER;

  /** Finds a rule by its {@link #id}, in any letter case. */
  public static Optional<Rule> withId(String id) {
    return Arrays.stream(values()).filter(rule -> rule.id().equalsIgnoreCase(id)).findFirst();
  }

  /** The stable name in reports, such as {@code display-off}. */
  public String id() {
    return Text.id(this);
  }
}
