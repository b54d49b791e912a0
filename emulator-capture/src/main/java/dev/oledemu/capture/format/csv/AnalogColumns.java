package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The columns of a table that hold volts: one pass finds their thresholds and the sample period.
 */
final class AnalogColumns {
  private static final int MAX_COLUMNS = 32;

  private final CsvLayout layout;
  private final List<Integer> columns;
  private final double[] voltsPerUnit;
  private final @Nullable Threshold[] thresholds;

  /** The others turned out to hold only 0 and 1. */
  private final BitSet hasVolts = new BitSet();

  private long longestStep;
  private long duration;
  private long steps;

  AnalogColumns(CsvLayout layout, List<Integer> columns) {
    this.layout = layout;
    this.columns = columns;
    thresholds = new Threshold[layout.header().names().size()];
    voltsPerUnit = new double[thresholds.length];
    columns.forEach(column -> voltsPerUnit[column] = layout.voltsPerUnit(column));
  }

  void survey(Source source, CsvTimes times, InputOptions options) throws IOException {
    if (columns.size() > MAX_COLUMNS) {
      throw new BadInputException(
          source.name(), "more than the limit of 32 columns in volts; export only the display's");
    }
    List<Histogram> histograms = columns.stream().map(column -> new Histogram()).toList();
    try (Csv csv = Csv.open(source, layout.header(), options.progress())) {
      long last = 0;
      for (long row = 0; next(csv); row++) {
        long time = times.read(csv, row);
        if (row > 0) {
          longestStep = Math.max(longestStep, time - last);
          duration += time - last;
          steps++;
        }
        last = time;
        tally(csv, histograms);
      }
    }
    double widest = histograms.stream().mapToDouble(h -> h.rails().swing()).max().orElse(0);
    List<String> choices = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (!hasVolts.get(i)) {
        continue;
      }
      Threshold threshold = Threshold.of(histograms.get(i), widest);
      thresholds[columns.get(i)] = threshold;
      choices.add(name(columns.get(i)) + " " + threshold.description());
    }
    if (!choices.isEmpty()) {
      options.notes().accept("reading volts as levels: " + String.join("; ", choices));
    }
  }

  private void tally(Csv csv, List<Histogram> histograms) throws BadInputException {
    for (int i = 0; i < columns.size(); i++) {
      if (SampleCells.level(csv.cell(columns.get(i))) < 0) {
        hasVolts.set(i);
      }
      histograms.get(i).add(volts(csv, columns.get(i)));
    }
  }

  /**
   * Moves to the next sample. A voltage that is cut short is still a number, so an unfinished last
   * row is not used. Rows with no values may end the table.
   */
  boolean next(Csv csv) throws IOException {
    long firstEmpty = 0;
    while (csv.next() && !csv.isUnterminated()) {
      if (hasValues(csv)) {
        if (firstEmpty > 0) {
          throw csv.error("values are missing from line " + firstEmpty + " to here; export again");
        }
        return true;
      }
      firstEmpty = firstEmpty == 0 ? csv.line() : firstEmpty;
    }
    return false;
  }

  private boolean hasValues(Csv csv) {
    for (int column : columns) {
      if (csv.cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** The threshold of a column, or null if it holds levels. */
  @Nullable Threshold threshold(int column) {
    return thresholds[column];
  }

  double volts(Csv csv, int column) throws BadInputException {
    double value = SampleCells.number(csv.cell(column));
    if (Double.isNaN(value)) {
      throw csv.error(
          "%s in column %d is not a voltage; use the oscilloscope's own export"
              .formatted(Excerpt.quoted(csv.cell(column)), column + 1));
    }
    return value * voltsPerUnit[column];
  }

  /** The sample period in the unit of {@link CsvTimes#read}, or 0 if the rows are not even. */
  long step() {
    return steps > 0 && longestStep <= 1.5 * duration / steps + 1 ? longestStep : 0;
  }

  String name(int column) {
    return Excerpt.quoted(Objects.requireNonNull(layout.channelName(column)));
  }
}
