package dev.oledemu.spec;

import static dev.oledemu.spec.Action.SCROLL_CONTENT;
import static dev.oledemu.spec.Action.SET_UP_SCROLL;
import static dev.oledemu.spec.Command.command;
import static dev.oledemu.spec.Register.CONTENT_BLANK;
import static dev.oledemu.spec.Register.CONTENT_COLUMN_END;
import static dev.oledemu.spec.Register.CONTENT_COLUMN_START;
import static dev.oledemu.spec.Register.CONTENT_LEFT;
import static dev.oledemu.spec.Register.CONTENT_PAGE_END;
import static dev.oledemu.spec.Register.CONTENT_PAGE_START;
import static dev.oledemu.spec.Register.FIXED_ROWS;
import static dev.oledemu.spec.Register.MULTIPLEX;
import static dev.oledemu.spec.Register.SCROLL_AREA_ROWS;
import static dev.oledemu.spec.Register.SCROLL_COLUMN_END;
import static dev.oledemu.spec.Register.SCROLL_COLUMN_START;
import static dev.oledemu.spec.Register.SCROLL_INTERVAL;
import static dev.oledemu.spec.Register.SCROLL_LEFT;
import static dev.oledemu.spec.Register.SCROLL_PAGE_END;
import static dev.oledemu.spec.Register.SCROLL_PAGE_START;
import static dev.oledemu.spec.Register.SCROLL_ROWS;

/** The parts from which the monochrome chips build their scroll commands. */
final class Scrolling {
  private Scrolling() {}

  /** 26h and 27h, up to their first parameter. */
  static Command.Builder horizontal() {
    return command(0x26, "Horizontal Scroll Setup")
        .opcodeBits(0x01, SCROLL_LEFT)
        .sets(SCROLL_ROWS, 0);
  }

  /** 29h or 2Ah, up to its first parameter. */
  static Command.Builder diagonal(boolean left) {
    return command(left ? 0x2A : 0x29, "Vertical and Horizontal Scroll Setup")
        .sets(SCROLL_LEFT, left ? 1 : 0)
        .remark("The vertical part moves the A3h area up, whatever the page range (reported).");
  }

  /** Adds parameters B, C and D, each with this pattern. */
  static Command.Builder pagesAndInterval(Command.Builder setup, String pattern) {
    return setup
        .takes(pattern, SCROLL_PAGE_START)
        .takes(pattern, SCROLL_INTERVAL)
        .takes(pattern, SCROLL_PAGE_END)
        .valid(Limit.ordered(SCROLL_PAGE_START, SCROLL_PAGE_END))
        .then(SET_UP_SCROLL);
  }

  /** Adds a start and an end column. */
  static Command.Builder columns(Command.Builder setup, String pattern) {
    return setup
        .takes(pattern, SCROLL_COLUMN_START)
        .takes(pattern, SCROLL_COLUMN_END)
        .valid(Limit.ordered(SCROLL_COLUMN_START, SCROLL_COLUMN_END));
  }

  static Command.Builder content() {
    return command(0x2C, "Content Scroll Setup")
        .opcodeBits(0x01, CONTENT_LEFT)
        .takes("00000000")
        .takes("00000aaa", CONTENT_PAGE_START)
        .takes("0000000a", CONTENT_BLANK)
        .takes("00000aaa", CONTENT_PAGE_END)
        .takes("0aaaaaaa", CONTENT_COLUMN_START)
        .takes("0aaaaaaa", CONTENT_COLUMN_END)
        .valid(
            Limit.ordered(CONTENT_PAGE_START, CONTENT_PAGE_END),
            Limit.that(
                "content column end is above content column start",
                registers ->
                    registers.get(CONTENT_COLUMN_END) > registers.get(CONTENT_COLUMN_START)))
        .then(SCROLL_CONTENT)
        .remark(
            "Acts when the frame ends, or at once while the display is off (assumed). The incoming"
                + " column is blank for a third parameter of 01, and wraps for 00 (reported).");
  }

  static Command.Builder verticalArea(String topPattern, String rowsPattern) {
    return command(0xA3, "Set Vertical Scroll Area")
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
