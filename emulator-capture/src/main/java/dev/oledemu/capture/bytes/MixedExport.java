package dev.oledemu.capture.bytes;

import dev.oledemu.capture.file.Recording;
import dev.oledemu.model.Bus;
import java.io.IOException;

/** An analyser's export that may hold I2C, SPI or both. */
public final class MixedExport {
  private MixedExport() {}

  /** A capture of I2C if that has a display, else of SPI, else of whatever I2C there is. */
  public static Recording capture(
      Input input, I2cSink.Feeder i2cTeller, SpiSink.Feeder spiTeller, String ifEmpty)
      throws IOException {
    I2cSurvey i2c = I2cSurvey.ofExport(input, i2cTeller);
    Bus wanted = input.options().bus();
    if (wanted == null ? i2c.hasDisplay() : wanted == Bus.I2C && i2c.hasTransfers()) {
      return i2c.capture(i2cTeller);
    }
    SpiSurvey spi = SpiSurvey.of(input, spiTeller);
    if (spi.hasWords()) {
      return spi.capture(spiTeller);
    }
    if (i2c.hasTransfers()) {
      return i2c.capture(i2cTeller);
    }
    throw input.error(ifEmpty);
  }
}
