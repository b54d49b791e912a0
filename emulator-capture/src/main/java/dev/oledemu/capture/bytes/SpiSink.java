package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.io.IOException;

/** Takes the words of an SPI decoder, which knows nothing of D/C#. */
public interface SpiSink {
  /** The value of a line that was not decoded. */
  int ABSENT = -1;

  /** One pass over a file. */
  interface Teller {
    void tell(SpiSink sink) throws IOException;
  }

  /** Says on which line the next word is, and from which decoder or analyser. */
  void from(long line, String bus);

  /** See {@link Timeline#span}. */
  default void span(long startNs, long durationNs) throws BadInputException {}

  void word(int mosi, int miso) throws BadInputException;
}
