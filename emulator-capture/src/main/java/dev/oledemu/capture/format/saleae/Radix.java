package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.util.Map;

/**
 * Reads the numbers of a Saleae export, which follow the radix on the user's screen.
 *
 * <p>A lone digit is a number in decimal but a character in ASCII. One instance serves all passes
 * over a file, so the survey has settled which it is before anything is played.
 */
public final class Radix {
  private static final Map<String, Integer> NAMED =
      Map.of("COMMA", 0x2C, "' '", 0x20, "\\t", 0x09, "\\n", 0x0A, "\\r", 0x0D);

  private boolean ascii;
  private boolean prefixed;

  /** The number in a cell, which must be at most {@code max}. */
  public int read(Csv row, String cell, int max) throws BadInputException {
    int value = valueOf(cell, row.isUnterminated());
    if (value < 0 || value > max) {
      throw row.error(
          (cell.isEmpty() ? "a value is missing" : Excerpt.quoted(cell) + " is not a bus word")
              + "; export again with the radix set to hexadecimal");
    }
    return value;
  }

  /** The number in a cell, or -1. A cut leaves "0" or "0x4" of "0x46". */
  int valueOf(String cell, boolean mayBeCut) {
    int value = parse(cell);
    return mayBeCut && prefixed && cell.length() < "0x00".length() ? -1 : value;
  }

  /** Whether the cell is a number as it stands, with no character in it. */
  static boolean isNumber(String cell) {
    return withPrefix(cell) >= 0 || decimal(cell) >= 0;
  }

  /** A number as C writes it, where a leading 0 means octal, or -1. */
  public static int literal(String text) {
    int value = withPrefix(text);
    return value >= 0 ? value : digits(text, text.startsWith("0") ? 8 : 10);
  }

  private int parse(String cell) {
    int bracket = cell.lastIndexOf('(');
    boolean asciiAndHex = bracket >= 0 && cell.endsWith(")");
    int value = withPrefix(asciiAndHex ? cell.substring(bracket + 1, cell.length() - 1) : cell);
    if (value >= 0) {
      prefixed = true;
      return value;
    }
    if (!ascii && decimal(cell) >= 0) {
      return decimal(cell);
    }
    value = prefixed ? -1 : character(cell);
    ascii |= value >= 0;
    return value;
  }

  /** Data-frame libraries write 60.0 in a column that has empty cells. */
  private static int decimal(String cell) {
    return digits(cell.endsWith(".0") ? cell.substring(0, cell.length() - 2) : cell, 10);
  }

  private static int character(String cell) {
    if (cell.length() == 1) {
      return cell.charAt(0) < 0x7F ? cell.charAt(0) : -1;
    }
    boolean quoted = cell.length() > 2 && cell.startsWith("'") && cell.endsWith("'");
    return NAMED.getOrDefault(cell, quoted ? digits(cell.substring(1, cell.length() - 1), 10) : -1);
  }

  private static int withPrefix(String cell) {
    if (cell.regionMatches(true, 0, "0x", 0, 2)) {
      return digits(cell.substring(2), 16);
    }
    return cell.regionMatches(true, 0, "0b", 0, 2)
        ? digits(cell.substring(2).replace(" ", ""), 2)
        : -1;
  }

  /** The value of digits with no sign, held at the largest int, or -1 if they are not digits. */
  public static int digits(String text, int radix) {
    long value = text.isEmpty() ? -1 : 0;
    for (int i = 0; i < text.length(); i++) {
      int digit = Character.digit(text.charAt(i), radix);
      if (digit < 0) {
        return -1;
      }
      value = Math.min(Integer.MAX_VALUE, value * radix + digit);
    }
    return (int) value;
  }
}
