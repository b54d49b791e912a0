package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.SpiSurvey;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.model.Bus;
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
    I2cSurvey i2c = I2cSurvey.ofExport(input, table::tellI2c);
    boolean spiWanted = options.bus() == Bus.SPI4 || options.bus() == Bus.SPI3;
    if (i2c.hasDisplay() && !spiWanted) {
      return i2c.capture(table::tellI2c);
    }
    SpiSurvey spi = SpiSurvey.of(input, table::tellSpi);
    if (spi.hasWords()) {
      return spi.capture(table::tellSpi);
    }
    if (i2c.hasTransfers()) {
      return i2c.capture(table::tellI2c);
    }
    throw input.error("the table has no I2C or SPI rows; export the raw channels instead");
  }

  private static boolean resemblesHeader(List<String> keys) {
    return isHeader(keys) || keys.containsAll(List.of("type", "duration"));
  }

  private static boolean isHeader(List<String> keys) {
    return keys.containsAll(List.of("name", "type"))
        && (keys.contains("start_time") || keys.contains("starttime"));
  }
}
