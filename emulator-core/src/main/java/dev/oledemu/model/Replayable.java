package dev.oledemu.model;

import java.io.IOException;

/** Traffic that can be played any number of times, and is the same each time. */
@FunctionalInterface
public interface Replayable {
  /** Plays it from its start. An unchecked exception from {@code traffic} ends it early. */
  void play(Traffic traffic) throws IOException;
}
