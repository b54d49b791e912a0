package dev.oledemu.capture.file;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;

/** Reads the times in exports, to the nearest nanosecond. */
public final class Timestamps {
  /** Small enough that the difference of two times cannot overflow. */
  private static final long MAX_NS = Long.MAX_VALUE / 2;

  private static final int MAX_LENGTH = 64;

  /** Held apart so that it is built only for a file with dates. */
  private static final class Iso {
    static final DateTimeFormatter FORMAT =
        new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE_TIME)
            .appendPattern("[XXX][X]")
            .toFormatter(Locale.ROOT);
  }

  private Timestamps() {}

  /**
   * Parses seconds, with a decimal point or comma and maybe an exponent, or an ISO 8601 time, which
   * counts from 1970.
   *
   * @throws IllegalArgumentException if the text is neither
   */
  public static long parseNs(String text) {
    if (text.length() > MAX_LENGTH) {
      throw new IllegalArgumentException("too long for a time");
    }
    String plain = text.replace(',', '.').replace('\u2212', '-');
    try {
      long ns = plain.indexOf(':') >= 0 ? isoNs(plain) : secondsNs(plain);
      if (ns > MAX_NS || ns < -MAX_NS) {
        throw new IllegalArgumentException("out of range: " + text);
      }
      return ns;
    } catch (DateTimeException | ArithmeticException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static long secondsNs(String text) {
    BigDecimal seconds = new BigDecimal(text);
    // Rounding a number such as 1e999999999 would take minutes.
    if (seconds.scale() > 2 * MAX_LENGTH || seconds.scale() < -MAX_LENGTH) {
      throw new IllegalArgumentException("out of range: " + text);
    }
    return seconds.movePointRight(9).setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  private static long isoNs(String text) {
    TemporalAccessor time =
        Iso.FORMAT.parseBest(text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
    Instant instant =
        time instanceof LocalDateTime local ? local.toInstant(ZoneOffset.UTC) : Instant.from(time);
    return ChronoUnit.NANOS.between(Instant.EPOCH, instant);
  }
}
