package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.Span;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Plays a file in the terminal in real time, dropping pictures if the terminal is too slow. */
public final class Player {
  /** However late it is, a picture is still shown this often. */
  private static final int MOST_DROPPED = 5;

  private final Span span;
  private final double emulatedBeatNs;
  private final long lastBeat;
  private @Nullable Metronome metronome;

  public Player(Span span, double speed) {
    this.span = span;
    emulatedBeatNs = Metronome.BEAT_NS * speed;
    lastBeat = (long) Math.ceil(span.lengthNs() / emulatedBeatNs);
  }

  public void play(Camera camera, Console console, Painter painter) throws IOException {
    try (Screen screen = new Screen(console, painter)) {
      camera.shoot(lastBeat + 1, this::timeOf, (beat, picture) -> show(screen, beat, picture));
    } catch (Screen.Gone gone) {
      return;
    }
  }

  private long timeOf(long beat) {
    return beat == lastBeat ? span.toNs() : span.fromNs() + (long) (beat * emulatedBeatNs);
  }

  /** Time starts with the first picture, however long it took to get to it. */
  private void show(Screen screen, long beat, Frame picture) {
    if (metronome == null) {
      screen.show(picture);
      metronome = new Metronome();
    } else if (metronome.beat() <= beat + 1 || beat % MOST_DROPPED == 0 || beat == lastBeat) {
      metronome.await(beat);
      screen.show(picture);
    }
  }
}
