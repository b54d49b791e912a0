package dev.oledemu.cli.output.terminal;

import dev.oledemu.Frame;
import dev.oledemu.cli.io.Console;
import dev.oledemu.cli.io.Tty;
import dev.oledemu.cli.output.picture.Painter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Shows a play's pictures, and lets real time and the keys decide which moment comes next. */
final class Playback implements AutoCloseable {
  /** However late it is, a picture is still shown every so many beats. */
  private static final int MOST_DROPPED = 5;

  /** A step looks for a change this often, which is more often than panels scan a frame. */
  private static final long STEP_NS = 1_000_000;

  private static final Tty.Keyboard NO_KEYBOARD = () -> -1;

  private enum State {
    PLAYING,
    PAUSED,
    STEPPING
  }

  /** Unwinds a play that is at its end, that the user has quit, or that nobody sees any more. */
  static final class Over extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Screen screen;
  private final Tty.Keyboard keyboard;
  private final Keys keys;
  private final String hint;
  private final long emulatedBeatNs;
  private final boolean live;
  private @Nullable Metronome metronome;
  private State state = State.PLAYING;
  private long beat;
  private long steps;

  private Playback(Console console, Painter painter, double speed, boolean live) {
    screen = new Screen(console, painter);
    Tty tty = screen.isInteractive() ? console.terminal().tty() : Tty.NONE;
    var found = tty.keyboard(console);
    keyboard = found.orElse(NO_KEYBOARD);
    hint = found.isPresent() ? Keys.HINT : "";
    keys = new Keys(keyboard);
    emulatedBeatNs = Math.round(Metronome.BEAT_NS * speed);
    this.live = live;
  }

  static Playback recorded(Console console, Painter painter, double speed) {
    return new Playback(console, painter, speed, false);
  }

  static Playback live(Console console, Painter painter, double speed) {
    return new Playback(console, painter, speed, true);
  }

  /** Shows the picture of a moment, waits until the next moment is due, and returns that. */
  long show(long timeNs, Frame picture) {
    if (state == State.STEPPING && !screen.shows(picture)) {
      state = State.PAUSED;
    }
    if (state == State.STEPPING && ++steps % (Metronome.BEAT_NS / STEP_NS) != 0) {
      return timeNs + STEP_NS;
    }
    draw(timeNs, picture);
    // Time starts with the first picture, however long it took to get to it.
    if (metronome == null) {
      metronome = new Metronome();
    }
    obey(keys.poll());
    while (state == State.PAUSED) {
      draw(timeNs, picture);
      rest(metronome);
      obey(keys.poll());
    }
    if (state == State.PLAYING) {
      long beats = Math.max(1, Math.min(MOST_DROPPED, metronome.beat() + 1 - beat));
      beat += beats;
      metronome.await(beat);
      return timeNs + beats * emulatedBeatNs;
    }
    // The search for a change must not run ahead of a program that has yet to make it.
    if (live) {
      rest(metronome);
    }
    beat = metronome.beat();
    return timeNs + STEP_NS;
  }

  @Override
  public void close() {
    try (keyboard) {
      screen.close();
    }
  }

  private void rest(Metronome clock) {
    beat = clock.beat() + 1;
    clock.await(beat);
  }

  private void obey(Keys.Key key) {
    state =
        switch (key) {
          case NONE -> state;
          case PAUSE -> state == State.PAUSED ? State.PLAYING : State.PAUSED;
          case STEP -> State.STEPPING;
          case QUIT -> throw new Over();
        };
  }

  private void draw(long timeNs, Frame picture) {
    String mode = state == State.PLAYING ? "" : state.name().toLowerCase(Locale.ROOT);
    String caption = String.format(Locale.ROOT, "%8.3f s  %-8s  %s", timeNs / 1e9, mode, hint);
    if (!screen.show(picture, caption.stripTrailing())) {
      throw new Over();
    }
  }
}
