package dev.oledemu.cli.output.film;

import dev.oledemu.Frame;
import dev.oledemu.cli.output.picture.Painter;
import dev.oledemu.cli.output.time.Camera;
import dev.oledemu.cli.output.time.TimeSpan;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;

/** Refuses an animation that would take minutes to write, before any of it is. */
final class Workload {
  /** About a minute's work. */
  private static final long MAX_PIXELS = 1_000_000_000;

  private static final long MAX_PICTURES = 20_000;

  /** Enough moments to tell what share of them shows a new picture. */
  private static final int SAMPLES = 200;

  private Workload() {}

  /**
   * For an output that looks at the panel {@code looks} times, and writes only what has changed.
   */
  static void requireBearable(
      Camera camera, TimeSpan span, long looks, Painter painter, String output) throws IOException {
    long pixels =
        (long) painter.panel().width()
            * painter.panel().height()
            * painter.scale()
            * painter.scale();
    long most = Math.min(MAX_PICTURES, MAX_PIXELS / pixels);
    if (looks > most && changesIn(camera, span, looks) > most) {
      throw new IllegalArgumentException(
          String.format(
              Locale.ROOT,
              "%s at this --scale is limited to about %,d changes of the picture; choose a part with --from and --to",
              output,
              most));
    }
  }

  /** An estimate, from pairs of neighbouring looks that are spread over the span. */
  private static long changesIn(Camera camera, TimeSpan span, long looks) throws IOException {
    int samples = (int) Math.min(SAMPLES, looks / 2);
    double lookNs = (double) span.lengthNs() / looks;
    // Even steps could keep time with a scroll, and see all of its changes or none.
    long stride = looks / samples;
    long[] offsets = new Random(1).longs(samples, 0, stride - 1).toArray();
    List<Frame> pictures = new ArrayList<>();
    new Camera(camera.session(), camera.style(), 0, share -> {})
        .shoot(
            2L * samples,
            number ->
                span.fromNs()
                    + (long)
                        ((double) (number / 2 * stride + offsets[(int) (number / 2)] + number % 2)
                            * lookNs),
            (number, picture) -> pictures.add(picture));
    long changed =
        IntStream.range(0, samples)
            .filter(i -> !pictures.get(2 * i).equals(pictures.get(2 * i + 1)))
            .count();
    return changed * looks / samples;
  }
}
