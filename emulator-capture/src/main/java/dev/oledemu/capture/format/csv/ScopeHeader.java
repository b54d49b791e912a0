package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.CsvHeader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Makes one plain header for a table that has none of its own. Every oscilloscope lays out its
 * settings, names and units differently, above the samples or beside them, so this starts from the
 * samples and works upwards.
 */
final class ScopeHeader {

  private static final int MAX_COLUMNS = 100;
  private static final int FEWEST_ROWS = 16;
  private static final Set<String> TIME_NAMES = Set.of("time", "t", "x-axis");
  private static final Set<String> INDEX_NAMES =
      Set.of("", "x", "#", "nr", "no.", "index", "sample", "source");
  private static final Pattern INCREMENT = Pattern.compile("tinc=(.+)");

  private final List<List<String>> rows;
  private final List<Integer> columns;
  private final int firstSample;
  private final int top;
  private List<String> names = List.of();
  private List<String> units = List.of();

  /**
   * @param header names each column of samples, with its unit in brackets, and the others ""
   * @param periodS the time from row to row, if the header gives it in place of a column; else 0
   */
  record Found(CsvHeader header, double periodS) {}

  private ScopeHeader(List<List<String>> rows) {
    this.rows = rows;
    List<String> typical = rows.get(rows.size() * 3 / 4);
    columns =
        indexes(typical.size()).filter(i -> SampleCells.isNumber(typical.get(i))).boxed().toList();
    firstSample =
        indexes(Math.min(rows.size() - 1, CsvHeader.MAX_PREAMBLE + 1))
            .filter(row -> isSample(row) && (isSample(row + 1) || isBlank(row + 1)))
            .findFirst()
            .orElse(-1);
    int above = firstSample;
    while (above > 0 && (isBlank(above - 1) || isEmptySample(above - 1))) {
      above--;
    }
    top = above;
  }

  static Optional<Found> find(List<String> head) {
    if (head.size() < FEWEST_ROWS) {
      return Optional.empty();
    }
    // With decimal commas, the comma would split a row too, so it is the last to be tried.
    for (char separator : new char[] {'\t', ';', ','}) {
      if (head.get(head.size() * 3 / 4).indexOf(separator) < 0) {
        continue;
      }
      ScopeHeader table =
          new ScopeHeader(head.stream().map(line -> CsvHeader.split(line, separator)).toList());
      if (table.columns.size() > 1
          && table.columns.size() <= MAX_COLUMNS
          && table.firstSample >= 0) {
        return table.describe(head, separator);
      }
    }
    return Optional.empty();
  }

  private Optional<Found> describe(List<String> head, char separator) {
    findNamesAndUnits();
    double periodS = statedPeriod();
    int width = rows.get(firstSample).size();
    List<String> header = new ArrayList<>(Collections.nCopies(width, ""));
    boolean hasTime = periodS > 0;
    int channels = 0;
    for (int column : columns) {
      String time = timeUnit(column);
      if (time.isEmpty() && !isIndex(column)) {
        header.set(column, channelName(column, ++channels));
      } else if (!time.isEmpty() && periodS == 0) {
        header.set(column, time);
        hasTime = true;
      }
    }
    boolean hasUnits = columns.stream().anyMatch(column -> !cell(units, column).isEmpty());
    boolean isMeasured =
        columns.stream().skip(hasTime ? 1 : 0).anyMatch(column -> isMeasured(column));
    if (!(hasTime && hasUnits) && !(isMeasured && (hasTime || top > 0))) {
      return Optional.empty();
    }
    List<String> preamble = head.subList(0, firstSample);
    return Optional.of(new Found(new CsvHeader(firstSample, separator, header, preamble), periodS));
  }

  private void findNamesAndUnits() {
    if (top == 0) {
      return;
    }
    List<String> nearest = rows.get(top - 1);
    if (!isUnitsRow(nearest)) {
      names = namesAll(nearest) ? nearest : names;
      return;
    }
    units = nearest;
    // Siglent has settings between "Source,CH1,CH2" and "Second,Volt,Volt".
    for (int row = top - 2; row >= 0 && names.isEmpty(); row--) {
      String first = CsvHeader.key(cell(rows.get(row), columns.get(0)));
      boolean isAdjacent =
          row == top - 2 && !SampleCells.isMeasured(cell(rows.get(row), columns.get(1)));
      if ((isAdjacent || first.equals("source")) && namesAll(rows.get(row))) {
        names = rows.get(row);
      }
    }
  }

