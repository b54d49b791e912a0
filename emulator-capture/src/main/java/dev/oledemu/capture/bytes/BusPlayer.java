package dev.oledemu.capture.bytes;

import dev.oledemu.model.BadInputException;
import java.util.Set;

/** Plays one of a file's buses, and counts each line that is not played. */
abstract class BusPlayer implements BusSink {
  final Timeline timeline;
  private final Input input;
  private final String chosen;
  private final Set<String> known;
  private boolean onBus = true;
  private long line;
  private long lastCounted;

  BusPlayer(Input input, Timeline timeline, String chosen, Set<String> known) {
    this.input = input;
    this.timeline = timeline;
    this.chosen = chosen;
    this.known = known;
  }

  /** A bus that the survey saw no transfer on may be the chosen one, with its name damaged. */
  @Override
  public void from(long line, String bus) {
    this.line = line;
    onBus = chosen.equals(bus);
    timeline.place(line);
    if (!onBus) {
      count(!known.contains(bus));
    }
  }

  @Override
  public void span(long startNs, long durationNs) throws BadInputException {
    if (onBus) {
      timeline.span(startNs, durationNs);
    }
  }

  @Override
  public void unreadable() {
    count(true);
  }

  boolean isOnBus() {
    return onBus;
  }

  private void count(boolean lost) {
    if (line == lastCounted) {
      return;
    }
    lastCounted = line;
    if (lost) {
      input.lose(line);
    } else {
      input.skip(line);
    }
  }
}
