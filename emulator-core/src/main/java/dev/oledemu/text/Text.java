package dev.oledemu.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes bytes and quantities the same way in every message, whatever the locale. */
public final class Text {
  private Text() {}

  /** At least two upper-case digits. */
  public static String hex(int value) {
    String digits = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return digits.length() == 1 ? "0" + digits : digits;
  }

  public static String hex(List<Integer> values) {
    StringJoiner text = new StringJoiner(" ");
    for (int value : values) {
      text.add(hex(value));
    }
    return text.toString();
  }

  public static List<Integer> listOf(int[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  /** Rounded, with no trailing zeros. */
  public static String decimal(double value, int places) {
    return rounded(value, places).stripTrailingZeros().toPlainString();
  }

  public static BigDecimal rounded(double value, int places) {
    return BigDecimal.valueOf(value).setScale(places, RoundingMode.HALF_UP);
  }

  /** "1 row", "2 rows". */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** "page 3", "pages 0-7". */
  public static String range(String noun, int first, int last) {
    return first == last ? noun + " " + first : noun + "s " + first + "-" + last;
  }

  /** The complaint about a name that is not among the known ones. */
  public static String unknown(String kind, String name, List<String> known) {
    return "unknown " + kind + " '" + name + "'; use one of " + String.join(", ", known);
  }

  /** A constant's name as users write it, such as {@code cs-high}. */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