  /** Under a row of names, one known unit is enough: a probe may measure anything. */
  private boolean isUnitsRow(List<String> row) {
    List<String> cells = columns.stream().map(column -> cell(row, column)).toList();
    boolean hasKnown =
        ColumnUnits.timeNs(cells.get(0)) != null
            || cells.stream()
                .anyMatch(cell -> cell.startsWith("(") && ColumnUnits.volts(cell) != null);
    return (top > 1 && hasKnown) || cells.stream().allMatch(ColumnUnits::isUnit);
  }

  private boolean namesAll(List<String> row) {
    return columns.stream().skip(1).noneMatch(column -> cell(row, column).isEmpty());
  }

  /** Rigol has a column "Increment" with the value under it, or a cell "tInc = 2e-9". */
  private double statedPeriod() {
    for (int column = 0; column < names.size(); column++) {
      String key = CsvHeader.key(names.get(column));
      Matcher inline = INCREMENT.matcher(key);
      String value = inline.matches() ? inline.group(1) : "";
      double periodS = SampleCells.number(key.equals("increment") ? cell(units, column) : value);
      if (periodS >= 1e-12 && periodS <= 1) {
        return periodS;
      }
    }
    return 0;
  }

  /** The name by which {@link CsvLayout} knows a time column, or "" for another column. */
  private String timeUnit(int column) {
    String name = cell(names, column);
    for (String unit : List.of(cell(units, column), ColumnUnits.suffixOf(name))) {
      Double unitNs = ColumnUnits.timeNs(unit);
      if (unitNs != null && unitNs != ColumnUnits.SAMPLES) {
        return "Time [" + ColumnUnits.bare(unit) + "]";
      }
    }
    boolean isNameless = names.isEmpty() && repeatsFirstColumn(column) && rises(column);
    return isNameless || TIME_NAMES.contains(CsvHeader.key(name)) ? "Time" : "";
  }

  private String channelName(int column, int position) {
    String name = cell(names, column);
    String unit = cell(units, column);
    // Keysight calls its channels 1, 2, 3 and 4.
    name = name.isEmpty() ? "CH" + position : SampleCells.isNumber(name) ? "CH" + name : name;
    return ColumnUnits.volts(unit) == null ? name : name + " (" + ColumnUnits.bare(unit) + ")";
  }

  private boolean isIndex(int column) {
    return column == columns.get(0)
        && INDEX_NAMES.contains(CsvHeader.key(cell(names, column)))
        && !isMeasured(column)
        && value(firstSample + 1, column) > value(firstSample, column);
  }

  private boolean rises(int column) {
    return isMeasured(column)
        && samples()
            .limit(FEWEST_ROWS)
            .noneMatch(row -> value(row + 1, column) <= value(row, column));
  }

  private boolean repeatsFirstColumn(int column) {
    return samples().allMatch(row -> value(row, column) == value(row, columns.get(0)));
  }

  private boolean isMeasured(int column) {
    return samples().anyMatch(row -> SampleCells.isMeasured(cell(rows.get(row), column)));
  }

  /** The rows of samples but the last, which may be cut short. */
  private IntStream samples() {
    return IntStream.range(firstSample, rows.size() - 1).filter(this::isSample);
  }

  private boolean isSample(int row) {
    return columns.stream().allMatch(column -> SampleCells.isNumber(cell(rows.get(row), column)));
  }

  /** Keysight writes a time and no values where the screen is wider than the record. */
  private boolean isEmptySample(int row) {
    return !columns.isEmpty() && SampleCells.isMeasured(cell(rows.get(row), columns.get(0)));
  }

  private boolean isBlank(int row) {
    return rows.get(row).stream().allMatch(String::isEmpty);
  }

  private double value(int row, int column) {
    return SampleCells.number(cell(rows.get(row), column));
  }

  private static String cell(List<String> row, int column) {
    return column < row.size() ? row.get(column) : "";
  }

  private static IntStream indexes(int count) {
    return IntStream.range(0, count);
  }
}
