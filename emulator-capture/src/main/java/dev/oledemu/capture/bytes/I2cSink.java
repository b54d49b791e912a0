package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.io.IOException;

/** Takes I2C traffic as a file tells it, with addresses of either width and on several buses. */
public interface I2cSink extends BusSink {
  /** The most bytes that one line may give: the limit of a Linux I2C message. */
  int MAX_MESSAGE = 0xFFFF;

  /** The 7-bit address that opens a 10-bit one, whose two highest bits are added to it. */
  int TEN_BIT_PREFIX = 0x78;

  /** One pass over a file. */
  interface Feeder {
    void feed(I2cSink sink) throws IOException;
  }

  /** See {@link Timeline#stamp}. */
  default void stamp(long stampNs) throws BadInputException {}

  default void pause(long durationNs) throws BadInputException {}

  /** Starts a transfer, and ends an open one. */
  void start(int address, boolean read) throws BadInputException;

  /** Starts a transfer to a 10-bit address, whatever the file's width. Its low byte is a value. */
  default void startTenBit(int highBits, boolean read) throws BadInputException {
    start(TEN_BIT_PREFIX | highBits, read);
  }

  /** A byte of the transfer, or -1 for an unknown byte that is read. */
  void value(int value) throws BadInputException;

  void stop();
}
