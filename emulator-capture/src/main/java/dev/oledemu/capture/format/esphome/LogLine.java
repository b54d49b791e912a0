package dev.oledemu.capture.format.esphome;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One message, as in {@code [VV][i2c.idf:204]: 0x3C TX 00AE}.
 *
 * @param tag the component that wrote it, here {@code i2c.idf}
 */
record LogLine(String tag, String message) {
  /** A task other than the main loop puts its name after the tag. */
  private static final Pattern HEADER =
      Pattern.compile("\\[(?:VV|[VDCIWE])]\\[([\\w.]{1,60})(?::\\d{1,5})?](?:\\[[^]]{1,30}])?:");

  static @Nullable LogLine parse(String text) {
    Matcher header = HEADER.matcher(text);
    if (!header.find()) {
      return null;
    }
    return new LogLine(
        header.group(1), text.substring(header.end()).replace('\u00a0', ' ').strip());
  }

  boolean isFrom(String component) {
    return tag.equals(component) || tag.startsWith(component + ".");
  }
}
