package dev.oledemu.capture.file;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The row that names a table's columns.
 *
 * @param line its line, counted from 1; the rows start on the next
 * @param separator the comma, semicolon or tab between cells
 * @param names its cells as written, without the blanks around them
 * @param preamble the lines above it: titles, comments and {@code sep=}
 */
public record CsvHeader(int line, char separator, List<String> names, List<String> preamble) {
  /** How many lines of titles and settings may stand above the table. */
  public static final int MAX_PREAMBLE = 100;

  /**
   * Finds the first row that {@code isHeader} accepts, with the separator that gives it most cells.
   * The test sees each cell as a {@link #key}.
   */
  public static Optional<CsvHeader> find(Source source, Predicate<List<String>> isHeader)
      throws IOException {
    List<String> head = TextInput.head(source);
    for (int index = 0; index < Math.min(head.size(), MAX_PREAMBLE + 1); index++) {
      CsvHeader best = null;
      for (char separator : new char[] {',', ';', '\t'}) {
        List<String> names = split(head.get(index), separator);
        if (names.size() > (best == null ? 0 : best.names.size())
            && isHeader.test(names.stream().map(CsvHeader::key).toList())) {
          best = new CsvHeader(index + 1, separator, names, List.copyOf(head.subList(0, index)));
        }
      }
      if (best != null) {
        return Optional.of(best);
      }
    }
    return Optional.empty();
  }

  /** A column's name in lower case, without blanks or quotes: {@code time[s]}. */
  public static String key(String name) {
    StringBuilder key = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (!isBlank(name.charAt(i)) && name.charAt(i) != '"') {
        key.append(name.charAt(i));
      }
    }
    return key.toString().toLowerCase(Locale.ROOT);
  }

  /** The first column with one of these keys, or -1. */
  public int column(String... keys) {
    for (int column = 0; column < names.size(); column++) {
      if (List.of(keys).contains(key(names.get(column)))) {
        return column;
      }
    }
    return -1;
  }

  public static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    // The parser leaves the quotes on a cell that has a blank before them.
    boolean quoted = end - start > 1 && cell.charAt(start) == '"' && cell.charAt(end - 1) == '"';
    return quoted ? cell.substring(start + 1, end - 1) : cell.substring(start, end);
  }

  private static boolean isBlank(char c) {
    return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == 0xFEFF || c == 0x200B));
  }

  /** The cells of one line, or none if it is not a row. */
  public static List<String> split(String line, char separator) {
    try {
      Iterator<CsvRecord> rows = Csv.parser(separator).ofCsvRecord(line).iterator();
      return rows.hasNext()
          ? rows.next().getFields().stream().map(CsvHeader::trim).toList()
          : List.of();
    } catch (CsvParseException e) {
      return List.of();
    }
  }
}
