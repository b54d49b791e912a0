package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.io.IOException;

/** Takes the words of an SPI decoder, which knows nothing of D/C#. */
public interface SpiSink extends BusSink {
  /** The value of a line that was not decoded. */
  int ABSENT = -1;

  /** One pass over a file. */
  interface Feeder {
    void feed(SpiSink sink) throws IOException;
  }

  void word(int mosi, int miso) throws BadInputException;
}
