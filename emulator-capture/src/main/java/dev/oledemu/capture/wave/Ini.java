package dev.oledemu.capture.wave;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringTokenizer;
import java.util.TreeMap;

/** The {@code key = value} lines with which sigrok and DSView describe a capture. */
public final class Ini {
  private static final String PROBE = "probe";

  private Ini() {}

  /** The first value of each key, whatever its section. Keys are in lower case. */
  public static Map<String, String> parse(String text) {
    Map<String, String> values = new HashMap<>();
    for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
      String line = lines.nextToken();
      int equals = line.indexOf('=');
      if (equals > 0) {
        values.putIfAbsent(
            line.substring(0, equals).strip().toLowerCase(Locale.ROOT),
            line.substring(equals + 1).strip());
      }
    }
    return values;
  }

  /** The names under the keys {@code probeN}, by N. */
  public static Map<Integer, String> probes(Map<String, String> values) {
    Map<Integer, String> names = new TreeMap<>();
    for (Map.Entry<String, String> entry : values.entrySet()) {
      String key = entry.getKey();
      int number = key.startsWith(PROBE) ? count(key.substring(PROBE.length())) : -1;
      if (number >= 0) {
        names.put(number, entry.getValue());
      }
    }
    return names;
  }

  /** A decimal number, or a negative one if {@code text} is anything else. */
  public static int count(String text) {
    try {
      return Integer.parseInt(text);
    } catch (NumberFormatException e) {
      return -1;
    }
  }
}
