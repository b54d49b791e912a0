package dev.oledemu.capture.format.csv;

import java.util.Set;

/** The numbers in a table of samples. */
final class SampleCells {
  /** SCPI instruments write 9.9E37 for a sample that is off the screen. */
  private static final double OFF_SCALE = 1e30;

  private static final Set<String> INFINITY = Set.of("\u221e", "Infinity", "inf", "Inf");
  private static final int MAX_LENGTH = 64;

  private SampleCells() {}

  /** 0 or 1, or -1 for a cell that is not a level. */
  static int level(String cell) {
    return switch (cell) {
      case "0", "0.0", "0,0" -> 0;
      case "1", "1.0", "1,0" -> 1;
      default -> -1;
    };
  }

  /** The value of a cell, which is infinite if it was off the scale, or NaN if it has none. */
  static double number(String cell) {
    String text = cell.replace(',', '.').replace('\u2212', '-');
    if (text.isEmpty() || text.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    char last = text.charAt(text.length() - 1);
    if (last < '0' || last > '9') {
      boolean negative = text.charAt(0) == '-';
      double infinity = negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
      return INFINITY.contains(text.substring(negative ? 1 : 0)) ? infinity : Double.NaN;
    }
    try {
      double value = Double.parseDouble(text);
      return Math.abs(value) < OFF_SCALE ? value : value * Double.POSITIVE_INFINITY;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }

  static boolean isNumber(String cell) {
    return !Double.isNaN(number(cell));
  }

  /** Whether it is written as a measurement, unlike a level, a count or a byte. */
  static boolean isMeasured(String cell) {
    return isNumber(cell) && level(cell) < 0 && !cell.chars().allMatch(Character::isDigit);
  }
}
