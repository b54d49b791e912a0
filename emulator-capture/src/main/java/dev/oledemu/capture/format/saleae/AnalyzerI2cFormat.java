package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The export of a Saleae or Kingst I2C analyser: a row for each byte, and no START or STOP. */
public final class AnalyzerI2cFormat implements Format {
  private static final Pattern BETWEEN_HEX_BYTES = Pattern.compile("(?<=\\p{XDigit}) +(?=0[xX])");

  @Override
  public String id() {
    return "saleae-i2c";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CsvHeader.find(source, AnalyzerI2cFormat::resemblesHeader).isPresent();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    CsvHeader header =
        input.header(AnalyzerI2cFormat::isHeader, "Time [s],Address,Data,Read/Write");
    Columns columns = new Columns(header);
    TransferBounds bounds = new TransferBounds(input);
    input.forEachRow(header, csv -> bounds.measure(columns.read(csv)));
    bounds.startPass();
    input.forEachRow(header, csv -> bounds.count(columns.read(csv)));
    bounds.settle();
    I2cSink.Feeder feeder =
        sink -> {
          bounds.startPass();
          input.forEachRow(header, csv -> feed(columns.read(csv), bounds, sink));
        };
    return I2cSurvey.ofExport(input, feeder).capture(feeder);
  }

  private static void feed(TransferBounds.Row row, TransferBounds bounds, I2cSink sink)
      throws BadInputException {
    boolean starts = bounds.startsTransfer(row);
    if (starts) {
      sink.stop();
    }
    sink.from(row.line(), "I2C");
    sink.span(row.timeNs(), 0);
    if (starts) {
      sink.start(row.address(), row.read());
    }
    for (int value : row.values()) {
      sink.value(value);
    }
  }

  private static boolean resemblesHeader(List<String> keys) {
    return isHeader(keys) || keys.containsAll(List.of("packetid", "address"));
  }

  private static boolean isHeader(List<String> keys) {
    return (keys.contains("time[s]") || keys.contains("time(s)"))
        && keys.containsAll(List.of("address", "data", "read/write"));
  }

  private static final class Columns {
    private final Radix radix = new Radix();
    private final int time;
    private final int packet;
    private final int address;
    private final int data;
    private final int direction;

    Columns(CsvHeader header) {
      time = header.column("time[s]", "time(s)");
      packet = header.column("packetid");
      address = header.column("address");
      data = header.column("data");
      direction = header.column("read/write");
    }

    TransferBounds.Row read(Csv csv) throws BadInputException {
      long timeNs = csv.timeNs(time);
      int device = radix.read(csv, csv.cell(address), 0xFF);
      List<Integer> values = new ArrayList<>();
      if (!csv.cell(data).isEmpty()) {
        // Kingst can put a whole transfer in one cell.
        for (String cell : BETWEEN_HEX_BYTES.split(csv.cell(data), I2cSink.MAX_MESSAGE)) {
          if (values.size() + 1 == I2cSink.MAX_MESSAGE && cell.contains(" ")) {
            throw csv.error("the row has more than the limit of 65,535 bytes; export a byte a row");
          }
          values.add(radix.read(csv, cell, 0xFF));
        }
      }
      boolean read = csv.cell(direction).equalsIgnoreCase("read");
      if (!read && !csv.cell(direction).equalsIgnoreCase("write")) {
        throw csv.error(
            Excerpt.quoted(csv.cell(direction)) + " is not Read or Write; export the file again");
      }
      return new TransferBounds.Row(csv.line(), timeNs, csv.cell(packet), device, read, values);
    }
  }
}
