package dev.oledemu.capture.format.csv;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.pins.WaveFormat;
import dev.oledemu.capture.wave.Waveform;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The tables of levels that logic analysers export, and of volts that oscilloscopes do. */
public final class CsvFormat implements WaveFormat {
  private static final Pattern NUMBER_OR_DATE = Pattern.compile("[-+.]*+\\d(?![xX])");

  @Override
  public String id() {
    return "logic-csv";
  }

  /** Decoded exports have a time column too, so most of the first row must be levels. */
  @Override
  public boolean recognises(Source source) throws IOException {
    CsvLayout layout = CsvLayout.find(source).orElse(null);
    if (layout == null) {
      return false;
    }
    try (Csv csv = Csv.open(source, layout.header(), share -> {})) {
      boolean hasRow = csv.next();
      if (hasRow && !hasNumber(csv, layout)) {
        return false;
      }
      int balance = 0;
      for (int column = 0; hasRow && column < layout.header().names().size(); column++) {
        String cell = csv.cell(column);
        if (layout.channelName(column) != null) {
          balance += isSample(cell) || layout.isInVolts(column) ? 1 : -1;
        }
      }
      return balance >= 0;
    }
  }

  /** Source code has lines with the word time too, but no numbers under them. */
  private static boolean hasNumber(Csv row, CsvLayout layout) {
    return IntStream.range(0, layout.header().names().size())
        .anyMatch(column -> NUMBER_OR_DATE.matcher(row.cell(column)).lookingAt());
  }

  private static boolean isSample(String cell) {
    return SampleCells.level(cell) >= 0 || SampleCells.isMeasured(cell);
  }

  @Override
  public Waveform waveform(Source source, InputOptions options) throws IOException {
    CsvLayout layout = CsvLayout.find(source).orElse(null);
    if (layout == null) {
      throw new BadInputException(
          source.name(), "it has no header such as 'Time [s],SCL,SDA'; export it with its header");
    }
    return new CsvWaveform(source, layout, options);
  }
}
