package dev.oledemu.cli.output.terminal;

import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a terminal has said about itself. The queries are xterm's, unless they say otherwise. */
record Answers(String text) {
  static final String SIZE_QUERIES = "\033[16t\033[14t";
  static final String ITERM2_SIZE_QUERY = "\033]1337;ReportCellSize\007";

  /** Other terminals may take these for the command to scroll. */
  static final String SIXEL_QUERIES = "\033[?1;1;0S\033[?2;1;0S";

  private static final int XTERM_LARGEST = 1000;
  private static final int LARGEST_CELL = 200;
  private static final String NUMBER = "([1-9][0-9]{0,4})";
  private static final String PAIR = NUMBER + ";" + NUMBER;
  private static final String DECIMAL = "([1-9][0-9]{0,2}(?:\\.[0-9]+)?)";

  /** Feature 4 of the device attributes, which begin with the model. */
  boolean hasSixel() {
    return find("\033\\[\\?[0-9]+(;[0-9]*)*;4[;c]").isPresent();
  }

  Optional<Size> cell(Abilities terminal) {
    return iterm2Cell()
        .or(() -> find("\033\\[6;" + PAIR + "t").map(it -> new Size(number(it, 2), number(it, 1))))
        .or(
            () ->
                window()
                    .map(
                        size ->
                            new Size(
                                size.width() / terminal.columns(),
                                size.height() / terminal.rows())))
        .filter(
            cell ->
                cell.width() > 0
                    && cell.height() > 0
                    && Math.max(cell.width(), cell.height()) <= LARGEST_CELL);
  }

  Optional<Integer> sixelRegisters() {
    return find("\033\\[\\?1;0;" + NUMBER + "S").map(it -> number(it, 1));
  }

  Optional<Size> largestSixel() {
    return find("\033\\[\\?2;0;" + PAIR + "S").map(it -> new Size(number(it, 1), number(it, 2)));
  }

  /** Debian's xterm will not tell its size, but its largest sixel image is the window, or less. */
  private Optional<Size> window() {
    return find("\033\\[4;" + PAIR + "t")
        .map(it -> new Size(number(it, 2), number(it, 1)))
        .or(
            () ->
                largestSixel()
                    .filter(size -> Math.max(size.width(), size.height()) <= XTERM_LARGEST));
  }

  /** The height and width in points, and the pixels to a point. */
  private Optional<Size> iterm2Cell() {
    return find("ReportCellSize=" + DECIMAL + ";" + DECIMAL + ";" + DECIMAL)
        .map(it -> new Size(pixels(it, 2), pixels(it, 1)));
  }

  private static int pixels(MatchResult match, int group) {
    return (int) (Double.parseDouble(match.group(group)) * Double.parseDouble(match.group(3)));
  }

  private static int number(MatchResult match, int group) {
    return Integer.parseInt(match.group(group));
  }

  private Optional<MatchResult> find(String pattern) {
    return Pattern.compile(pattern).matcher(text).results().findFirst();
  }
}
