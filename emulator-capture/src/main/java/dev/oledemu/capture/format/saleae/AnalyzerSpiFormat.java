package dev.oledemu.capture.format.saleae;

import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.bytes.SpiSink;
import dev.oledemu.capture.bytes.SpiSurvey;
import dev.oledemu.capture.file.CsvHeader;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import java.io.IOException;
import java.util.List;

/** The export of a Saleae or Kingst SPI analyser: a row for each word. */
public final class AnalyzerSpiFormat implements Format {
  @Override
  public String id() {
    return "saleae-spi";
  }

  @Override
  public boolean recognises(Source source) throws IOException {
    return CsvHeader.find(source, AnalyzerSpiFormat::resemblesHeader).isPresent();
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    CsvHeader header = input.header(AnalyzerSpiFormat::isHeader, "Time [s],MOSI");
    int time = header.column("time[s]", "time(s)");
    int mosi = header.column("mosi");
    int miso = header.column("miso");
    Radix radix = new Radix();
    SpiSink.Feeder feeder =
        sink ->
            input.forEachRow(
                header,
                row -> {
                  long timeNs = row.timeNs(time);
                  int out = radix.read(row, row.cell(mosi), Integer.MAX_VALUE);
                  boolean absent =
                      row.cell(miso).isEmpty() && !(row.isUnterminated() && out <= 0xFF);
                  int in =
                      absent ? SpiSink.ABSENT : radix.read(row, row.cell(miso), Integer.MAX_VALUE);
                  sink.from(row.line(), "SPI");
                  sink.span(timeNs, 0);
                  sink.word(out, in);
                });
    return SpiSurvey.of(input, feeder).capture(feeder);
  }

  /** The packet column tells it from a logic capture whose channels are named MOSI and MISO. */
  private static boolean resemblesHeader(List<String> keys) {
    return keys.contains("packetid") && (keys.contains("mosi") || keys.contains("miso"));
  }

  private static boolean isHeader(List<String> keys) {
    return (keys.contains("time[s]") || keys.contains("time(s)")) && keys.contains("mosi");
  }
}
