package dev.oledemu.capture.format.esphome;

import dev.oledemu.capture.bytes.I2cSurvey;
import dev.oledemu.capture.bytes.Input;
import dev.oledemu.capture.file.Format;
import dev.oledemu.capture.file.InputOptions;
import dev.oledemu.capture.file.Recording;
import dev.oledemu.capture.file.Source;
import dev.oledemu.capture.file.TextInput;
import dev.oledemu.capture.format.paste.MonitorLine;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The log of an ESPHome device, which at its most verbose has every I2C write. */
public final class EspHomeFormat implements Format {
  @Override
  public String id() {
    return "esphome";
  }

  /** A log with no traffic is recognised too, so that its owner is told how to get one with. */
  @Override
  public boolean recognises(Source source) throws IOException {
    return messages(source).stream()
        .anyMatch(line -> List.of("i2c", "spi", "logger").stream().anyMatch(line::isFrom));
  }

  @Override
  public Recording open(Source source, InputOptions options) throws IOException {
    Input input = new Input(source, options);
    long[] refusals = {0};
    I2cSurvey survey =
        I2cSurvey.ofSevenBits(input, sink -> refusals[0] = new I2cMessages(input, sink).feed());
    if (!survey.hasDisplay()) {
      throw input.error(whyEmpty(source, refusals[0]));
    }
    return survey.capture(sink -> new I2cMessages(input, sink).feed());
  }

  private static String whyEmpty(Source source, long refusals) throws IOException {
    if (refusals > 0) {
      return "the display acknowledged no write; check its wiring, its address and its RES# pin";
    }
    if (messages(source).stream().anyMatch(line -> line.tag().matches("ssd13\\d\\d_spi"))) {
      return "ESPHome does not log D/C# for an SPI display; capture the bus with a logic analyser";
    }
    return "this ESPHome log has no whole I2C write to 3C or 3D; set 'level: VERY_VERBOSE' under"
        + " 'logger:' and log over USB from reset, or for SPI use a logic analyser";
  }

  private static List<LogLine> messages(Source source) throws IOException {
    return TextInput.head(source).stream()
        .map(line -> LogLine.parse(MonitorLine.of(line).text()))
        .filter(Objects::nonNull)
        .toList();
  }
}
