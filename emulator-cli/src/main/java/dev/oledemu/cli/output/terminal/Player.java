package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.TimeSpan;
import java.io.IOException;

/** Plays a file in the terminal in real time, dropping pictures if the terminal is too slow. */
public final class Player {
  /** Each picture's time is chosen after the one before it, so their number is not known. */
  private static final long ENDLESS = Long.MAX_VALUE;

  private final TimeSpan span;
  private final double speed;
  private long nextNs;

  public Player(TimeSpan span, double speed) {
    this.span = span;
    this.speed = speed;
    nextNs = span.fromNs();
  }

  public void play(Camera camera, Console console, Painter painter) throws IOException {
    try (Playback playback = Playback.recorded(console, painter, speed)) {
      camera.shoot(ENDLESS, this::timeOf, (number, picture) -> show(playback, picture));
    } catch (Playback.Over over) {
      return;
    }
  }

  private long timeOf(long number) {
    return number == ENDLESS - 1 ? span.toNs() : nextNs;
  }

  private void show(Playback playback, Frame picture) {
    long wantedNs = playback.show(nextNs, picture);
    if (nextNs == span.toNs()) {
      throw new Playback.Over();
    }
    nextNs = Math.min(span.toNs(), wantedNs);
  }
}
