package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.wave.Channel;
import dev.oledemu.capture.wave.Ini;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import dev.oledemu.wire.LevelListener;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A table of levels, with a row for each sample or for each change. */
final class CsvWaveform implements Waveform {
  private final Source source;
  private final InputOptions options;
  private final CsvLayout layout;
  private final CsvTimes times;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();

  CsvWaveform(Source source, CsvLayout layout, InputOptions options) throws IOException {
    this.source = source;
    this.layout = layout;
    this.options = options;
    try (Csv csv = Csv.open(source, layout.header(), options.progress())) {
      if (layout.timeColumns().size() > 1) {
        throw new BadInputException(
            source.name(),
            layout.header().line(),
            "it has several time columns; export one time column and a column for each channel");
      }
      if (!csv.next()) {
        throw new BadInputException(source.name(), "the table has no rows; export it again");
      }
      times = new CsvTimes(source, layout, csv, options);
      for (int column = 0; column < layout.header().names().size(); column++) {
        String name = layout.channelName(column);
        if (name != null && level(csv.cell(column)) >= 0) {
          channels.add(new Channel(number(name), name, ""));
          columns.add(column);
        } else if (name != null) {
          options
              .notes()
              .accept(
                  "column "
                      + Excerpt.quoted(name)
                      + " does not start with 0 or 1, and is left out");
        }
      }
    }
  }

  /** 0 or 1, or -1 for a cell that is not a level. */
  static int level(String cell) {
    return switch (cell) {
      case "0", "0.0", "0,0" -> 0;
      case "1", "1.0", "1,0" -> 1;
      default -> -1;
    };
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
    int[] wanted = new int[lines.length];
    long used = 0;
    for (int line = 0; line < lines.length; line++) {
      if (lines[line] != NO_CHANNEL) {
        wanted[line] = columns.get(lines[line]);
        used |= 1L << line;
      }
    }
    try (Csv csv = Csv.open(source, layout.header(), options.progress())) {
      csv.next();
      long levels = levels(csv, wanted, used);
      long origin = times.read(csv, 0);
      long time = origin;
      listener.begin(levels);
      for (long row = 1; !listener.isSatisfied() && csv.next() && !isCutOff(csv); row++) {
        time = notBefore(time, csv, row);
        long now = levels(csv, wanted, used);
        if (now != levels) {
          levels = now;
          listener.change(times.toNs(time - origin), levels, csv.line());
        }
      }
      listener.end(times.toNs(time - origin + (times.countsRows() ? 1 : 0)));
    }
  }

  /** "Channel 3" keeps its number when other channels were left out of the export. */
  private int number(String name) {
    int stated =
        name.matches("(?i)(channel|ch|d)? ?\\d+") ? Ini.count(name.replaceAll("\\D", "")) : -1;
    return stated >= 0 ? stated : channels.size();
  }

  private long notBefore(long earlier, Csv csv, long row) throws BadInputException {
    long time = times.read(csv, row);
    if (time < earlier) {
      throw csv.error("time goes backwards; export the capture again, and do not sort its rows");
    }
    return time;
  }

  private boolean isCutOff(Csv csv) {
    boolean cutOff = csv.isUnterminated() && csv.cell(columns.get(columns.size() - 1)).isEmpty();
    if (cutOff) {
      options.notes().accept("the last row is cut off, and is left out");
    }
    return cutOff;
  }

  private long levels(Csv csv, int[] wanted, long used) throws BadInputException {
    if (!csv.cell(layout.header().names().size()).isEmpty()) {
      throw csv.error(
          "the row has more cells than the header; with decimal commas, separate cells by ';'");
    }
    long levels = 0;
    for (long rest = used; rest != 0; rest &= rest - 1) {
      int line = Long.numberOfTrailingZeros(rest);
      long level = level(csv.cell(wanted[line]));
      if (level < 0) {
        throw csv.error(
            Excerpt.quoted(csv.cell(wanted[line]))
                + " in column "
                + (wanted[line] + 1)
                + " is not a level; export digital channels as 0 and 1");
      }
      levels |= level << line;
    }
    return levels;
  }
}
