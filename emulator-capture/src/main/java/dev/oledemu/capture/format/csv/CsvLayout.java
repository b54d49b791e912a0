package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What the header and the comments of a logic CSV say about its columns. */
final class CsvLayout {
  private static final int MIN_BARE_ROWS = 16;
  private static final String SIGROK_LABEL = "logic";
  private static final Set<String> DECODED_KEYS = Set.of("packetid", "type", "read/write", "value");

  /** An oscilloscope has no more, and a column of 0 and 1 among so few may leave them later. */
  private static final int MAX_SCOPE_CHANNELS = 8;

  private static final int ROWS_TO_JUDGE = 2000;

  private final CsvHeader header;
  private final List<Integer> timeColumns = new ArrayList<>();

  private final double periodS;

  private CsvLayout(CsvHeader header, double periodS) {
    this.header = header;
    this.periodS = periodS;
    for (int column = 0; column < header.names().size(); column++) {
      if (unitOf(CsvHeader.key(header.names().get(column))) != null) {
        timeColumns.add(column);
      }
    }
  }

  static Optional<CsvLayout> find(Source source) throws IOException {
    Optional<CsvHeader> header = CsvHeader.find(source, CsvLayout::isHeader);
    List<String> head = TextInput.head(source);
    if (header.isEmpty() || !standsAlone(header.get(), head)) {
      ScopeHeader.Found scope = ScopeHeader.find(head).orElse(null);
      if (scope != null) {
        return Optional.of(new CsvLayout(scope.header(), scope.periodS()));
      }
    }
    return (header.isPresent() ? header : aboveLevels(source)).map(h -> new CsvLayout(h, 0));
  }

  /** Whether a header has one time column and full rows straight under it, as an analyser's has. */
  private static boolean standsAlone(CsvHeader header, List<String> head) {
    List<String> below =
        CsvHeader.split(
            head.size() > header.line() ? head.get(header.line()) : "", header.separator());
    List<Integer> times = new CsvLayout(header, 0).timeColumns;
    return header.column(SIGROK_LABEL) >= 0
        || (times.size() == 1
            && below.size() >= header.names().size()
            && below.stream().filter(SampleCells::isNumber).count() > 1
            && SampleCells.isNumber(below.get(times.get(0))));
  }

  CsvHeader header() {
    return header;
  }

  List<Integer> timeColumns() {
    return timeColumns;
  }

  /**
   * The nanoseconds in a unit of the time column, {@link ColumnUnits#SAMPLES} or {@link
   * ColumnUnits#UNSTATED}.
   */
  double unitNs() {
    Double unit =
        timeColumns.isEmpty()
            ? null
            : unitOf(CsvHeader.key(header.names().get(timeColumns.get(0))));
    return unit == null ? ColumnUnits.SAMPLES : unit;
  }

  /** The sample rate in the comments of sigrok, DSView and WaveForms, or from a stated period. */
  @Nullable String sampleRate() {
    if (periodS > 0) {
      return String.valueOf(1 / periodS);
    }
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
      String unit = ColumnUnits.suffixOf(name);
      boolean hasUnit = ColumnUnits.volts(unit) != null && unit.length() < name.length();
      return hasUnit ? name.substring(0, name.length() - unit.length()).strip() : name;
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

  /** The volts in one unit of a column: 1, unless it says otherwise. */
  double voltsPerUnit(int column) {
    return Objects.requireNonNullElse(statedVolts(column), 1.0);
  }

  /** Whether a column is said to hold volts. */
  boolean isInVolts(int column) {
    return statedVolts(column) != null;
  }

  /** The channels that hold volts rather than levels, going by the first rows. */
  List<Integer> analogColumns(Source source) throws IOException {
    List<Integer> numeric = new ArrayList<>();
    Set<Integer> analog = new TreeSet<>();
    try (Csv csv = Csv.open(source, header, share -> {})) {
      for (int row = 0; row < ROWS_TO_JUDGE && csv.next() && !csv.isUnterminated(); row++) {
        for (int column = 0; row == 0 && column < header.names().size(); column++) {
          if (channelName(column) != null && SampleCells.isNumber(csv.cell(column))) {
            numeric.add(column);
          }
        }
        numeric.stream()
            .filter(column -> SampleCells.isMeasured(csv.cell(column)))
            .forEach(analog::add);
      }
    }
    numeric.stream().filter(this::isInVolts).forEach(analog::add);
    return analog.isEmpty() || numeric.size() > MAX_SCOPE_CHANNELS ? List.copyOf(analog) : numeric;
  }

  private @Nullable Double statedVolts(int column) {
    return ColumnUnits.volts(ColumnUnits.suffixOf(header.names().get(column)));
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
      return ColumnUnits.UNSTATED;
    }
    boolean isTime = key.startsWith("time") && key.length() > 4;
    // "Second" alone is an oscilloscope's row of units, or one of its settings.
    boolean isPlural = key.length() > 2 && (key.endsWith("s") || key.equals("sample"));
    return isTime
        ? ColumnUnits.timeNs(key.substring(4))
        : isPlural ? ColumnUnits.timeNs(key) : null;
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
