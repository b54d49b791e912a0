package dev.oledemu.capture.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import dev.oledemu.model.BadInputException;
import dev.oledemu.text.Excerpt;
import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/**
 * One pass over the rows of a table, as analysers export it and as spreadsheets save it again.
 *
 * <pre>{@code
 * CsvHeader header = CsvHeader.find(source, keys -> keys.contains("time[s]")).orElseThrow();
 * try (Csv csv = Csv.open(source, header, progress)) {
 *   while (csv.next()) {
 *     long timeNs = csv.timeNs(header.column("time[s]"));
 *   }
 * }
 * }</pre>
 */
public final class Csv implements Closeable {
  /** Ends a table that was copied from an issue or a chat. */
  private static final String CODE_FENCE = "```";

  private final String name;
  private final CsvHeader header;
  private final TextInput text;
  private final Iterator<CsvRecord> records;
  private List<String> cells = List.of();
  private long line;

  private Csv(String name, CsvHeader header, TextInput text) {
    this.name = name;
    this.header = header;
    this.text = text;
    line = header.line();
    records = parser(header.separator()).ofCsvRecord(new Lines(text)).iterator();
  }

  /** Starts a pass at the row after the header. */
  public static Csv open(Source source, CsvHeader header, DoubleConsumer progress)
      throws IOException {
    TextInput text = TextInput.open(source, progress);
    for (int i = 0; i < header.line(); i++) {
      text.readLine();
    }
    return new Csv(source.name(), header, text);
  }

  static CsvReader.CsvReaderBuilder parser(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(TextInput.MAX_LINE);
  }

  /** Moves to the next row, past empty rows and repeats of the header. */
  public boolean next() throws IOException {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        cells = record.getFields();
        line = header.line() + record.getStartingLineNumber();
        if (!isEmptyRow() && !repeatsHeader() && !cell(0).equals(CODE_FENCE)) {
          return true;
        }
      }
      return false;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    } catch (CsvParseException e) {
      throw new BadInputException(
          name, line + 1, "a row is too long or has too many cells; is a quote left open?");
    }
  }

  /** The number of cells in this row. */
  public int size() {
    return cells.size();
  }

  /** A cell without the blanks around it. It is empty if the row has no such column. */
  public String cell(int column) {
    return CsvHeader.trim(rawCell(column));
  }

  /** A cell with its blanks. */
  public String rawCell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** A cell that holds seconds, which may be negative, or an ISO 8601 time. */
  public long timeNs(int column) throws BadInputException {
    try {
      return Timestamps.parseNs(cell(column));
    } catch (IllegalArgumentException e) {
      throw error(
          Excerpt.quoted(cell(column))
              + " is not a time in seconds or ISO 8601; use the analyser's own export");
    }
  }

  /** The line of this row, counted from 1. */
  public long line() {
    return line;
  }

  /** Whether the file ends in this row with no line ending, so that it may be cut off. */
  public boolean isUnterminated() {
    return text.isUnterminated() && text.line() == line;
  }

  /** A fault in this row. */
  public BadInputException error(String problem) {
    return new BadInputException(name, line, problem);
  }

  @Override
  public void close() throws IOException {
    text.close();
  }

  private boolean isEmptyRow() {
    for (int column = 0; column < cells.size(); column++) {
      if (!cell(column).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  /** A "header" of digits is the first row of a table that has none, and may well come again. */
  private boolean repeatsHeader() {
    String first = header.names().get(0);
    return cell(0).equals(first)
        && first.chars().anyMatch(Character::isLetter)
        && cells.stream().map(CsvHeader::trim).toList().equals(header.names());
  }

  /** Hands the parser one line at a time, so that the limit and the count of lines hold. */
  private static final class Lines extends Reader {
    private static final Pattern BARE_QUOTE = Pattern.compile("(?<=[,;\t])\"(?=$|[,;\t]| \\(0x22)");

    private final TextInput text;
    private String line = "";
    private int position = 1;

    Lines(TextInput text) {
      this.text = text;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (position > line.length()) {
        String next = text.readLine();
        if (next == null) {
          return -1;
        }
        line = withBalancedQuotes(next);
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, buffer, offset);
      position += count;
      if (count < length) {
        buffer[offset + count++] = '\n';
        position++;
      }
      return count;
    }

    /** Saleae writes the byte 22 in ASCII as a bare quote, which would swallow the next rows. */
    private String withBalancedQuotes(String raw) {
      if (raw.indexOf('"') < 0 || raw.indexOf('"') != raw.lastIndexOf('"')) {
        return raw;
      }
      return BARE_QUOTE.matcher(raw).replaceFirst("\"\"\"\"");
    }

    @Override
    public void close() throws IOException {
      text.close();
    }
  }
}
