package dev.oledemu.cli.input.decoded;

import dev.oledemu.cli.input.Csv;
import dev.oledemu.cli.input.CsvHeader;
import dev.oledemu.cli.input.InputOptions;
import dev.oledemu.cli.input.Source;
import dev.oledemu.cli.input.TextInput;
import dev.oledemu.model.BadInputException;
import dev.oledemu.model.Bus;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A file with the user's options: the passes over it, and the messages about it. */
record Input(Source source, InputOptions options) {
  /** Takes a row. It must refuse a bad one before it acts on any of it. */
  interface RowHandler {
    void accept(Csv row) throws IOException;
  }

  /** Takes a line. It must refuse a bad one before it acts on any of it. */
  interface LineHandler {
    void accept(String line, TextInput text) throws IOException;
  }

  CsvHeader header(Predicate<List<String>> isHeader, String example) throws IOException {
    return CsvHeader.find(source, isHeader)
        .orElseThrow(() -> error("the columns '" + example + "' are needed; export them all"));
  }

  TextInput text() throws IOException {
    return TextInput.open(source, options.progress());
  }

  /** Reads a table that a program wrote, so a bad last row with no line ending was cut off. */
  void forEachRow(CsvHeader header, RowHandler handler) throws IOException {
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
  void forEachLine(LineHandler handler) throws IOException {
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
  @Nullable String pin(String key) {
    for (Map.Entry<String, String> pin : options.pins().entrySet()) {
      if (pin.getKey().equalsIgnoreCase(key)) {
        return pin.getValue();
      }
    }
    return null;
  }

  void requireBus(Bus... possible) throws BadInputException {
    if (options.bus() != null && !List.of(possible).contains(options.bus())) {
      throw error("this traffic cannot be on the bus " + options.bus() + "; leave out --bus");
    }
  }

  void note(String text) {
    options.notes().accept(source.name() + ": " + text);
  }

  BadInputException error(String problem) {
    return new BadInputException(source.name(), problem);
  }

  BadInputException error(long line, String problem) {
    return new BadInputException(source.name(), line, problem);
  }

  private void excuseIfCutOff(BadInputException fault, boolean unterminated, long line)
      throws BadInputException {
    if (!unterminated) {
      throw fault;
    }
    note("the file is cut off in line " + line + "; reading as far as it goes");
  }
}
