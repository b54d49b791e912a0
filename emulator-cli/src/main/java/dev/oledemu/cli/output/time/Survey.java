package dev.oledemu.cli.output.time;

import dev.oledemu.Display;
import dev.oledemu.cli.session.Session;
import dev.oledemu.model.Finding;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A first pass over the input. It finds bad input, the end and the findings before any output. */
public final class Survey {
  private static final long BRIEF_PAUSE_NS = 20_000_000;

  private static final long MAX_FRAMES = 200_000;

  private final Session session;
  private final Display display;
  private final List<Finding> findings;
  private final boolean endsWithWord;
  private final @Nullable Long chosenEndNs;
  private long lastWordNs;

  /** Plays up to {@code endNs} and runs on to it; or else plays everything, and lets it settle. */
  public Survey(Session session, @Nullable Long endNs) throws IOException {
    this.session = session;
    chosenEndNs = endNs;
    display = session.newDisplay(true);
    display.monitor().onWord((timeNs, data, word) -> lastWordNs = timeNs);
    session.play(display.traffic(), Objects.requireNonNullElse(endNs, Long.MAX_VALUE));
    findings = display.findings();
    endsWithWord = endNs == null && display.timeNs() - lastWordNs < BRIEF_PAUSE_NS;
    if (endNs == null) {
      display.settle();
    } else {
      display.advanceTo(endNs);
    }
  }

  /** The display as it is at the end. */
  public Display display() {
    return display;
  }

  public List<Finding> findings() {
    return findings;
  }

  /** The end that the user chose, if any. */
  public @Nullable Long chosenEndNs() {
    return chosenEndNs;
  }

  public long endNs() {
    return display.timeNs();
  }

  /**
   * Refuses an output that looks at every frame, if there are too many. A parked scan is fast.
   *
   * @return how many there are
   */
  public long requireFewFramesSince(long fromNs, String output) throws IOException {
    long frames = frames(display) - (fromNs == 0 ? 0 : frames(new Survey(session, fromNs).display));
    if (frames > MAX_FRAMES) {
      throw new IllegalArgumentException(
          output + " is limited to 200,000 scanned frames; choose a part with --from and --to");
    }
    return frames;
  }

  /** Whether the input stops at its last word, leaving no time to look at the last picture. */
  public boolean endsWithWord() {
    return endsWithWord;
  }

  static long frames(Display display) {
    return ((Number) display.info().getOrDefault("frames", 0)).longValue();
  }
}
