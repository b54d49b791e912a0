package dev.oledemu.text;

import dev.oledemu.hardware.state.Cadence;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Reads and writes times and frequencies as people do: {@code 1.5ms}, {@code 400 kHz}. */
public final class Units {
  /** 100 years of 365 days. */
  public static final long MAX_TIME_NS = 100L * 365 * 24 * 3600 * 1_000_000_000L;

  private static final String[] TIME_UNITS = {"ns", "us", "ms", "s"};
  private static final String[] FREQUENCY_UNITS = {"Hz", "kHz", "MHz", "GHz"};
  private static final MathContext READABLE = new MathContext(4);

  private Units() {}

  /**
   * Parses a time to the nearest nanosecond. Only 0 may lack a unit.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static long parseTimeNs(String text) {
    String plain = text.replace('\u00b5', 'u').replace('\u03bc', 'u');
    BigDecimal ns = parse(plain, TIME_UNITS, false, "a time such as 100ms (ns, us, ms or s)");
    if (ns.compareTo(BigDecimal.valueOf(MAX_TIME_NS)) > 0) {
      throw new IllegalArgumentException("'" + text + "' is past the limit of 100 years");
    }
    return ns.longValue();
  }

  /**
   * Parses a frequency to the nearest hertz, which is also the unit of a bare number.
   *
   * @throws IllegalArgumentException with a message for the user
   */
  public static long parseHz(String text) {
    BigDecimal hz = parse(text, FREQUENCY_UNITS, true, "a frequency such as 400kHz");
    if (hz.signum() == 0 || hz.compareTo(BigDecimal.valueOf(Cadence.MAX_HZ)) > 0) {
      throw new IllegalArgumentException("'" + text + "' is not between 1Hz and 1GHz");
    }
    return hz.longValue();
  }

  /** A time with every digit, which {@link #parseTimeNs} reads back: {@code 1.000002ms}. */
  public static String exactTime(long ns) {
    return format(ns, TIME_UNITS, MathContext.UNLIMITED, "");
  }

  /** A time to four digits: {@code 9.341 ms}. */
  public static String time(long ns) {
    return format(ns, TIME_UNITS, READABLE, " ");
  }

  /** A frequency to four digits: {@code 370 kHz}. */
  public static String frequency(long hz) {
    return format(hz, FREQUENCY_UNITS, READABLE, " ");
  }

  private static BigDecimal parse(String text, String[] units, boolean unitOptional, String kind) {
    String lower = text.strip().toLowerCase(Locale.ROOT);
    int end = 0;
    while (end < lower.length() && "0123456789.".indexOf(lower.charAt(end)) >= 0) {
      end++;
    }
    String number = lower.substring(0, end);
    String unit = lower.substring(end).strip();
    if (!number.replace(".", "").isEmpty() && number.indexOf('.') == number.lastIndexOf('.')) {
      BigDecimal value = new BigDecimal(number);
      boolean bare = unit.isEmpty() && (unitOptional || value.signum() == 0);
      for (int power = 0; power < units.length; power++) {
        if (bare || unit.equalsIgnoreCase(units[power])) {
          return value.movePointRight(3 * power).setScale(0, RoundingMode.HALF_UP);
        }
      }
    }
    throw new IllegalArgumentException("'" + text + "' is not " + kind);
  }

  private static String format(long value, String[] units, MathContext digits, String gap) {
    int power = Math.min(units.length - 1, (Long.toString(value).length() - 1) / 3);
    BigDecimal scaled = BigDecimal.valueOf(value).movePointLeft(3 * power).round(digits);
    return scaled.stripTrailingZeros().toPlainString() + gap + units[power];
  }
}
