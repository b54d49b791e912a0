package dev.oledemu.spec;

import static dev.oledemu.spec.Action.MOVE_TO_COLUMN_START;
import static dev.oledemu.spec.Action.MOVE_TO_PAGE_START;
import static dev.oledemu.spec.Action.START_SCROLL;
import static dev.oledemu.spec.Action.STOP_SCROLL;
import static dev.oledemu.spec.Action.SWITCH_DISPLAY;
import static dev.oledemu.spec.Command.command;
import static dev.oledemu.spec.Register.COLUMN_END;
import static dev.oledemu.spec.Register.COLUMN_START;
import static dev.oledemu.spec.Register.COMMAND_LOCK;
import static dev.oledemu.spec.Register.DIM_MODE;
import static dev.oledemu.spec.Register.DISPLAY_ON;
import static dev.oledemu.spec.Register.DIVIDE;
import static dev.oledemu.spec.Register.MULTIPLEX;
import static dev.oledemu.spec.Register.OSCILLATOR;
import static dev.oledemu.spec.Register.PAGE_END;
import static dev.oledemu.spec.Register.PAGE_START;
import static dev.oledemu.spec.Register.PHASE_1;
import static dev.oledemu.spec.Register.PHASE_2;
import static dev.oledemu.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.spec.Register.SCROLL_ROWS;
import static dev.oledemu.spec.Register.START_LINE;
import static dev.oledemu.spec.Register.VCC_SELECT;

/** The table rows that colour and monochrome chips have in common. */
final class Shared {
  static final String BETWEEN_LEVELS = "Levels between the listed ones are on a line (assumed).";

  private static final String WINDOW_REMARK =
      "Sets the window and the pointer in every addressing mode (assumed).";

  private Shared() {}

  static Command.Builder columnWindow(int opcode, String name, String pattern) {
    return command(opcode, name)
        .takes(pattern, COLUMN_START)
        .takes(pattern, COLUMN_END)
        .valid(Limit.ordered(COLUMN_START, COLUMN_END))
        .then(MOVE_TO_COLUMN_START)
        .remark(WINDOW_REMARK);
  }

  static Command.Builder pageWindow(int opcode, String name, String pattern) {
    return command(opcode, name)
        .takes(pattern, PAGE_START)
        .takes(pattern, PAGE_END)
        .valid(Limit.ordered(PAGE_START, PAGE_END))
        .then(MOVE_TO_PAGE_START)
        .remark(WINDOW_REMARK);
  }

  static Command.Builder multiplexRatio(String pattern) {
    return command(0xA8, "Set Multiplex Ratio")
        .takes(pattern, MULTIPLEX)
        .valid(Limit.range(MULTIPLEX, 15, 63).onPaper())
        .remark("Values below 15 work, and 0 parks the scan on one row (drivers).");
  }

  static Command.Builder displayOff() {
    return command(0xAE, "Set Display OFF").sets(DISPLAY_ON, 0).then(SWITCH_DISPLAY);
  }

  static Command.Builder displayOn() {
    return command(0xAF, "Set Display ON")
        .sets(DISPLAY_ON, 1)
        .sets(DIM_MODE, 0)
        .then(SWITCH_DISPLAY)
        .remark("The outputs stay dark for 100 ms (datasheet); traffic is accepted (drivers).");
  }

  static Command.Builder displayOnDimmed() {
    return command(0xAC, "Set Display ON in Dim Mode")
        .sets(DISPLAY_ON, 1)
        .sets(DIM_MODE, 1)
        .then(SWITCH_DISPLAY);
  }

  static Command.Builder displayClock(int opcode) {
    return command(opcode, "Set Display Clock Divide Ratio/Oscillator Frequency")
        .takes("bbbbaaaa", DIVIDE, OSCILLATOR)
        .remark("The frequency at any setting but the reset one is assumed.");
  }

  static Command.Builder phases(int opcode, String name) {
    return command(opcode, name)
        .takes("bbbbaaaa", PHASE_1, PHASE_2)
        .valid(Limit.range(PHASE_1, 1, 15), Limit.range(PHASE_2, 1, 15))
        .remark("A period of 0 takes no clocks (assumed).");
  }

  static Command.Builder masterConfiguration() {
    return command(0xAD, "Set Master Configuration")
        .takes("1000111a", VCC_SELECT)
        .valid(Limit.oneOf(VCC_SELECT, 0).worded("the value is 8E"))
        .remark("The value is held, and the panel is lit either way (assumed).");
  }

  static Command.Builder commandLock() {
    return command(0xFD, "Set Command Lock")
        .takes("00010a10", COMMAND_LOCK)
        .remark("A refused command still takes its parameters (assumed).");
  }

  static Command.Builder deactivateScroll() {
    return command(0x2E, "Deactivate Scroll")
        .sets(SCROLL_ACTIVE, 0)
        .then(STOP_SCROLL)
        .remark("RAM stays as it was rotated (drivers); the vertical offset ends (assumed).");
  }

  static Command.Builder activateScroll() {
    return command(0x2F, "Activate Scroll")
        .sets(SCROLL_ACTIVE, 1)
        .valid(
            Limit.that(
                "the vertical step and the start line are less than the scroll area",
                registers ->
                    !registers.isSet(SCROLL_ROWS)
                        || Math.max(registers.get(SCROLL_ROWS), registers.get(START_LINE))
                            < registers.get(SCROLL_AREA_ROWS)))
        .then(START_SCROLL)
        .remark("Steps are counted in frame ends from here, dark frames too (assumed).");
  }
}
