package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;

/**
 * Breaks I2C transfers that were printed with nothing between them. One starts wherever the first
 * address comes again with a control byte, so each byte is held until the next is known.
 */
final class TransferSplitter {
  /** Takes the bytes, each with its position in its transfer: 0 for the address. */
  interface Receiver {
    void accept(long position, int value) throws BadInputException;
  }

  private static final int NONE = -1;

  /** An address, a control byte and one more. */
  private static final int SHORTEST = 3;

  private final Receiver receiver;
  private int address = NONE;
  private int held = NONE;
  private long position;

  TransferSplitter(Receiver receiver) {
    this.receiver = receiver;
  }

  void value(int value) throws BadInputException {
    if (address == NONE) {
      address = value;
    }
    if (held == address && position >= SHORTEST && ByteSurvey.opensTransfer(held, value)) {
      position = 0;
    }
    flush();
    held = value;
  }

  /** Passes on the byte that is held, at the end. */
  void flush() throws BadInputException {
    if (held != NONE) {
      receiver.accept(position++, held);
      held = NONE;
    }
  }
}
