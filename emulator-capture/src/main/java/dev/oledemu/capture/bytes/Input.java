package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Ledger;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file with the user's options: the passes over it, and the messages about it. */
public record Input(Source source, InputOptions options) {
  private static final int MAX_BUSES = 64;

  /** Takes a row. It must refuse a bad one before it acts on any of it. */
  public interface RowHandler {
    void accept(Csv row) throws IOException;
  }

  /** Takes a line. It must refuse a bad one before it acts on any of it. */
  public interface LineHandler {
    void accept(String line, TextInput text) throws IOException;
  }

  public CsvHeader header(Predicate<List<String>> isHeader, String example) throws IOException {
    return CsvHeader.find(source, isHeader)
        .orElseThrow(() -> error("the columns '" + example + "' are needed; export them all"));
  }

  public TextInput text() throws IOException {
    return TextInput.open(source, options.progress());
  }

  /** Reads a table that a program wrote, so a bad last row with no line ending was cut off. */
  public void forEachRow(CsvHeader header, RowHandler handler) throws IOException {
    try (Csv csv = Csv.open(source, header, options.progress())) {
      while (csv.next()) {
        try {
          handler.accept(csv);
        } catch (BadInputException e) {
          excuseIfCutOff(e, csv.isUnterminated(), csv.line());
        }
      }
    }
  }

  /** Reads lines that a program wrote, so a bad last line with no ending was cut off. */
  public void forEachLine(LineHandler handler) throws IOException {
    try (TextInput text = text()) {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        try {
          handler.accept(line, text);
        } catch (BadInputException e) {
          excuseIfCutOff(e, text.isUnterminated(), text.line());
        }
      }
    }
  }

  /** The value that {@code --pins} gives for a key. */
  public @Nullable String pin(String key) {
    for (Map.Entry<String, String> pin : options.pins().entrySet()) {
      if (pin.getKey().equalsIgnoreCase(key)) {
        return pin.getValue();
      }
    }
    return null;
  }

  public void requireBus(Bus... possible) throws BadInputException {
    if (options.bus() != null && !List.of(possible).contains(options.bus())) {
      throw error("this traffic cannot be on the bus " + options.bus() + "; leave out --bus");
    }
  }

  /** Counts a line that is not traffic. Blank lines and comments need no counting. */
  public void skip(long line) {
    options.ledger().enter(Ledger.Entry.OTHER_LINE, line);
  }

  /** Counts a line that may hold bytes for the display, and could not be read. */
  public void lose(long line) {
    options.ledger().enter(Ledger.Entry.LOST_LINE, line);
  }

  /** Counts a line of source code that may send bytes to the display, and was not followed. */
  public void loseCode(long line) {
    options.ledger().enter(Ledger.Entry.LOST_CODE, line);
  }

  public void noteCutOff(long line) {
    note("the file is cut off in line " + line + "; reading as far as it goes");
  }

  /** Holds the number of adapters, decoders or analysers to its limit. */
  public void requireFewBuses(long line, int buses) throws BadInputException {
    if (buses > MAX_BUSES) {
      throw error(line, "more than the limit of 64 buses; keep only the display's");
    }
  }

  public void note(String text) {
    options.notes().accept(source.name() + ": " + text);
  }

  public BadInputException error(String problem) {
    return new BadInputException(source.name(), problem);
  }

  public BadInputException error(long line, String problem) {
    return new BadInputException(source.name(), line, problem);
  }

  private void excuseIfCutOff(BadInputException fault, boolean unterminated, long line)
      throws BadInputException {
    if (!unterminated) {
      throw fault;
    }
    noteCutOff(line);
  }
}
