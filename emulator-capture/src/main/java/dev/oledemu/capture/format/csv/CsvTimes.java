package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;

/** The time of each row of a logic CSV, counted from the first. */
final class CsvTimes {
  /** Small enough that the difference of two times cannot overflow. */
  private static final double MAX_PARTS = 1e18;

  private final int column;
  private final boolean inSeconds;
  private final Timebase timebase;

  /** The parts into which the file's unit is cut, so that each is a nanosecond or less. */
  private final double parts;

  private boolean rateIsKnown;
  private long tickNs;

  /** Looks at the first row, on which {@code csv} stands. */
  CsvTimes(Source source, CsvLayout layout, Csv csv, InputOptions options)
      throws BadInputException {
    column = layout.timeColumns().isEmpty() ? -1 : layout.timeColumns().get(0);
    String stated = layout.sampleRate();
    double rateHz = stated == null ? 0 : Timebase.parseRate(stated);
    double unitNs = layout.unitNs();
    if (unitNs == ColumnUnits.UNSTATED && rateHz <= 0) {
      options.notes().accept("the time column has no unit; taking it as seconds");
      unitNs = ColumnUnits.SECONDS;
    }
    inSeconds = unitNs == ColumnUnits.SECONDS;
    if (unitNs == ColumnUnits.SAMPLES) {
      timebase = Timebase.ofRate(source, stated, options);
      parts = 1000;
      rateIsKnown = true;
      tickNs = timebase.tickNs();
      return;
    }
    if (!inSeconds && rateHz > 0) {
      unitNs = sigrokUnitNs(rateHz, number(csv, 1));
    }
    parts = Math.max(1000, unitNs);
    timebase = new Timebase(source, inSeconds ? 1 : unitNs);
    Long given = options.sampleRateHz();
    rateHz = rateHz <= 0 && given != null ? given.doubleValue() : rateHz;
    rateIsKnown = rateHz > 0;
    long unstatedTickNs = lastDigitNs(csv.cell(column), unitNs);
    tickNs = rateIsKnown ? timebase.uncertaintyNs(rateHz) : unstatedTickNs;
  }

  /** Takes the step between rows that are samples, in the unit of {@link #read}, or 0 for none. */
  void sampledEvery(long step) throws BadInputException {
    if (step > 0 && !countsRows()) {
      rateIsKnown = true;
      tickNs = Math.max(1, toNs(step));
    }
  }

  long tickNs() {
    return tickNs;
  }

  boolean ticksAreSamples() {
    return rateIsKnown;
  }

  /** Whether each row is a sample, which lasts until the next would begin. */
  boolean countsRows() {
    return column < 0;
  }

  /** The row's time in small parts of the file's unit, or its index. Only differences count. */
  long read(Csv csv, long row) throws BadInputException {
    if (countsRows()) {
      return row;
    }
    return inSeconds ? csv.timeNs(column) : Math.round(number(csv, parts));
  }

  /** The difference of two results of {@link #read}, in nanoseconds. */
  long toNs(long difference) throws BadInputException {
    return countsRows() || inSeconds
        ? timebase.toNs(difference)
        : timebase.fractionToNs((double) difference / parts);
  }

  /**
   * sigrok counts in the largest unit that is no longer than a sample. Its older versions count
   * from one period, which they round down to a whole unit.
   */
  private static double sigrokUnitNs(double rateHz, double firstTime) {
    double periodNs = 1e9 / rateHz;
    double unitNs = ColumnUnits.SECONDS;
    while (unitNs > periodNs) {
      unitNs /= 1000;
    }
    return firstTime == Math.floor(periodNs / unitNs) ? periodNs / firstTime : unitNs;
  }

  /** What the last digit of a time is worth. A spreadsheet's {@code 0} says nothing about that. */
  private static long lastDigitNs(String time, double unitNs) {
    int point = Math.max(time.indexOf('.'), time.indexOf(','));
    int digits = point < 0 ? 0 : time.length() - 1 - point;
    if (unitNs == ColumnUnits.SECONDS && digits < 6) {
      return 1;
    }
    return (long) Math.ceil(Math.max(1, unitNs / Math.pow(10, digits)));
  }

  private double number(Csv csv, double scale) throws BadInputException {
    double number = SampleCells.number(csv.cell(column)) * scale;
    if (Math.abs(number) < MAX_PARTS) {
      return number;
    }
    throw notATime(csv);
  }

  private BadInputException notATime(Csv csv) {
    return csv.error(
        Excerpt.quoted(csv.cell(column)) + " is not a time; use the analyser's own export");
  }
}
