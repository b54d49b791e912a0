package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.io.IOException;

/** Takes I2C traffic as a file tells it, with addresses of either width and on several buses. */
public interface I2cSink {
  /** The most bytes that one line may give: the limit of a Linux I2C message. */
  int MAX_MESSAGE = 0xFFFF;

  /** One pass over a file. */
  interface Teller {
    void tell(I2cSink sink) throws IOException;
  }

  /** Says on which line the next events are, and from which adapter, decoder or analyser. */
  void from(long line, String bus) throws BadInputException;

  /** See {@link Timeline#span}. */
  default void span(long startNs, long durationNs) throws BadInputException {}

  /** See {@link Timeline#stamp}. */
  default void stamp(long stampNs) throws BadInputException {}

  default void pause(long durationNs) throws BadInputException {}

  /** Starts a transfer, and ends an open one. */
  void start(int address, boolean read) throws BadInputException;

  /** A byte of the transfer, or -1 for an unknown byte that is read. */
  void value(int value) throws BadInputException;

  void stop();
}
