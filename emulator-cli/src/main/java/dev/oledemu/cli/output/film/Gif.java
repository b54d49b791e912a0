package dev.oledemu.cli.output.film;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.TimeSpan;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An animated GIF with true timing.
 *
 * <p>GIF counts in ticks of 10 ms, and viewers slow down a picture that lasts less than two. Each
 * tick shows the panel as it is in the middle of that tick, counted from the start, so rounding
 * never adds up. A change that comes too soon after another waits for the next tick.
 */
public final class Gif {
  private static final long TICK_NS = 10_000_000;
  private static final int SHORTEST = 2;

  /** Ten minutes, which is also less than the longest delay that the format has. */
  private static final long MAX_TICKS = 60_000;

  private final TimeSpan span;
  private final Painter painter;
  private final double emulatedTickNs;
  private final long ticks;
  private @Nullable Frame shown;
  private long shownSince;

  public Gif(TimeSpan span, double speed, Painter painter) {
    this.span = span;
    this.painter = painter;
    emulatedTickNs = TICK_NS * speed;
    span.requireAtMost(Math.round(MAX_TICKS * emulatedTickNs), "a GIF at this --speed");
    ticks = Math.max(SHORTEST, Math.round(span.lengthNs() / emulatedTickNs));
  }

  public void write(Camera camera, OutputStream out) throws IOException {
    Workload.requireBearable(camera, span, ticks / SHORTEST, painter, "a GIF");
    try (GifEncoder encoder = new GifEncoder(out)) {
      camera.shoot(ticks, this::timeOf, (tick, picture) -> take(tick, picture, encoder));
      endPicture(ticks, encoder);
    }
  }

  /** The last ticks show the very end, so that the last picture is never lost. */
  private long timeOf(long tick) {
    boolean last = tick >= ticks - SHORTEST || ticks < 2 * SHORTEST;
    return last ? span.toNs() : span.fromNs() + (long) ((tick + 0.5) * emulatedTickNs);
  }

  private void take(long tick, Frame picture, GifEncoder encoder) throws IOException {
    boolean leavesRoom = tick == ticks - SHORTEST || tick <= ticks - 2 * SHORTEST;
    if (tick == 0
        || (tick - shownSince >= SHORTEST && leavesRoom && !Objects.equals(picture, shown))) {
      endPicture(tick, encoder);
      shown = picture;
      shownSince = tick;
    }
  }

  private void endPicture(long tick, GifEncoder encoder) throws IOException {
    if (shown != null) {
      encoder.add(painter.paint(shown), (int) (tick - shownSince));
    }
  }
}
