package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;

/** Takes the events of a file that may have several adapters, decoders or analysers. */
public interface BusSink {
  /** Says on which line the next events are, and from which bus. */
  void from(long line, String bus) throws BadInputException;

  /** See {@link Timeline#span}. */
  default void span(long startNs, long durationNs) throws BadInputException {}

  /** Says that this line could not be read, which is a loss unless it is another bus's. */
  default void unreadable() {}
}
