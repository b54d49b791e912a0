package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Ini;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.hardware.wire.LevelListener;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A table of levels or of volts, with a row for each sample or for each change. */
final class CsvWaveform implements Waveform {
  private static final String SEVERAL_TIMES =
      "it has several time columns; export one time column and a column for each channel";

  private final Source source;
  private final InputOptions options;
  private final CsvLayout layout;
  private final CsvTimes times;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final @Nullable AnalogColumns analog;

  CsvWaveform(Source source, CsvLayout layout, InputOptions options) throws IOException {
    this.source = source;
    this.layout = layout;
    this.options = options;
    List<Integer> inVolts = layout.analogColumns(source);
    try (Csv csv = Csv.open(source, layout.header(), options.progress())) {
      if (layout.timeColumns().size() > 1 && inVolts.isEmpty()) {
        throw new BadInputException(source.name(), layout.header().line(), SEVERAL_TIMES);
      }
      if (!csv.next()) {
        throw new BadInputException(source.name(), "the table has no rows; export it again");
      }
      times = new CsvTimes(source, layout, csv, options);
      listChannels(csv, inVolts);
    }
    analog = inVolts.isEmpty() ? null : new AnalogColumns(layout, inVolts);
    if (analog != null) {
      analog.survey(source, times, options);
      times.sampledEvery(analog.step());
    }
  }

  private void listChannels(Csv firstRow, List<Integer> inVolts) {
    for (int column = 0; column < layout.header().names().size(); column++) {
      String name = layout.channelName(column);
      if (name != null
          && (inVolts.contains(column) || SampleCells.level(firstRow.cell(column)) >= 0)) {
        channels.add(new Channel(number(name), name, ""));
        columns.add(column);
      } else if (name != null) {
        note("column " + Excerpt.quoted(name) + " does not start with 0 or 1, and is left out");
      }
    }
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public long tickNs() {
    return times.tickNs();
  }

  @Override
  public boolean ticksAreSamples() {
    return times.ticksAreSamples();
  }

  @Override
  public String placeUnit() {
    return "line";
  }

  @Override
  public void scan(int[] lines, LevelListener listener) throws IOException {
    Probes probes = new Probes(lines);
    try (Csv csv = Csv.open(source, layout.header(), options.progress())) {
      csv.next();
      long levels = probes.levels(csv);
      long origin = times.read(csv, 0);
      long time = origin;
      listener.begin(levels);
      for (long row = 1; !listener.isSatisfied() && next(csv); row++) {
        time = notBefore(time, csv, row);
        long now = probes.levels(csv);
        if (now != levels) {
          levels = now;
          listener.change(times.toNs(time - origin), levels, csv.line());
        }
      }
      listener.end(times.toNs(time - origin + (times.countsRows() ? 1 : 0)));
    }
    if (!listener.isSatisfied()) {
      probes.noteRunts();
    }
  }

  /** "Channel 3" keeps its number when other channels were left out of the export. */
  private int number(String name) {
    int stated =
        name.matches("(?i)(channel|ch|d)? ?\\d+v?") ? Ini.count(name.replaceAll("\\D", "")) : -1;
    return stated >= 0 ? stated : channels.size();
  }

  private long notBefore(long earlier, Csv csv, long row) throws BadInputException {
    long time = times.read(csv, row);
    if (time < earlier) {
      throw csv.error("time goes backwards; export the capture again, and do not sort its rows");
    }
    List<Integer> all = layout.timeColumns();
    for (int i = 1; i < all.size(); i++) {
      if (!csv.cell(all.get(i)).equals(csv.cell(all.get(0)))) {
        throw csv.error(SEVERAL_TIMES);
      }
    }
    return time;
  }

  private boolean next(Csv csv) throws IOException {
    if (analog != null) {
      return analog.next(csv);
    }
    if (!csv.next()) {
      return false;
    }
    boolean cutOff = csv.isUnterminated() && csv.cell(columns.get(columns.size() - 1)).isEmpty();
    if (cutOff) {
      note("the last row is cut off, and is left out");
    }
    return !cutOff;
  }

  private void note(String text) {
    options.notes().accept(text);
  }

  /** The columns that one scan follows, each on its bit of the levels. */
  private final class Probes {
    private final int[] wanted;
    private final @Nullable AnalogLine[] analogLines;
    private long used;

    Probes(int[] lines) {
      wanted = new int[lines.length];
      analogLines = new AnalogLine[lines.length];
      for (int line = 0; line < lines.length; line++) {
        if (lines[line] != NO_CHANNEL) {
          wanted[line] = columns.get(lines[line]);
          used |= 1L << line;
          Threshold threshold = analog == null ? null : analog.threshold(wanted[line]);
          analogLines[line] = threshold == null ? null : new AnalogLine(threshold);
        }
      }
    }

    long levels(Csv csv) throws BadInputException {
      if (!csv.cell(layout.header().names().size()).isEmpty()) {
        throw csv.error(
            "the row has more cells than the header; with decimal commas, separate cells by ';'");
      }
      long levels = 0;
      for (long rest = used; rest != 0; rest &= rest - 1) {
        int line = Long.numberOfTrailingZeros(rest);
        levels |= level(csv, wanted[line], analogLines[line]) << line;
      }
      return levels;
    }

    private long level(Csv csv, int column, @Nullable AnalogLine line) throws BadInputException {
      if (line != null && analog != null) {
        return line.isHigh(analog.volts(csv, column), csv.line()) ? 1 : 0;
      }
      int level = SampleCells.level(csv.cell(column));
      if (level < 0) {
        throw csv.error(
            "%s in column %d is not a level; export digital channels as 0 and 1"
                .formatted(Excerpt.quoted(csv.cell(column)), column + 1));
      }
      return level;
    }

    void noteRunts() {
      for (int i = 0; i < wanted.length; i++) {
        AnalogLine line = analogLines[i];
        if (analog != null && line != null && line.runts() > 0) {
          note(
              "pulses on %s that get only half way are not seen: %d, the first before line %d"
                  .formatted(analog.name(wanted[i]), line.runts(), line.firstRuntLine()));
        }
      }
    }
  }
}
