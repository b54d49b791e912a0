package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.MixedExport;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import java.io.IOException;
import java.util.List;

/** The data table of Saleae Logic 2, in which the rows of all analysers are interleaved. */
public final class DataTableFormat implements Format {
  @Override
  public String id() {
    return "saleae-table";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CsvHeader.find(source, DataTableFormat::resemblesHeader).isPresent();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    DataTable table =
        new DataTable(input, input.header(DataTableFormat::isHeader, "name,type,start_time"));
    return MixedExport.capture(
        input,
        table::tellI2c,
        table::tellSpi,
        "the table has no I2C or SPI rows; export the raw channels instead");
  }

  private static boolean resemblesHeader(List<String> keys) {
    return isHeader(keys) || keys.containsAll(List.of("type", "duration"));
  }

  private static boolean isHeader(List<String> keys) {
    return keys.containsAll(List.of("name", "type"))
        && (keys.contains("start_time") || keys.contains("starttime"));
  }
}
