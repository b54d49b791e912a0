package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the header and the comments of a logic CSV say about its columns. */
final class CsvLayout {
  /** The unit of a time column that counts samples. */
  static final double SAMPLES = 0;

  /** The unit of a column called just "Time". */
  static final double UNSTATED = -1;

  static final double SECONDS = 1e9;

  private static final int MIN_BARE_ROWS = 16;
  private static final String SIGROK_LABEL = "logic";
  private static final Set<String> DECODED_KEYS = Set.of("packetid", "type", "read/write", "value");
  private static final Map<String, Double> UNITS_NS =
      Map.ofEntries(
          Map.entry("s", SECONDS),
          Map.entry("seconds", SECONDS),
          Map.entry("ms", 1e6),
          Map.entry("milliseconds", 1e6),
          Map.entry("us", 1e3),
          Map.entry("\u00b5s", 1e3),
          Map.entry("microseconds", 1e3),
          Map.entry("ns", 1.0),
          Map.entry("nanoseconds", 1.0),
          Map.entry("picoseconds", 1e-3),
          Map.entry("sample", SAMPLES),
          Map.entry("samples", SAMPLES));

  private final CsvHeader header;
  private final List<Integer> timeColumns = new ArrayList<>();

  private CsvLayout(CsvHeader header) {
    this.header = header;
    for (int column = 0; column < header.names().size(); column++) {
      if (unitOf(CsvHeader.key(header.names().get(column))) != null) {
        timeColumns.add(column);
      }
    }
  }

  static Optional<CsvLayout> find(Source source) throws IOException {
    Optional<CsvHeader> header = CsvHeader.find(source, CsvLayout::isHeader);
    return (header.isPresent() ? header : aboveLevels(source)).map(CsvLayout::new);
  }

  CsvHeader header() {
    return header;
  }

  List<Integer> timeColumns() {
    return timeColumns;
  }

  /** The nanoseconds in a unit of the time column, {@link #SAMPLES} or {@link #UNSTATED}. */
  double unitNs() {
    Double unit =
        timeColumns.isEmpty()
            ? null
            : unitOf(CsvHeader.key(header.names().get(timeColumns.get(0))));
    return unit == null ? SAMPLES : unit;
  }

  /** The sample rate in the comments of sigrok and DSView. */
  @Nullable String sampleRate() {
    String rate = comment("samplerate");
    int unit = rate == null ? -1 : rate.toLowerCase(Locale.ROOT).indexOf("hz");
    return rate == null || unit < 0 ? null : CsvHeader.key(rate.substring(0, unit));
  }

  /** The name of a column, or null if it is not a logic channel. */
  @Nullable String channelName(int column) {
    String name = header.names().get(column);
    if (timeColumns.contains(column) || name.isEmpty()) {
      return null;
    }
    if (header.column(SIGROK_LABEL) < 0) {
      return name;
    }
    // sigrok labels each column with its unit, and has the names in a comment.
    String listed = comment("channels");
    List<String> names =
        cells(listed == null ? "" : listed.replace(';', ',').replace('\t', ','), ',');
    int index = column - timeColumns.size();
    boolean isListed = index >= 0 && index < names.size() && !names.get(index).isEmpty();
    if (!CsvHeader.key(name).equals(SIGROK_LABEL)) {
      return null;
    }
    return isListed ? names.get(index) : "D" + index;
  }

  private @Nullable String comment(String key) {
    for (String line : header.preamble()) {
      int colon = line.indexOf(':');
      if (colon > 0 && CsvHeader.key(line.substring(0, colon)).contains(key)) {
        return line.substring(colon + 1).replace("\"", "");
      }
    }
    return null;
  }

  private static boolean isHeader(List<String> keys) {
    return keys.size() > 1
        && !keys.get(0).startsWith(";")
        && keys.stream().noneMatch(DECODED_KEYS::contains)
        && keys.stream().anyMatch(key -> key.equals(SIGROK_LABEL) || unitOf(key) != null);
  }

  private static @Nullable Double unitOf(String key) {
    if (key.equals("time")) {
      return UNSTATED;
    }
    boolean isTime = key.startsWith("time") && key.length() > 4;
    String unit = isTime ? key.substring(4).replaceAll("[\\[\\]()_]", "") : key;
    return isTime || unit.length() > 2 ? UNITS_NS.get(unit) : null;
  }

  /** The header of a table that has only levels: the line above them, or sigrok's comments. */
  private static Optional<CsvHeader> aboveLevels(Source source) throws IOException {
    CsvHeader first = CsvHeader.find(source, CsvLayout::areLevels).orElse(null);
    if (first == null || first.preamble().isEmpty()) {
      return Optional.empty();
    }
    long rows =
        TextInput.head(source).stream()
            .filter(line -> areLevels(cells(line, first.separator())))
            .count();
    String above = first.preamble().get(first.preamble().size() - 1);
    List<String> names =
        above.startsWith(";")
            ? first.names().stream().map(level -> SIGROK_LABEL).toList()
            : cells(above, first.separator());
    return rows < MIN_BARE_ROWS || names.size() != first.names().size()
        ? Optional.empty()
        : Optional.of(new CsvHeader(first.line() - 1, first.separator(), names, first.preamble()));
  }

  private static boolean areLevels(List<String> cells) {
    return cells.size() > 1
        && cells.stream().allMatch(cell -> cell.equals("0") || cell.equals("1"));
  }

  private static List<String> cells(String line, char separator) {
    return line.replace("\"", "").replace(separator, '\n').lines().map(String::strip).toList();
  }
}
