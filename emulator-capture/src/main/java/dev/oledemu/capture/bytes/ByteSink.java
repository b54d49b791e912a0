package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.io.IOException;

/** Takes bytes that carry no D/C#, grouped as their file groups them. */
public interface ByteSink {
  /** One pass over a file. */
  interface Feeder {
    void feed(ByteSink sink) throws IOException;
  }

  /** Starts bytes that are all of one kind: a C array, or a whole file. */
  void block(long place) throws BadInputException;

  /**
   * Starts a line that its writer chose to end, so that it may be a transfer. The reading is {@code
   * AUTO} unless the line has a label.
   */
  void line(ByteKind label) throws BadInputException;

  /** Says on which line, or at which byte of a binary file, the next values are. */
  default void place(long place) {}

  /** See {@link Timeline#stamp}. */
  default void stamp(long stampNs) throws BadInputException {}

  void value(int value) throws BadInputException;
}
