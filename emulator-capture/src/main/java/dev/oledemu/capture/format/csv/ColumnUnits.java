package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.CsvHeader;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The units that tables give their columns. */
final class ColumnUnits {
  /** The unit of a time column that counts samples. */
  static final double SAMPLES = 0;

  /** The unit of a column called just "Time". */
  static final double UNSTATED = -1;

  static final double SECONDS = 1e9;

  private static final Map<String, Double> TIMES_NS =
      Map.ofEntries(
          Map.entry("s", SECONDS),
          Map.entry("sec", SECONDS),
          Map.entry("second", SECONDS),
          Map.entry("seconds", SECONDS),
          Map.entry("ms", 1e6),
          Map.entry("milliseconds", 1e6),
          Map.entry("us", 1e3),
          Map.entry("\u00b5s", 1e3),
          Map.entry("\u03bcs", 1e3),
          Map.entry("microseconds", 1e3),
          Map.entry("ns", 1.0),
          Map.entry("nanoseconds", 1.0),
          Map.entry("ps", 1e-3),
          Map.entry("picoseconds", 1e-3),
          Map.entry("sample", SAMPLES),
          Map.entry("samples", SAMPLES));
  private static final Map<String, Double> VOLTS =
      Map.of("v", 1.0, "volt", 1.0, "volts", 1.0, "value", 1.0, "mv", 1e-3);
  private static final Set<String> OTHERS =
      Set.of("", "-", "sequence", "counter", "logic", "level", "bit", "digital", "bool");

  private ColumnUnits() {}

  /** The nanoseconds in a unit such as {@code (ms)}, or null if it is not one of time. */
  static @Nullable Double timeNs(String unit) {
    return TIMES_NS.get(bare(unit));
  }

  /** The volts in a unit such as {@code (mV)}, or null if it is not one of voltage. */
  static @Nullable Double volts(String unit) {
    return VOLTS.get(bare(unit));
  }

  /** Whether a cell could stand in a row of units. */
  static boolean isUnit(String cell) {
    return timeNs(cell) != null || volts(cell) != null || OTHERS.contains(bare(cell));
  }

  /** What a name such as {@code Channel A (mV)} ends with in brackets, or "". */
  static String suffixOf(String name) {
    int open = Math.max(name.lastIndexOf('('), name.lastIndexOf('['));
    return open >= 0 && (name.endsWith(")") || name.endsWith("]")) ? name.substring(open) : "";
  }

  static String bare(String unit) {
    return CsvHeader.key(unit).replaceAll("[\\[\\]()_]", "");
  }
}
