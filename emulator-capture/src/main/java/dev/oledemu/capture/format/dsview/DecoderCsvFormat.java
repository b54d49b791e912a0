package dev.oledemu.capture.format.dsview;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.format.saleae.Radix;
import dev.oledemu.capture.format.sigrok.Annotation;
import dev.oledemu.capture.format.sigrok.Annotation.Kind;
import dev.oledemu.capture.format.sigrok.Annotation.Place;
import dev.oledemu.capture.format.sigrok.DecoderOutput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * DSView's protocol export: {@code Id,Time[ns],1:SPI: MISO data,1:SPI: MOSI data}. Each row of a
 * decoder is a column, and its cells are sigrok's annotations in the radix on the user's screen.
 */
public final class DecoderCsvFormat implements Format {
  private static final long NS_PER_SECOND = 1_000_000_000;
  private static final int ROWS_THAT_SHOW_THE_RADIX = 20_000;
  private static final Pattern TIME =
      Pattern.compile("\\d{1,18}(?:[.,]\\d{0,30})?(?:[eE][-+]?\\d{1,2})?");

  /** The radixes as DSView pads them, which is what tells them apart. The first wins a tie. */
  private enum Notation {
    HEXADECIMAL("(?:0x)?(\\p{XDigit}{2}|[1-9A-Fa-f]\\p{XDigit}{2,31})", 16),
    BINARY("([01]{8}|[01]{12})", 2),
    OCTAL("([0-7]{3,4})", 8),
    DECIMAL("(0|[1-9]\\d{0,2})", 10),
    ASCII("\\[(\\p{XDigit}{2,3})]", 16);

    private final Pattern pattern;
    private final int radix;

    Notation(String pattern, int radix) {
      this.pattern = Pattern.compile(pattern);
      this.radix = radix;
    }

    int read(String word) {
      if (this == ASCII && word.length() == 1) {
        return word.charAt(0) < 0x7F ? word.charAt(0) : -1;
      }
      Matcher digits = pattern.matcher(word);
      return digits.matches() ? Radix.digits(digits.group(1), radix) : -1;
    }
  }

  @Override
  public String id() {
    return "dsview-csv";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CsvHeader.find(source, DecoderCsvFormat::isHeader).isPresent();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    CsvHeader header = input.header(DecoderCsvFormat::isHeader, "Time[ns],1:SPI: MOSI data");
    Table table = new Table(input, header);
    Notation notation = table.findNotation();
    if (notation != Notation.HEXADECIMAL) {
      input.note("the values are read as " + notation.name().toLowerCase(Locale.ROOT));
    }
    Annotation.Feeder annotations =
        handler -> input.forEachRow(header, row -> table.feed(row, notation, handler));
    return new DecoderOutput(input, annotations, NS_PER_SECOND).capture();
  }

  private static boolean isHeader(List<String> keys) {
    return keys.contains("time[ns]") && keys.stream().anyMatch(key -> key.contains(":"));
  }

  private record Column(int index, String decoder, String row) {}

  private static final class Table {
    private final Input input;
    private final CsvHeader header;
    private final int time;
    private final List<Column> columns = new ArrayList<>();

    Table(Input input, CsvHeader header) {
      this.input = input;
      this.header = header;
      time = header.column("time[ns]");
      for (int index = 0; index < header.names().size(); index++) {
        String name = CopiedText.plain(header.names().get(index));
        int colon = name.lastIndexOf(':');
        if (colon >= 0) {
          columns.add(
              new Column(index, name.substring(0, colon), name.substring(colon + 1).strip()));
        }
      }
    }

    /** The one in which most cells are bus words. */
    Notation findNotation() throws IOException {
      Notation best = Notation.HEXADECIMAL;
      long mostFitting = 0;
      for (Notation notation : Notation.values()) {
        long fitting = countFitting(notation);
        if (fitting > mostFitting) {
          best = notation;
          mostFitting = fitting;
        }
      }
      return best;
    }

    private long countFitting(Notation notation) throws IOException {
      long fitting = 0;
      try (Csv row = Csv.open(input.source(), header, share -> {})) {
        for (int i = 0; i < ROWS_THAT_SHOW_THE_RADIX && row.next(); i++) {
          for (Annotation annotation : read(row, 0, notation)) {
            fitting += annotation.values().stream().filter(value -> value <= 0x1FF).count();
          }
        }
      }
      return fitting;
    }

    void feed(Csv row, Notation notation, Annotation.Handler handler) throws BadInputException {
      if (!TIME.matcher(row.cell(time)).matches()) {
        throw row.error(
            Excerpt.quoted(row.cell(time)) + " is not a time in ns; use DSView's own export");
      }
      long timeNs = Math.round(Double.parseDouble(row.cell(time).replace(',', '.')));
      List<Annotation> annotations = read(row, timeNs, notation);
      if (row.isUnterminated() && annotations.stream().anyMatch(a -> a.kind() == Kind.DAMAGED)) {
        throw row.error("the row is incomplete");
      }
      for (Annotation annotation : annotations) {
        handler.accept(annotation);
      }
    }

    /** A row that holds only other decoders' cells gives one annotation, to be counted once. */
    private List<Annotation> read(Csv row, long timeNs, Notation notation) {
      List<Annotation> annotations = new ArrayList<>();
      Place whole = new Place(row.line(), columns.get(0).decoder, timeNs, timeNs);
      int width = header.names().size();
      // DSView does not quote a comma, so it moves the cells after it.
      boolean hasComma = notation == Notation.ASCII && row.size() > width;
      if (row.size() <= columns.get(0).index || (hasComma && columns.size() > 1)) {
        return List.of(Annotation.bare(whole, Kind.DAMAGED));
      }
      boolean foreign = false;
      for (Column column : columns) {
        String text = hasComma ? rejoined(row, column.index) : CopiedText.cell(row, column.index);
        if (!text.isEmpty()) {
          Place place = new Place(row.line(), column.decoder, timeNs, timeNs);
          Annotation annotation = Annotation.of(place, column.row, text, notation::read);
          foreign |= annotation.kind() == Kind.FOREIGN;
          annotations.add(annotation);
        }
      }
      annotations.removeIf(annotation -> annotation.kind() == Kind.FOREIGN);
      return foreign && annotations.isEmpty()
          ? List.of(Annotation.bare(whole, Kind.FOREIGN))
          : annotations;
    }

    private static String rejoined(Csv row, int first) {
      return IntStream.range(first, row.size())
          .mapToObj(row::rawCell)
          .collect(Collectors.joining(","))
          .strip();
    }
  }
}
