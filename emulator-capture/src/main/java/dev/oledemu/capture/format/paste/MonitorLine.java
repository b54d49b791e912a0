package dev.oledemu.capture.format.paste;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A line from a serial monitor or a log viewer, without its colours and its time of day.
 *
 * @param timeOfDayNs the time at its start, or -1
 * @param text the rest
 */
public record MonitorLine(long timeOfDayNs, String text) {
  private static final long NS_PER_DAY = 24 * 3600 * 1_000_000_000L;

  /** A copy from a terminal may spell the escape character out, or lose it. */
  private static final Pattern COLOUR =
      Pattern.compile(
          "(?:\\x1B|\\\\033|\\\\x1[bB]|\\^\\[|\u241b)\\[[\\d;]{0,20}[mK]|\\[[01](?:;\\d\\d)?m(?!s)");

  private static final Pattern TIME =
      Pattern.compile(
          "[\\s\\h]*+\\[?(?:\\d{4}-\\d\\d-\\d\\d[ T])?(\\d\\d):(\\d\\d):(\\d\\d)"
              + "(?:[.,:](\\d{3})\\d{0,6})?(?![\\w:])]?[\\s\\h]*+(?:-?>)?");

  public static MonitorLine of(String line) {
    String plain = line.indexOf('[') < 0 ? line : COLOUR.matcher(line).replaceAll("");
    // A serial port that is opened or closed adds a NUL.
    plain = plain.trim();
    Matcher time = TIME.matcher(plain);
    if (!time.lookingAt()) {
      return new MonitorLine(-1, plain);
    }
    long minutes = Long.parseLong(time.group(1)) * 60 + Long.parseLong(time.group(2));
    long ms = Long.parseLong(time.group(3) + (time.group(4) == null ? "000" : time.group(4)));
    return new MonitorLine((minutes * 60_000 + ms) * 1_000_000, plain.substring(time.end()));
  }

  /** The time of this line in a log that may run past midnight, given the time of the last. */
  public long stampAfter(long lastNs) {
    long stampNs = lastNs / NS_PER_DAY * NS_PER_DAY + timeOfDayNs;
    return stampNs < lastNs - NS_PER_DAY / 2 ? stampNs + NS_PER_DAY : stampNs;
  }
}
