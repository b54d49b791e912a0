package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Register.CHARGE_PUMP;
import static dev.oledemu.hardware.spec.Register.COMMAND_LOCK;
import static dev.oledemu.hardware.spec.Register.COM_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.COM_REVERSE;
import static dev.oledemu.hardware.spec.Register.DISPLAY_ON;
import static dev.oledemu.hardware.spec.Register.INTERNAL_IREF;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.OSCILLATOR;
import static dev.oledemu.hardware.spec.Register.PHASE_1;
import static dev.oledemu.hardware.spec.Register.SEGMENT_REMAP;
import static dev.oledemu.hardware.spec.Register.SEG_ALTERNATE;
import static dev.oledemu.hardware.spec.Register.SET_UP_UNLOCKED;
import static dev.oledemu.hardware.spec.Register.VCC_SELECT;
import static dev.oledemu.hardware.spec.Register.VCOMH;

import java.util.List;

/** What a driver sends a command for. */
public enum Purpose {
  /** Moves the pointer, and leaves the window. */
  CURSOR,
  /** Sets one axis of the window, and moves the pointer to its start. */
  WINDOW,
  /** Suits the chip to the module, which is done once. */
  SET_UP,
  DRAWING,
  /** Anything that is also changed while a picture is shown, such as the contrast. */
  OTHER;

  private static final List<Register> OF_THE_MODULE =
      List.of(
          DISPLAY_ON,
          CHARGE_PUMP,
          MULTIPLEX,
          SEGMENT_REMAP,
          COM_REVERSE,
          COM_ALTERNATE,
          SEG_ALTERNATE,
          OSCILLATOR,
          PHASE_1,
          VCOMH,
          VCC_SELECT,
          INTERNAL_IREF,
          COMMAND_LOCK,
          SET_UP_UNLOCKED);

  public static Purpose of(Command command) {
    return switch (command.action()) {
      case MOVE_TO_COLUMN_START, MOVE_TO_PAGE_START -> WINDOW;
      case DRAW_LINE, DRAW_RECTANGLE, COPY_WINDOW, DIM_WINDOW, CLEAR_WINDOW -> DRAWING;
      default -> movesCursor(command) ? CURSOR : setsUp(command) ? SET_UP : OTHER;
    };
  }

  private static boolean movesCursor(Command command) {
    return switch (command.action()) {
      case MOVE_TO_COLUMN_LOW, MOVE_TO_COLUMN_HIGH, MOVE_TO_PAGE -> true;
      default -> false;
    };
  }

  public boolean isAddressing() {
    return this == CURSOR || this == WINDOW;
  }

  private static boolean setsUp(Command command) {
    for (Register register : OF_THE_MODULE) {
      if (command.sets(register)) {
        return true;
      }
    }
    return false;
  }
}
