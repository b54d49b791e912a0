package dev.oledemu.hardware.spec;

import static dev.oledemu.hardware.spec.Action.SCROLL_CONTENT;
import static dev.oledemu.hardware.spec.Action.SET_UP_SCROLL;
import static dev.oledemu.hardware.spec.Command.command;
import static dev.oledemu.hardware.spec.Register.CONTENT_BLANK;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.CONTENT_LEFT;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.hardware.spec.Register.CONTENT_PAGE_START;
import static dev.oledemu.hardware.spec.Register.FIXED_ROWS;
import static dev.oledemu.hardware.spec.Register.MULTIPLEX;
import static dev.oledemu.hardware.spec.Register.SCROLL_ACTIVE;
import static dev.oledemu.hardware.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.hardware.spec.Register.SCROLL_LEFT;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.hardware.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.hardware.spec.Register.SCROLL_ROWS;
import static dev.oledemu.hardware.spec.Register.START_LINE;

import java.util.function.UnaryOperator;

/** The parts from which the chips build their scroll commands. */
final class Scrolling {
  private static final int LEFT_DIAGONAL = 0x2A;

  private Scrolling() {}

  /** 26h and 27h, up to their first parameter. */
  static Command.Builder horizontalScroll(int opcode) {
    return command(opcode, "Horizontal Scroll Setup")
        .opcodeBits(0x01, SCROLL_LEFT)
        .sets(SCROLL_ROWS, 0);
  }

  /** 29h or 2Ah, up to its first parameter. */
  static Command.Builder diagonalScroll(int opcode) {
    return command(opcode, "Vertical and Horizontal Scroll Setup")
        .sets(SCROLL_LEFT, opcode == LEFT_DIAGONAL ? 1 : 0)
        .remark("The vertical part moves the A3h area up, whatever the page range (reported).");
  }

  /** Adds parameters B, C and D, each with this pattern. */
  static UnaryOperator<Command.Builder> pagesAndInterval(String pattern) {
    return setup ->
        setup
            .takes(pattern, SCROLL_PAGE_START)
            .takes(pattern, SCROLL_INTERVAL)
            .takes(pattern, SCROLL_PAGE_END)
            .valid(Limit.ordered(SCROLL_PAGE_START, SCROLL_PAGE_END))
            .then(SET_UP_SCROLL);
  }

  /** Adds a start and an end column. */
  static UnaryOperator<Command.Builder> columns(String pattern) {
    return setup ->
        setup
            .takes(pattern, SCROLL_COLUMN_START)
            .takes(pattern, SCROLL_COLUMN_END)
            .valid(Limit.ordered(SCROLL_COLUMN_START, SCROLL_COLUMN_END));
  }

  /** 2Ch and 2Dh, up to their end page. */
  static Command.Builder contentScroll(int opcode, String pagePattern) {
    return command(opcode, "Content Scroll Setup")
        .opcodeBits(0x01, CONTENT_LEFT)
        .takes("00000000")
        .takes(pagePattern, CONTENT_PAGE_START)
        .takes("0000000a", CONTENT_BLANK)
        .takes(pagePattern, CONTENT_PAGE_END)
        .valid(Limit.ordered(CONTENT_PAGE_START, CONTENT_PAGE_END))
        .then(SCROLL_CONTENT)
        .remark(
            "Acts when the frame ends, or at once while the display is off (assumed). The incoming"
                + " column is blank for a third parameter of 01, and wraps for 00 (reported).");
  }

  static UnaryOperator<Command.Builder> contentColumns(String pattern) {
    return setup ->
        setup
            .takes(pattern, CONTENT_COLUMN_START)
            .takes(pattern, CONTENT_COLUMN_END)
            .valid(
                Limit.that(
                    "content column end is above content column start",
                    registers ->
                        registers.get(CONTENT_COLUMN_END) > registers.get(CONTENT_COLUMN_START)));
  }

  /** The content scroll of the SSD1306 and SSD1315. */
  static Command.Builder sixByteContentScroll(int opcode) {
    return contentScroll(opcode, "00000aaa").and(contentColumns("0aaaaaaa"));
  }

  static Command.Builder deactivateScroll(int opcode) {
    return command(opcode, "Deactivate Scroll")
        .sets(SCROLL_ACTIVE, 0)
        .then(Action.STOP_SCROLL)
        .remark("RAM stays as it was rotated (drivers); the vertical offset ends (assumed).");
  }

  /** On a chip that scrolls only sideways. */
  static Command.Builder activateSidewaysScroll(int opcode) {
    return command(opcode, "Activate Scroll")
        .sets(SCROLL_ACTIVE, 1)
        .then(Action.START_SCROLL)
        .remark("Steps are counted in frame ends from here, dark frames too (assumed).");
  }

  static Command.Builder activateScroll(int opcode) {
    return activateSidewaysScroll(opcode)
        .valid(
            Limit.that(
                "the vertical step and the start line are less than the scroll area",
                registers ->
                    !registers.isSet(SCROLL_ROWS)
                        || Math.max(registers.get(SCROLL_ROWS), registers.get(START_LINE))
                            < registers.get(SCROLL_AREA_ROWS)));
  }

  static Command.Builder verticalScrollArea(int opcode, String topPattern, String rowsPattern) {
    return command(opcode, "Set Vertical Scroll Area")
        .takes(topPattern, FIXED_ROWS)
        .takes(rowsPattern, SCROLL_AREA_ROWS)
        .valid(
            Limit.that(
                    "fixed rows and scroll area rows together fit the multiplex ratio",
                    registers ->
                        registers.get(FIXED_ROWS) + registers.get(SCROLL_AREA_ROWS)
                            <= registers.get(MULTIPLEX) + 1)
                .onPaper());
  }
}
