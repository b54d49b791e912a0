package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.BusSink;
import dev.oledemu.capture.bytes.I2cSink;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.SpiSink;
import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Tells the I2C or the SPI rows of a Logic 2 data table. Other analysers' rows are counted. */
final class DataTable {
  private static final Set<String> TYPES =
      Set.of("start", "address", "data", "stop", "enable", "result", "disable", "error");

  private final Input input;
  private final CsvHeader header;
  private final Radix radix = new Radix();
  private final int name;
  private final int type;
  private final int start;
  private final int duration;
  private final int address;
  private final int ack;
  private final int read;
  private final int data;
  private final int mosi;
  private final int miso;

  DataTable(Input input, CsvHeader header) {
    this.input = input;
    this.header = header;
    name = header.column("name");
    type = header.column("type");
    start = header.column("start_time", "starttime");
    duration = header.column("duration");
    address = header.column("address");
    ack = header.column("ack");
    read = header.column("read");
    data = header.column("data");
    mosi = header.column("mosi");
    miso = header.column("miso");
  }

  void tellI2c(I2cSink sink) throws IOException {
    if (address < 0) {
      return;
    }
    // Serial analysers have rows of type "data" too, but never an address.
    Set<String> analysers = new HashSet<>();
    input.forEachRow(
        header,
        row -> {
          String kind = type(row);
          boolean known = analysers.contains(row.cell(name));
          if (kind.equals("address")) {
            int device = number(row, address, 0xFF);
            boolean isRead = isTrue(row);
            locate(row, sink);
            sink.start(device, isRead);
            analysers.add(row.cell(name));
          } else if (kind.equals("data") && (known || !row.cell(ack).isEmpty())) {
            int value = number(row, data, 0xFF);
            locate(row, sink);
            sink.value(value);
          } else if (kind.equals("stop") && known) {
            locate(row, sink);
            sink.stop();
          } else if (!kind.equals("start")) {
            passOver(row, known, sink);
          }
        });
  }

  void tellSpi(SpiSink sink) throws IOException {
    Set<String> analysers = new HashSet<>();
    input.forEachRow(
        header,
        row -> {
          if (type(row).equals("result") && (!row.rawCell(mosi).isEmpty() || isCutShort(row))) {
            int out = number(row, mosi, Integer.MAX_VALUE);
            boolean absent = row.rawCell(miso).isEmpty() && !(row.isUnterminated() && out <= 0xFF);
            int in = absent ? SpiSink.ABSENT : number(row, miso, Integer.MAX_VALUE);
            sink.from(row.line(), row.cell(name));
            sink.span(row.timeNs(start), durationNs(row));
            sink.word(out, in);
            analysers.add(row.cell(name));
          } else if (!type(row).equals("enable") && !type(row).equals("disable")) {
            passOver(row, analysers.contains(row.cell(name)) || type(row).equals("error"), sink);
          }
        });
  }

  /** An error row stands for words that the analyser did not decode. */
  private void passOver(Csv row, boolean ofThisKindOfBus, BusSink sink) throws BadInputException {
    if (ofThisKindOfBus) {
      requireKnownType(row);
      sink.from(row.line(), row.cell(name));
      sink.unreadable();
    } else {
      input.skip(row.line());
    }
  }

  private String type(Csv row) throws BadInputException {
    if (isCutShort(row)) {
      requireKnownType(row);
    }
    return row.cell(type).toLowerCase(Locale.ROOT);
  }

  private void requireKnownType(Csv row) throws BadInputException {
    if (!TYPES.contains(row.cell(type).toLowerCase(Locale.ROOT))) {
      throw row.error(
          Excerpt.quoted(row.cell(type)) + " is not a type of I2C or SPI row; export it again");
    }
  }

  private boolean isCutShort(Csv row) {
    return row.isUnterminated() && row.size() < header.names().size();
  }

  private void locate(Csv row, I2cSink sink) throws BadInputException {
    sink.from(row.line(), row.cell(name));
    sink.span(row.timeNs(start), durationNs(row));
  }

  private long durationNs(Csv row) throws BadInputException {
    return row.cell(duration).isEmpty() ? 0 : row.timeNs(duration);
  }

  private boolean isTrue(Csv row) throws BadInputException {
    return switch (row.cell(read).toLowerCase(Locale.ROOT)) {
      case "true", "1", "yes", "wahr", "vrai", "verdadero" -> true;
      case "false", "0", "no", "falsch", "faux", "falso" -> false;
      default ->
          throw row.error(
              Excerpt.quoted(row.cell(read)) + " in the column 'read' is not true or false");
    };
  }

  private int number(Csv row, int column, int max) throws BadInputException {
    if (!row.rawCell(column).isEmpty() && !Radix.isNumber(row.cell(column))) {
      throw row.error(
          Excerpt.quoted(row.rawCell(column))
              + " is not a number; in ASCII the table prints '.' for many bytes, so set the"
              + " analyser's radix to hexadecimal and export again");
    }
    return radix.read(row, row.cell(column), max);
  }
}
