package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.CopiedText;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.MixedExport;
import dev.oledemu.capture.file.Csv;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.model.BadInputException;
import java.io.IOException;
import java.util.List;

/** "Export search results" of Saleae Logic 1: a row for each result of any analyser. */
public final class SearchResultsFormat implements Format {
  private static final String RESULT = "decodedprotocolresult";

  @Override
  public String id() {
    return "saleae-results";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CsvHeader.find(source, keys -> keys.contains(RESULT)).isPresent();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    CsvHeader header =
        input.header(
            keys -> keys.containsAll(List.of("time[s]", "analyzername", RESULT)),
            "Time [s],Analyzer Name,Decoded Protocol Result");
    Columns columns =
        new Columns(header.column("time[s]"), header.column("analyzername"), header.column(RESULT));
    ResultText results = new ResultText(input);
    return MixedExport.capture(
        input,
        sink -> input.forEachRow(header, row -> results.tellI2c(columns.read(row), sink)),
        sink -> input.forEachRow(header, row -> results.tellSpi(columns.read(row), sink)),
        "it has no I2C address and no SPI word; clear the search box, and export again");
  }

  private record Columns(int time, int analyser, int text) {
    ResultText.Result read(Csv row) throws BadInputException {
      if (row.size() <= text) {
        throw row.error("the row has no result; export the file again");
      }
      return new ResultText.Result(
          row.line(),
          row.cell(analyser),
          row.timeNs(time),
          CopiedText.cell(row, text),
          row.isUnterminated());
    }
  }
}
