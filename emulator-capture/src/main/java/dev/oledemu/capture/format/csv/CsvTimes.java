package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.wave.Timebase;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;

/** The time of each row of a logic CSV, counted from the first. */
final class CsvTimes {
  private static final int NANOSECOND_DIGITS = 9;

  private final int column;
  private final boolean inSeconds;
  private final Timebase timebase;
  private final boolean rateIsKnown;
  private final long tickNs;

  /** Looks at the first row, on which {@code csv} stands. */
  CsvTimes(Source source, CsvLayout layout, Csv csv, InputOptions options)
      throws BadInputException {
    column = layout.timeColumns().isEmpty() ? -1 : layout.timeColumns().get(0);
    String stated = layout.sampleRate();
    double rateHz = stated == null ? 0 : Timebase.parseRate(stated);
    double unitNs = layout.unitNs();
    if (unitNs == CsvLayout.UNSTATED && rateHz <= 0) {
      options.notes().accept("the time column has no unit; taking it as seconds");
      unitNs = CsvLayout.SECONDS;
    }
    inSeconds = unitNs == CsvLayout.SECONDS;
    if (unitNs == CsvLayout.SAMPLES) {
      timebase = Timebase.ofRate(source, stated, options);
      rateIsKnown = true;
      tickNs = timebase.tickNs();
      return;
    }
    if (!inSeconds && rateHz > 0) {
      unitNs = sigrokUnitNs(rateHz, number(csv));
    }
    timebase = new Timebase(source, inSeconds ? 1 : unitNs);
    Long given = options.sampleRateHz();
    rateHz = rateHz <= 0 && given != null ? given.doubleValue() : rateHz;
    rateIsKnown = rateHz > 0;
    long unstatedTickNs = inSeconds ? lastDigitNs(csv.cell(column)) : timebase.tickNs();
    tickNs = rateIsKnown ? timebase.uncertaintyNs(rateHz) : unstatedTickNs;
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

  /** The row's time in thousandths of the file's unit, or its index. Only differences count. */
  long read(Csv csv, long row) throws BadInputException {
    if (countsRows()) {
      return row;
    }
    return inSeconds ? csv.timeNs(column) : Math.round(number(csv) * 1000);
  }

  /** The difference of two results of {@link #read}, in nanoseconds. */
  long toNs(long difference) throws BadInputException {
    return countsRows() || inSeconds
        ? timebase.toNs(difference)
        : timebase.fractionToNs((double) difference / 1000);
  }

  /**
   * sigrok counts in the largest unit that is no longer than a sample. Its older versions count
   * from one period, which they round down to a whole unit.
   */
  private static double sigrokUnitNs(double rateHz, double firstTime) {
    double periodNs = 1e9 / rateHz;
    double unitNs = CsvLayout.SECONDS;
    while (unitNs > periodNs) {
      unitNs /= 1000;
    }
    return firstTime == Math.floor(periodNs / unitNs) ? periodNs / firstTime : unitNs;
  }

  /** What the last digit of a time is worth. A spreadsheet's {@code 0} says nothing about that. */
  private static long lastDigitNs(String seconds) {
    int point = Math.max(seconds.indexOf('.'), seconds.indexOf(','));
    int digits = seconds.length() - 1 - point;
    return point < 0 || digits < 6
        ? 1
        : (long) Math.pow(10, Math.max(0, NANOSECOND_DIGITS - digits));
  }

  private double number(Csv csv) throws BadInputException {
    try {
      double number = Double.parseDouble(csv.cell(column).replace(',', '.'));
      if (Math.abs(number) < 1e15) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw notATime(csv);
    }
    throw notATime(csv);
  }

  private BadInputException notATime(Csv csv) {
    return csv.error(
        Excerpt.quoted(csv.cell(column)) + " is not a time; use the analyser's own export");
  }
}
